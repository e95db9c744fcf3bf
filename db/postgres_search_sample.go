package db

import (
	"database/sql"
	"slices"
	"strings"
	"sync/atomic"
	"time"
)

const (
	// sampleSize is about how many users a sample has. A table with fewer is
	// quick to scan, and gets an empty one.
	sampleSize = 4000
	// sampleAge is how long a sample is used for.
	sampleAge = time.Minute
	// Fewer hits than minHits say too little to call a search common.
	minHits = 3
)

// searchSample says which trigrams some of the users have. It only picks the way
// to search, and never gives a result.
type searchSample struct {
	taken time.Time
	// The sample has size of the users.
	users float64
	size  int32
	// holders lists in order the members of the sample who have each trigram.
	holders map[[3]byte][]int32
}

// sampler keeps the latest sample.
type sampler struct {
	latest   atomic.Pointer[searchSample]
	renewing atomic.Bool
}

// searchSample takes a new sample if one is due. Other searches use the old one
// meanwhile: one that waited might hold the connection that the sampling needs.
func (r Reader) searchSample() (*searchSample, error) {
	s := &r.store.sampler
	if sample := s.latest.Load(); sample != nil && (time.Since(sample.taken) < sampleAge || s.renewing.Swap(true)) {
		return sample, nil
	}
	defer s.renewing.Store(false)
	sample, err := r.takeSample()
	if err == nil {
		s.latest.Store(sample)
	}
	return sample, err
}

func (r Reader) takeSample() (*searchSample, error) {
	stats, err := r.UserStats()
	sample := &searchSample{taken: time.Now(), users: float64(stats.TotalUsers + stats.DeletedUsers), holders: map[[3]byte][]int32{}}
	if err != nil || sample.users < sampleSize {
		return sample, err
	}
	query := raw("SELECT search_text FROM users TABLESAMPLE SYSTEM (?)", 100*sampleSize/sample.users)
	return sample, r.each(query, func(rows *sql.Rows) error {
		var text sql.RawBytes
		err := rows.Scan(&text)
		sample.add(text)
		return err
	})
}

func (s *searchSample) add(text []byte) {
	s.size++
	run := 0
	for i, c := range text {
		if run++; !isIndexed(rune(c)) {
			run = 0
		} else if run >= 3 {
			trigram := [3]byte(text[i-2:])
			if holders := s.holders[trigram]; len(holders) == 0 || holders[len(holders)-1] != s.size {
				s.holders[trigram] = append(holders, s.size)
			}
		}
	}
}

// isIndexed is true of the characters that pg_trgm indexes in every locale.
func isIndexed(c rune) bool { return ('a' <= c && c <= 'z') || ('0' <= c && c <= '9') }

func (s *searchSample) holdersOf(trigram string) []int32 {
	return s.holders[[3]byte{trigram[0], trigram[1], trigram[2]}]
}

func (s *searchSample) shareWith(trigram string) (float64, bool) {
	if s.size == 0 || strings.ContainsFunc(trigram, func(c rune) bool { return !isIndexed(c) }) {
		return 0, false
	}
	// Some users may have a trigram that the sample lacks.
	return (float64(len(s.holdersOf(trigram))) + 0.5) / float64(s.size+1), true
}

// fewHave reports whether so few users have all the trigrams that the index is
// the way to find them.
func (s *searchSample) fewHave(trigrams []string) bool {
	if len(trigrams) == 0 {
		return false
	}
	hits := 0
	for _, member := range s.holdersOf(trigrams[0]) {
		lacks := func(trigram string) bool {
			_, has := slices.BinarySearch(s.holdersOf(trigram), member)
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
