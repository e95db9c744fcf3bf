// Package search finds the users who have some words, or a part of a name. Each is tested
// against the user's row, so an index only has to narrow the rows, and every way to
// search gives the same result.
package search

import (
	"context"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/db/internal/where"
	"github.com/roster/roster/internal/core/fold"
	"github.com/roster/roster/internal/core/text"
)

// Index is what one database's searches have learned about how common words are.
type Index struct {
	// For PostgreSQL: samples of the search text, and of each [Name].
	sampler      sampler
	nameSamplers [len(nameColumns)]sampler
	// For SQLite: the share of the users who have a trigram, and the number that a common search finds.
	shares, common estimates
}

// CountUsers returns how many rows the table of users has.
type CountUsers func(context.Context) (int, error)

// Condition holds for the users, under the alias t, who have all of a search's words. Its values are
// kept apart so that a query with it can be prepared.
type Condition struct {
	// Form is the same for conditions that differ only in their values. It is empty if the
	// planner must see those.
	Form   string
	Values []any
	// tests has one SQL test for each value, or group of values.
	tests []string
}

// With returns the condition with other values, or placeholders.
func (c Condition) With(values []any) where.Modifier {
	if c.tests == nil {
		return where.All()
	}
	return where.Expr(strings.Join(c.tests, " AND "), values...)
}

func (c *Condition) add(test string, values ...any) {
	c.tests, c.Values = append(c.tests, test), append(c.Values, values...)
}

// addWords tests for each word with a function that gives its position, and settles the form.
func (c *Condition) addWords(function string, words []string) {
	for _, word := range words {
		c.add(function+"(t.search_text, ?) > 0", word)
	}
	c.Form = strings.Join(c.tests, " AND ")
}

// Find returns the condition for a search.
func (x *Index) Find(ctx context.Context, db *engine.Conn, words []string, count CountUsers) (Condition, error) {
	if db.Postgres() {
		return x.findInPostgres(ctx, db, words, count)
	}
	c, err := x.narrowByIndex(ctx, db, words, count)
	c.addWords("instr", words)
	return c, err
}

// Words returns the words of a search.
func Words(search string) []string {
	return slices.Compact(strings.Fields(fold.Search(search)))
}

// IsPlain reports whether [Index.Find] can tell the quickest way to a search's first page: it has
// few words, and one that is long enough for either database's index.
func IsPlain(words []string) bool {
	return len(words) <= 3 && slices.ContainsFunc(words, func(word string) bool {
		return (&searchSample{}).hasTrigram(word)
	})
}

func hasThreeCharacters(word string) bool { return utf8.RuneCountInString(word) >= 3 }

// Text joins the words of a user's fields. A search word holds no space, so it
// cannot match across two of them, and a word that another holds can be left out:
// names mostly come again in the email address and the display name.
func Text(fields ...*string) string {
	var words []string
	for _, field := range fields {
		for word := range strings.FieldsSeq(fold.Search(text.OrEmpty(field))) {
			if !slices.ContainsFunc(words, func(kept string) bool { return strings.Contains(kept, word) }) {
				words = append(words, word)
			}
		}
	}
	return strings.Join(words, " ")
}
