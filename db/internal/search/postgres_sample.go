package search

import (
	"context"
	"slices"
	"strings"
	"sync/atomic"
	"time"
	"unicode"

	"github.com/roster/roster/db/internal/engine"
)

const (
	// sampleSize is about how many users a sample has. A table with fewer is
	// quick to scan, and gets an empty one.
	sampleSize = 4000
	// A sample ends early at maxSampled different trigrams, which bounds its memory.
	maxSampled = 50_000
	// sampleAge is how long a sample is used for.
	sampleAge = time.Minute
	// Fewer hits than minHits say too little to call a search common.
	minHits = 3
)

// searchSample says which trigrams some of the users have. It only picks the way
// to search, and never gives a result.
type searchSample struct {
	// column is the SQL of an indexed text, for the alias t.
	column string
	taken  time.Time
	// The sample has size of the users.
	users float64
	size  int32
	// holders lists in order the members of the sample who have each trigram.
	holders map[string][]int32
	// allScripts is true if the database's locale knows letters beyond ASCII.
	allScripts bool
}

// sampler keeps the latest sample.
type sampler struct {
	latest   atomic.Pointer[searchSample]
	renewing atomic.Bool
}

// sample takes a new sample if one is due. Other searches use the old one
// meanwhile: one that waited might hold the connection that the sampling needs.
func (s *sampler) sample(ctx context.Context, db *engine.Conn, column string, count CountUsers) (*searchSample, error) {
	if sample := s.latest.Load(); sample != nil && (sample.isFresh() || s.renewing.Swap(true)) {
		return sample, nil
	}
	defer s.renewing.Store(false)
	sample, err := takeSample(ctx, db, column, count)
	if err == nil {
		s.latest.Store(sample)
	}
	return sample, err
}

// isFresh is soon false for an empty sample, since an import may have filled the table.
func (s *searchSample) isFresh() bool {
	return time.Since(s.taken) < sampleAge && (s.size > 0 || time.Since(s.taken) < time.Second)
}

func takeSample(ctx context.Context, db *engine.Conn, column string, count CountUsers) (*searchSample, error) {
	users, err := count(ctx)
	sample := &searchSample{column: column, taken: time.Now(), users: float64(users), holders: map[string][]int32{}}
	if err != nil || sample.users < sampleSize {
		return sample, err
	}
	// pg_trgm goes by this locale, and cannot be asked, since it may be missing.
	err = db.NewSelect().Table("pg_database").ColumnExpr("datctype NOT IN ('C', 'POSIX')").
		Where("datname = current_database()").Scan(ctx, &sample.allScripts)
	if err != nil {
		return nil, err
	}
	var texts []string
	err = db.NewSelect().TableExpr("users AS t TABLESAMPLE SYSTEM (?)", 100*sampleSize/sample.users).
		ColumnExpr("coalesce("+column+", '')").Scan(ctx, &texts)
	for _, text := range texts {
		if len(sample.holders) > maxSampled {
			break
		}
		sample.size++
		for _, trigram := range grams(text, 3) {
			if holders := sample.holders[trigram]; len(holders) == 0 || holders[len(holders)-1] != sample.size {
				sample.holders[trigram] = append(holders, sample.size)
			}
		}
	}
	return sample, err
}

// unindexed is true of the characters that pg_trgm takes for a space.
func (s *searchSample) unindexed(c rune) bool {
	return (c < '0' || c > '9') && (!unicode.IsLetter(c) || (c > unicode.MaxASCII && !s.allScripts))
}

func (s *searchSample) shareWith(trigram string) (float64, bool) {
	if s.size == 0 || strings.ContainsFunc(trigram, s.unindexed) {
		return 0, false
	}
	// Some users may have a trigram that the sample lacks.
	return (float64(len(s.holders[trigram])) + 0.5) / float64(s.size+1), true
}

// fewHave reports whether so few users have all the trigrams that the index is
// the way to find them.
func (s *searchSample) fewHave(trigrams []string) bool {
	if len(trigrams) == 0 {
		return false
	}
	hits := 0
	for _, member := range s.holders[trigrams[0]] {
		lacks := func(trigram string) bool {
			_, has := slices.BinarySearch(s.holders[trigram], member)
			return !has
		}
		if slices.ContainsFunc(trigrams[1:], lacks) {
			continue
		}
		if hits++; hits >= minHits && scanWins(float64(hits)/float64(s.size), s.users) {
			return false
		}
	}
	return true
}
