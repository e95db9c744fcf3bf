package search

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/db/internal/where"
)

const searchText = "t.search_text"

// EnsureIndexes creates those of PostgreSQL's trigram indexes that are missing. It is no
// migration because it needs an extension that the role may not be allowed to
// create; searches and filters work without them, by scanning.
func EnsureIndexes(ctx context.Context, e *engine.Engine) error {
	if !e.Postgres() {
		return nil
	}
	indexes := map[string][]string{
		"users_search":       {"search_text"},
		"users_by_name_part": {Username.spelledColumn(""), Email.spelledColumn(""), DisplayName.spelledColumn("")},
	}
	present, err := e.Reads().NewSelect().TableExpr("pg_index AS i").Join("JOIN pg_class AS c ON c.oid = i.indexrelid").
		Where("i.indrelid = 'users'::regclass").Apply(where.In("c.relname", slices.Collect(maps.Keys(indexes)))).Count(ctx)
	if int(present) == len(indexes) || err != nil {
		return err
	}
	return e.Write(ctx, func(tx *engine.Conn) error {
		if err := tx.Lock(ctx, engine.MigrationLock); err != nil {
			return err
		}
		if err := tx.Script(ctx, "CREATE EXTENSION IF NOT EXISTS pg_trgm"); err != nil {
			return err
		}
		var schema string
		err := tx.NewSelect().Table("pg_extension").ColumnExpr("extnamespace::regnamespace::text").
			Where("extname = 'pg_trgm'").Scan(ctx, &schema)
		if err != nil {
			return err
		}
		// The planner judges how common a word is from this many rows. The default 100
		// often lack a word that one user in forty has, whose matches it then sorts.
		script := "ALTER TABLE users ALTER search_text SET STATISTICS 300;"
		for _, name := range slices.Sorted(maps.Keys(indexes)) {
			// A short pending list keeps searches from reading many unindexed rows.
			script += "CREATE INDEX IF NOT EXISTS " + name + " ON users USING gin (" +
				strings.Join(indexes[name], " ?0.gin_trgm_ops, ") + " ?0.gin_trgm_ops) WITH (gin_pending_list_limit = 256);"
		}
		return tx.Script(ctx, script, bun.Safe(schema))
	})
}

// findInPostgres chooses by a sample. Left to itself, PostgreSQL reads the list of
// every trigram of a word, and scans for a rare word that happens to be in its
// statistics. So a rare search names the trigrams to look up, and hides the words
// from the planner. Any other is the planner's to decide.
func (x *Index) findInPostgres(
	ctx context.Context, db *engine.Conn, words []string, count CountUsers,
) (c Condition, _ error) {
	sample, err := x.sampler.sample(ctx, db, searchText, count)
	if err != nil {
		return c, err
	}
	trigrams := rarestTrigrams(words, sample.users, sample.shareWith)
	if !sample.fewHave(trigrams) {
		for _, word := range words {
			c.add("t.search_text LIKE ?", "%"+where.Escape(word)+"%")
		}
		return c, nil
	}
	var patterns []any
	for _, trigram := range trigrams {
		patterns = append(patterns, "%"+trigram+"%")
	}
	lookups := slices.Repeat([]string{"search_text LIKE (SELECT ?::text)"}, len(patterns))
	c.add("t.ctid = ANY (ARRAY(SELECT ctid FROM users WHERE "+strings.Join(lookups, " AND ")+"))", patterns...)
	c.addWords("strpos", words)
	return c, nil
}
