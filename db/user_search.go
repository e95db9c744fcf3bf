package db

import (
	"slices"
	"strings"

	"github.com/roster/roster/internal/fold"
	"github.com/roster/roster/internal/ids"
	"github.com/roster/roster/internal/text"
)

func searchWords(search string) []string {
	return slices.Compact(strings.Fields(fold.Search(search)))
}

// searching holds for the users that a search finds.
func (r Reader) searching(search string) (clause, error) {
	search = strings.TrimSpace(search)
	if pubkey, err := text.Pubkey("", search); err == nil {
		search = pubkey
	}
	words := searchWords(search)
	terms := make([]clause, len(words))
	for i, word := range words {
		terms[i] = contains("t.search_text", word)
	}
	if !r.store.postgres { // PostgreSQL's planner picks the index by itself
		narrowing, err := r.narrowByIndex(words)
		if err != nil {
			return clause{}, err
		}
		terms = append(narrowing, terms...)
	}
	switch found, id := all(terms...), strings.ToLower(search); ids.KindOf(id) {
	case ids.User:
		return anyOf(raw("t.id = ?", id), found), nil
	case ids.Wallet:
		return anyOf(ownsWallet(id), found), nil
	default:
		return found, nil
	}
}

const (
	// searchSample is how many matches are read to judge how common they are.
	searchSample = 64
	// scanCost is how many users a scan tests in the time that it takes to fetch
	// and sort one by the index.
	scanCost = 2
)

// narrowByIndex returns a condition that uses SQLite's trigram index, unless a
// scan is quicker. The index must fetch and sort every match, while a scan in
// the page's order stops when the page is full: that wins for common words.
func (r Reader) narrowByIndex(words []string) ([]clause, error) {
	match := trigramQuery(words)
	if match == "" {
		return nil, nil
	}
	const matches = "SELECT rowid FROM user_search WHERE user_search MATCH ?"
	sample, err := scalars[int64](r, reusable(matches+" LIMIT ?", match, searchSample))
	if err != nil || len(sample) < searchSample {
		return []clause{in("t.seq", sample)}, err
	}
	users, err := scalar[int64](r, reusable("SELECT max(seq) FROM users"))
	if err != nil {
		return nil, err
	}
	// One in every gap users matches, if they are spread evenly.
	gap := sample[searchSample-1] / searchSample
	if (DefaultPageSize+1)*gap < scanCost*users/max(gap, 1) {
		return nil, nil
	}
	return []clause{raw("t.seq IN ("+matches+")", match)}, nil
}

// trigramQuery returns an FTS5 query for the rows that hold the words' trigrams,
// or "" if no word is long enough to have one.
func trigramQuery(words []string) string {
	const maxTrigrams = 24
	var trigrams []string
	for _, word := range words {
		runes := []rune(word)
		if len(runes) < 3 {
			continue
		}
		// Trigrams that overlap by one character narrow almost as well as all.
		for i := 0; i < len(runes)-1 && len(trigrams) < maxTrigrams; i += 2 {
			start := min(i, len(runes)-3)
			trigram := `"` + strings.ReplaceAll(string(runes[start:start+3]), `"`, `""`) + `"`
			if !slices.Contains(trigrams, trigram) {
				trigrams = append(trigrams, trigram)
			}
		}
	}
	return strings.Join(trigrams, " ")
}
