package search

import (
	"context"
	"encoding/json"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/engine"
)

const (
	// probeSize is how many matches are read to judge how common they are.
	probeSize = 32
	// maxLongGrams bounds the long grams that one search looks up.
	maxLongGrams = 8
	// At most maxEstimates texts of up to maxEstimated bytes have an estimate.
	maxEstimates, maxEstimated = 10_000, 64
)

// narrowByIndex returns a condition that uses the search index, or an empty one if a scan is
// quicker. Short words are looked up only if the long ones leave many users.
func (x *Index) narrowByIndex(
	ctx context.Context, db *engine.Conn, words []string, count CountUsers,
) (c Condition, err error) {
	if !slices.ContainsFunc(words, hasThreeCharacters) {
		return c, nil
	}
	search := strings.Join(words, " ")
	if matches, known := x.common.get(search); known {
		total, err := count(ctx)
		if users := float64(total); err != nil || scanWins(matches/users, users) {
			return c, err
		}
	}
	var found []int64
	match := longTermsOf(words)
	if match != nil {
		if found, err = probe(ctx, db, match); err != nil || len(found) < probeSize {
			return oneOf(found), err
		}
	}
	total, err := count(ctx)
	if err != nil {
		return c, err
	}
	users := float64(total)
	if short := x.rarestTerms(ctx, db, slices.DeleteFunc(slices.Clone(words), isLongWord), users, shortTerm); short != nil {
		match = append(match, short...)
		if found, err = probe(ctx, db, match); err != nil || len(found) < probeSize {
			return oneOf(found), err
		}
	}
	if share := shareOf(found, users); match == nil || scanWins(share, users) {
		x.common.put(search, share*users)
		return c, nil
	}
	c.add("t.seq IN (SELECT rowid FROM user_grams WHERE user_grams MATCH ?)", spell(match))
	return c, nil
}

// rarestTerms returns the terms of [rarestTrigrams].
func (x *Index) rarestTerms(
	ctx context.Context, db *engine.Conn, words []string, users float64, termOf func(trigram string) term,
) (terms []term) {
	shareWith := func(trigram string) (float64, bool) {
		match := []term{termOf(trigram)}
		key := spell(match)
		share, known := x.shares.get(key)
		if !known {
			found, _ := probe(ctx, db, match) // an error shows at the search itself
			share = shareOf(found, users)
			x.shares.put(key, share)
		}
		return share, true
	}
	for _, trigram := range rarestTrigrams(words, users, shareWith) {
		terms = append(terms, termOf(trigram))
	}
	return terms
}

func oneOf(seqs []int64) (c Condition) {
	list, _ := json.Marshal(append([]int64{}, seqs...)) // numbers always encode
	c.add("t.seq IN (SELECT value FROM json_each(?))", string(list))
	return c
}

// longTermsOf returns the terms of as few long grams as cover the words.
func longTermsOf(words []string) (match []term) {
	for _, word := range words {
		last := utf8.RuneCountInString(word) - longGram
		for at, gram := range grams(word, longGram) {
			if at%longGram == 0 || at == last {
				match = append(match, longTerm(gram))
			}
		}
	}
	return match[:min(len(match), maxLongGrams)]
}

// probe returns the first of the users who have all the terms.
func probe(ctx context.Context, db *engine.Conn, match []term) (found []int64, _ error) {
	type entry struct{ Seq int64 }
	entries, err := engine.SelectPrepared[entry](ctx, db, entry{}, func(args []any) *bun.SelectQuery {
		return db.NewSelect().Table("user_grams").ColumnExpr("rowid AS seq").Where("user_grams MATCH ?", args...).
			Limit(probeSize)
	}, spell(match))
	for _, e := range entries {
		found = append(found, e.Seq)
	}
	return found, err
}

// shareOf takes the matches after a probe's to be spread as its own are.
func shareOf(found []int64, users float64) float64 {
	if len(found) < probeSize {
		return float64(len(found)) / (users + 1)
	}
	return probeSize / float64(found[probeSize-1])
}

// estimates remembers a figure for each of some short texts, and forgets them all when it is full.
type estimates struct {
	mu     sync.RWMutex
	byText map[string]float64
}

func (e *estimates) get(text string) (figure float64, known bool) {
	e.mu.RLock()
	defer e.mu.RUnlock()
	figure, known = e.byText[text]
	return figure, known
}

func (e *estimates) put(text string, figure float64) {
	if len(text) > maxEstimated {
		return
	}
	e.mu.Lock()
	defer e.mu.Unlock()
	if e.byText == nil || len(e.byText) >= maxEstimates {
		e.byText = map[string]float64{}
	}
	e.byText[strings.Clone(text)] = figure
}

func (e *estimates) forget() {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.byText = nil
}

// Forget has SQLite's searches judge anew how common words are.
func (x *Index) Forget() {
	x.shares.forget()
	x.common.forget()
}
