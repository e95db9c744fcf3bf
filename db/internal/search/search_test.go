package search

import (
	"slices"
	"strings"
	"testing"
)

func TestTheChosenTrigramsAreRareAndApart(t *testing.T) {
	shares := map[string]float64{"abc": 0.001, "bcd": 0.001, "cde": 0.5, "def": 0.002, "efg": 0.5, "fgh": 0.5, "山田太": 0.01}
	for search, want := range map[string]string{"abcdefgh": "abc def", "efgh": "efg fgh", "ab": "", "abc abc": "abc", "xyz 山田太郎": "山田太"} {
		got := rarestTrigrams(strings.Fields(search), 1e6,
			func(trigram string) (float64, bool) { return shares[trigram], shares[trigram] > 0 })
		if strings.Join(got[:min(len(got), 2)], " ") != want || slices.Contains(got, "cde") {
			t.Errorf("%q: got %q, want %q first", search, got, want)
		}
	}
}

// Released databases hold these terms.
func TestSearchTermsStayAsTheyAre(t *testing.T) {
	if got, want := spell(slices.Sorted(slices.Values(termsOf(texts{"zoe 山田太郎@x.jp", "z", "@c", "zoë a"})))),
		"e jp oe p xœj zoe œjp ťxœ \u01a2\u034cť ʫ\u01a2\u034c \u034cťx өʫ\u01a2 Ԏt3i Ԑcer ԙnmt Ԛ71e "+
			"ԡzįį Ԣcįį Ԣťcį Ԣԏv42 ԣaįį ԣoȐŅ ԣzoȐ ԣŅaį ԣȐŅa "; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Released databases hold this index, and PostgreSQL uses it only for the very same expression.
func TestNamesStaySpelledAsTheyAre(t *testing.T) {
	const want = `(regexp_replace(replace(replace(replace(replace(replace(replace(email_key, '@', 'qqq'), '.', 'zzz'), ` +
		`' ', 'jjj'), '+', 'vvv'), '_', 'xxx'), '-', 'yyy'), '[^0-9a-z]', 'q\&', 'g') || 'qz')`
	if got := Email.spelledColumn(""); got != want {
		t.Errorf("got %s", got)
	}
}
