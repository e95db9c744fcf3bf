package search

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/db/internal/paging"
	"github.com/roster/roster/db/internal/where"
)

// Name is one of the three names of a user in which a filter can look for a part. Each is indexed by
// itself: the search text would name everyone who has the part's words anywhere, such as in their address.
type Name int

// The names. SQLite's index stores their numbers.
const (
	Username Name = iota
	Email
	DisplayName
)

var nameColumns = [...]string{Username: "username_key", Email: "email_key", DisplayName: "display_name_key"}

// Part is folded text that a name contains, or ends with.
type Part struct {
	Of    Name
	Text  string
	AtEnd bool
}

// PartShortcut returns the index that names the users who may have the part, if one can.
func (x *Index) PartShortcut(
	ctx context.Context, db *engine.Conn, part Part, count CountUsers,
) ([]paging.Shortcut, error) {
	if part.Text == "" {
		return nil, nil
	}
	if db.Postgres() {
		return x.partInPostgres(ctx, db, part, count)
	}
	match, err := x.partQuery(ctx, db, part, count)
	return []paging.Shortcut{fullText("user_grams", match)}, err
}

// partQuery is for SQLite.
func (x *Index) partQuery(ctx context.Context, db *engine.Conn, part Part, count CountUsers) (string, error) {
	text := part.Text
	if part.Of == Email && part.AtEnd && strings.LastIndex(text, "@") == 0 {
		return spell([]term{domainTerm(text)}), nil
	}
	if part.AtEnd {
		text += nameEnd
	}
	if !hasThreeCharacters(text) {
		return beginningWith(part.Of.term(text)), nil
	}
	users, err := count(ctx)
	if err != nil {
		return "", err
	}
	return spell(x.rarestTerms(ctx, db, []string{text}, float64(users), part.Of.term)), nil
}

func (x *Index) partInPostgres(
	ctx context.Context, db *engine.Conn, part Part, count CountUsers,
) ([]paging.Shortcut, error) {
	sample, err := x.nameSamplers[part.Of].sample(ctx, db, part.Of.spelledColumn("t."), count)
	if err != nil {
		return nil, err
	}
	text := spellOut(part.Text)
	if part.AtEnd {
		text += spelledEnd
	}
	if sample.hasTrigram(text) {
		return []paging.Shortcut{{Where: sample.like(sample.rarestPattern(text)), Eager: true}}, nil
	}
	if utf8.RuneCountInString(text) == 2 && !strings.ContainsFunc(text, sample.unindexed) {
		return []paging.Shortcut{{Where: sample.continued(text), Eager: true}}, nil
	}
	// What is next to the part could merge with a combining character in the search text.
	if strings.ContainsFunc(part.Text, func(c rune) bool { return unicode.IsMark(c) || (c >= 0x1100 && c < 0x1200) }) {
		return nil, nil
	}
	return x.Shortcut(ctx, db, Words(part.Text), count)
}

// rarestPattern returns a pattern for LIKE with only those of a text's trigrams that are worth looking up.
// It is one pattern because PostgreSQL spells out a user's name anew for each.
func (s *searchSample) rarestPattern(text string) string {
	trigrams := rarestTrigrams([]string{text}, s.users, s.shareWith)
	if trigrams == nil {
		return "%" + where.Escape(text) + "%"
	}
	slices.SortFunc(trigrams, func(a, b string) int { return strings.Index(text, a) - strings.Index(text, b) })
	pattern, end := "", 0
	for _, trigram := range trigrams {
		at := strings.Index(text, trigram)
		if at >= end {
			pattern += "%"
		}
		pattern, end = pattern+text[max(at, end):at+len(trigram)], at+len(trigram)
	}
	return pattern + "%"
}

// pg_trgm passes over all but letters and digits. So PostgreSQL's index has each name spelled out: its
// usual punctuation and its end become letters that are rare, and a q comes before any other character
// but a to z and the digits. A name that has such letters itself is only one more to test.
// The spelling is stored: changing it needs an index of another name.
var (
	spellings   = []string{"@", "qqq", ".", "zzz", " ", "jjj", "+", "vvv", "_", "xxx", "-", "yyy"}
	punctuation = strings.NewReplacer(spellings...)
	notPlain    = regexp.MustCompile(`[^0-9a-z]`)
)

const spelledEnd = "qz"

func spellOut(text string) string { return notPlain.ReplaceAllString(punctuation.Replace(text), "q$0") }

// spelledColumn returns the SQL for the name as PostgreSQL's index has it.
func (n Name) spelledColumn(alias string) string {
	sql := alias + nameColumns[n]
	for pair := range slices.Chunk(spellings, 2) {
		sql = fmt.Sprintf("replace(%s, '%s', '%s')", sql, pair[0], pair[1])
	}
	return fmt.Sprintf(`(regexp_replace(%s, '%s', 'q\&', 'g') || '%s')`, sql, notPlain, spelledEnd)
}
