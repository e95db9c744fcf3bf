package db

import (
	"cmp"
	"encoding/json"
	"slices"
	"strings"
)

const (
	// searchSample is how many matches are read to judge how common they are.
	searchSample = 32
	// fetchCost is how many users a scan tests in the time that it takes to fetch
	// and sort one by the search index.
	fetchCost = 4
	// maxTrigrams bounds how many of a long search's trigrams are considered.
	maxTrigrams = 24

	matches = "SELECT rowid FROM user_search WHERE user_search MATCH ?"
	// The limit is written out, since SQLite prepares again for a bound one.
	sampleMatches = matches + " LIMIT 32"
)

// narrowByIndex returns a condition that uses SQLite's trigram index, unless a
// scan is quicker. The index must fetch and sort every match, while a scan in the
// page's order stops when the page is full: that wins for common words.
func (r Reader) narrowByIndex(words []string) ([]clause, error) {
	trigrams := trigramsOf(words)
	if trigrams == nil {
		return nil, nil
	}
	users, err := scalar[int64](r, reusable("SELECT coalesce(max(seq), 0) FROM users"))
	if err != nil {
		return nil, err
	}
	match := strings.Join(r.rarest(trigrams, users), " ")
	sample, err := scalars[int64](r, reusable(sampleMatches, match))
	if err != nil {
		return nil, err
	}
	if len(sample) < searchSample {
		encoded, _ := json.Marshal(append([]int64{}, sample...)) // numbers always encode
		return []clause{reusable("t.seq IN (SELECT value FROM json_each(?))", string(encoded))}, nil
	}
	// One in every gap users matches, if they are spread evenly.
	if gap := sample[searchSample-1] / searchSample; (DefaultPageSize+1)*gap < fetchCost*users/max(gap, 1) {
		return nil, nil
	}
	return []clause{raw("t.seq IN ("+matches+")", match)}, nil
}

// rarest returns as few of the trigrams as should leave few users who have them
// all. The index reads each one's whole list, so common ones cost much and help
// little. Any choice finds every match, so the estimates may be old.
func (r Reader) rarest(trigrams []string, users int64) []string {
	shares := make(map[string]float64, len(trigrams))
	for _, trigram := range trigrams {
		shares[trigram] = r.store.trigrams.get(trigram, func() float64 {
			sample, _ := scalars[int64](r, reusable(sampleMatches, trigram)) // an error shows at the search itself
			if len(sample) < searchSample {
				return float64(len(sample)) / float64(users+1)
			}
			return searchSample / float64(sample[searchSample-1])
		})
	}
	slices.SortStableFunc(trigrams, func(a, b string) int { return cmp.Compare(shares[a], shares[b]) })
	left := float64(users)
	for i, trigram := range trigrams {
		// Trigrams of one word go together more than chance has it, so aim low.
		if left *= shares[trigram]; left < 0.2 {
			return trigrams[:i+1]
		}
	}
	return trigrams
}

// trigramsOf returns the words' trigrams, quoted for FTS5.
func trigramsOf(words []string) (trigrams []string) {
	for _, word := range words {
		runes := []rune(word)
		for i := 0; i+3 <= len(runes) && len(trigrams) < maxTrigrams; i++ {
			trigram := `"` + strings.ReplaceAll(string(runes[i:i+3]), `"`, `""`) + `"`
			if !slices.Contains(trigrams, trigram) {
				trigrams = append(trigrams, trigram)
			}
		}
	}
	return trigrams
}
