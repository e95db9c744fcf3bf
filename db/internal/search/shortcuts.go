package search

import (
	"context"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/db/internal/paging"
	"github.com/roster/roster/db/internal/where"
)

// maxLookups bounds the words, and on SQLite the trigrams, that a shortcut looks up.
const maxLookups = 8

// Shortcut returns the index that names the users who may have all the words, if one can.
func (x *Index) Shortcut(
	ctx context.Context, db *engine.Conn, words []string, count CountUsers,
) ([]paging.Shortcut, error) {
	if len(words) == 0 {
		return nil, nil
	}
	words = slices.SortedStableFunc(slices.Values(words), func(a, b string) int { return len(b) - len(a) })
	words = words[:min(len(words), maxLookups)]
	if !db.Postgres() {
		return []paging.Shortcut{fullText("user_grams", gramsQuery(words))}, nil
	}
	sample, err := x.sampler.sample(ctx, db, searchText, count)
	if err != nil {
		return nil, err
	}
	if lookup := sample.lookUp(words); lookup != nil {
		return []paging.Shortcut{{Where: lookup, Eager: true}}, nil
	}
	return nil, nil
}

// fullText is the shortcut through one of SQLite's FTS5 tables.
func fullText(table, match string) paging.Shortcut {
	return paging.Shortcut{
		Where: where.Expr("t.seq IN (SELECT rowid FROM "+table+" WHERE "+table+" MATCH ?)", match),
		Entries: func(q *bun.SelectQuery) *bun.SelectQuery {
			return q.Table(table).Where(table+" MATCH ?", match)
		},
		EntryKey: table + ".rowid", RowKey: "t.seq", Eager: strings.HasSuffix(match, "*"),
	}
}

// gramsQuery is for SQLite. Terms that merely begin with a word take longest to look up, so they
// are the last resort.
func gramsQuery(words []string) string {
	var trigrams []term
	for _, word := range slices.DeleteFunc(slices.Clone(words), isLongWord) {
		for _, trigram := range grams(word, 3) {
			trigrams = append(trigrams, shortTerm(trigram))
		}
	}
	if match := append(longTermsOf(words), trigrams[:min(len(trigrams), maxLookups)]...); len(match) > 0 {
		return spell(match)
	}
	return beginningWith(shortTerm(words[0]))
}

func beginningWith(t term) string { return strings.TrimSpace(spell([]term{t})) + "*" }

func isLongWord(word string) bool { return utf8.RuneCountInString(word) >= longGram }

var (
	// wordStart gives pg_trgm a trigram too, since it pads each word with spaces.
	wordStart = regexp.MustCompile(`[[:punct:]][0-9a-z]`)
	plainPair = regexp.MustCompile(`[0-9a-z]{2}`)
)

// lookUp is for PostgreSQL. It returns nil if no index can serve.
func (s *searchSample) lookUp(words []string) where.Modifier {
	if rarest := rarestTrigrams(words, s.users, s.shareWith); rarest != nil {
		words = append(rarest, slices.DeleteFunc(slices.Clone(words), s.hasTrigram)...)
	}
	var lookups []where.Modifier
	for _, word := range words {
		if s.hasTrigram(word) || wordStart.MatchString(word) {
			lookups = append(lookups, s.like("%"+where.Escape(word)+"%"))
		} else if strings.ContainsFunc(word, func(c rune) bool { return c > unicode.MaxASCII }) {
			lookups = append(lookups, hasCharacters(word))
		}
	}
	if lookups != nil {
		return where.All(lookups...)
	}
	pair := plainPair.FindString(strings.Join(words, " "))
	if pair == "" {
		return nil
	}
	// After the pair comes a letter or a digit, punctuation, the end, or a character beyond ASCII.
	return where.Any(s.continued(pair), where.Expr("t.search_text ~ ?", pair+"[ -/:-@[-`{-~]"),
		where.Expr("right(t.search_text, 2) = ?", pair), hasCharacters(pair))
}

// like hides its pattern from the planner, which might otherwise scan for it.
func (s *searchSample) like(pattern string) where.Modifier {
	return where.Expr(s.column+" LIKE (SELECT ?::text)", pattern)
}

// continued finds two characters that a letter from a to z, or a digit, follows.
func (s *searchSample) continued(pair string) where.Modifier {
	var trigrams []string
	for _, next := range plain[1:] {
		trigrams = append(trigrams, "%"+pair+string(next)+"%")
	}
	return where.Expr(s.column+" LIKE ANY ((SELECT ARRAY[?])::text[])", bun.List(trigrams))
}

func (s *searchSample) hasTrigram(word string) bool {
	for _, trigram := range grams(word, 3) {
		if !strings.ContainsFunc(trigram, s.unindexed) {
			return true
		}
	}
	return false
}

// hasCharacters uses the index of single characters, which has the users with any beyond ASCII.
func hasCharacters(word string) where.Modifier {
	return where.Expr("octet_length(t.search_text) <> length(t.search_text) AND "+
		"string_to_array(t.search_text, NULL) @> string_to_array(?, NULL)", word)
}

// Tagged returns the shortcut to the users who have one of the tags.
func Tagged(db *engine.Conn, tags ...string) paging.Shortcut {
	if db.Postgres() {
		return paging.Shortcut{
			Where: where.Expr("t.tags <> '' AND string_to_array(t.tags, ' ') && ARRAY[?]", bun.List(tags)),
			Eager: true,
		}
	}
	return fullText("user_tags", strings.Join(tags, " OR "))
}
