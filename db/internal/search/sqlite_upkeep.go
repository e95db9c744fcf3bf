package search

import (
	"context"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/engine"
)

// IndexAfter runs load, and only then adds its new users to SQLite's indexes, which each statement
// would otherwise leave with one more part to merge. load must not change or remove a new user.
func IndexAfter(ctx context.Context, tx *engine.Conn, load func() error) error {
	if tx.Postgres() {
		return load()
	}
	var last int64
	var triggers string
	err := tx.NewSelect().Table("sqlite_schema").ColumnExpr("group_concat(sql, ';')").
		ColumnExpr("(SELECT coalesce(max(seq), 0) FROM users)").
		Where("name IN ('user_grams_insert', 'user_tags_insert')").Scan(ctx, &triggers, &last)
	if err != nil {
		return err
	}
	if err := tx.Script(ctx, "DROP TRIGGER user_grams_insert; DROP TRIGGER user_tags_insert"); err != nil {
		return err
	}
	if err := load(); err != nil {
		return err
	}
	// The parts are merged once, at the end. Then the settings are as the migration left them.
	return tx.Script(ctx, `
		INSERT INTO user_grams (user_grams, rank) VALUES ('automerge', 0), ('crisismerge', 200);
		INSERT INTO user_grams (rowid, terms)
			SELECT seq, ?0(search_text, username_key, email_key, display_name_key) FROM users WHERE seq > ?1 ORDER BY seq;
		INSERT INTO user_grams (user_grams) VALUES ('optimize');
		INSERT INTO user_grams (user_grams, rank) VALUES ('automerge', 8), ('crisismerge', 16);
		INSERT INTO user_tags (rowid, tags) SELECT seq, tags FROM users WHERE seq > ?1 AND tags <> '' ORDER BY seq;
		?2`, bun.Safe(termsFunction), last, bun.Safe(triggers))
}

// Merge rewrites about so many pages of SQLite's indexes, and reports whether there is more to do.
// After a call with first, they are merged until each has one part.
func Merge(ctx context.Context, tx *engine.Conn, pages int, first bool) (more bool, _ error) {
	if first {
		pages = -pages
	}
	changes := func() (n int, err error) {
		err = tx.NewRaw("SELECT total_changes()").Scan(ctx, &n)
		return n, err
	}
	for _, table := range []string{"user_grams", "user_tags"} {
		before, err := changes()
		if err != nil {
			return false, err
		}
		if err := tx.Script(ctx, "INSERT INTO ?0 (?0, rank) VALUES ('merge', ?1)", bun.Safe(table), pages); err != nil {
			return false, err
		}
		after, err := changes()
		if err != nil {
			return false, err
		}
		more = more || after-before > 1 // which is how FTS5 says that it found work
	}
	return more, nil
}
