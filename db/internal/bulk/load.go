// Package bulk moves many rows at once: an import's inserts with the indexes that it
// builds anew, its working data, and the copy from SQLite to PostgreSQL.
package bulk

import (
	"context"
	"strings"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/engine"
)

// unusedBelow is the number of users under which a database is taken to be not yet in use.
const unusedBelow = 10

// What [Load] may drop on PostgreSQL, if the role can make it again.
const (
	postgresIndexes = `SELECT 'DROP INDEX', c.relname, pg_get_indexdef(c.oid)
		FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid
		WHERE i.indrelid = ?::regclass AND NOT i.indisunique
		AND pg_has_role(c.relowner, 'USAGE') AND has_schema_privilege(c.relnamespace, 'CREATE')`
	postgresNamesKey = `SELECT 'ALTER TABLE user_names DROP CONSTRAINT', k.conname,
		'ALTER TABLE user_names ADD CONSTRAINT ' || quote_ident(k.conname) || ' ' || pg_get_constraintdef(k.oid)
		FROM pg_constraint k JOIN pg_class c ON c.oid = k.conrelid
		WHERE c.oid = 'user_names'::regclass AND k.contype = 'f' AND pg_has_role(c.relowner, 'USAGE')`
)

// Plan says what a load will do.
type Plan struct {
	// Adding is a rough number of users.
	Adding int
	// Served is true if a server may be using the database.
	Served bool
}

// Load runs load. Where it pays, the indexes that only sort, filter and search users are
// built anew afterwards, which is several times quicker than adding to them at random.
// load is then told so, and the names come later too: a user whom it stores with no row in
// user_names gets their username_key and email_key there.
func Load(ctx context.Context, tx *engine.Conn, plan Plan, load func(indexesLater bool) error) error {
	// On PostgreSQL, every request would wait for the new indexes.
	if plan.Adding < Rows || (plan.Served && tx.Postgres()) {
		return load(false)
	}
	drop, restore, err := schemaParts(ctx, rebuildableIndexes(tx, plan.Adding))
	if err != nil {
		return err
	} else if drop == "" {
		return load(false)
	}
	if locked, err := tryLockUsers(ctx, tx); err != nil {
		return err
	} else if !locked {
		return load(false)
	}
	if err := tx.Script(ctx, drop); err != nil {
		return err
	}
	if err := load(true); err != nil {
		return err
	}
	if err := enterNames(ctx, tx); err != nil {
		return err
	}
	return tx.Script(ctx, restore)
}

// schemaParts returns the SQL that drops parts of the schema, and that makes them again.
// The query selects for each the words that drop it, its name and its definition.
func schemaParts(ctx context.Context, query *bun.RawQuery) (drop, restore string, err error) {
	var verbs, names, definitions []string
	err = query.Scan(ctx, &verbs, &names, &definitions)
	for i, verb := range verbs {
		drop, restore = drop+verb+" "+quoted(names[i])+";", restore+definitions[i]+";"
	}
	return drop, restore, err
}

// rebuildableIndexes is a query for [schemaParts]. SQLite's readers go on seeing the
// old indexes. PostgreSQL's must wait for the commit, so there it selects none once
// the database is in use, or if the role lacks the right.
func rebuildableIndexes(tx *engine.Conn, adding int) *bun.RawQuery {
	if tx.Postgres() {
		return tx.NewRaw(postgresIndexes+" AND NOT EXISTS (SELECT 1 FROM users OFFSET ?) ORDER BY c.oid", "users",
			unusedBelow-1)
	}
	return tx.NewRaw(`SELECT 'DROP INDEX', s.name, s.sql
		FROM sqlite_schema s JOIN pragma_index_list('users') i ON i.name = s.name
		WHERE NOT i."unique" AND (SELECT coalesce(max(seq), 0) FROM users) <= ? ORDER BY s.rowid`, 4*adding)
}

// tryLockUsers takes PostgreSQL's users and their names for itself. It soon gives up
// behind a long reader such as pg_dump, since every request waits behind it in turn.
// Locked only at the end, the names could be held by someone who waits for the
// users, and the deadlock would have the whole load start over.
func tryLockUsers(ctx context.Context, tx *engine.Conn) (locked bool, err error) {
	if !tx.Postgres() {
		return true, nil
	}
	var usual string
	if err := tx.NewRaw("SHOW lock_timeout").Scan(ctx, &usual); err != nil {
		return false, err
	}
	err = tx.Script(ctx, `SAVEPOINT locking; SET LOCAL lock_timeout = '400ms'; LOCK TABLE users, user_names;
		SET LOCAL lock_timeout = ?; RELEASE locking`, usual)
	if engine.IsLockTimeout(err) {
		return false, tx.Script(ctx, "ROLLBACK TO locking; RELEASE locking")
	}
	return err == nil, err
}

// enterNames stores the names of the users who have none, in their order.
// PostgreSQL checks a foreign key that is made anew in one join, not row by row.
func enterNames(ctx context.Context, tx *engine.Conn) error {
	// Each database is quick at one of the two tests without an index.
	nameless := "id NOT IN (SELECT user_id FROM user_names)"
	parts := tx.NewRaw("SELECT 'DROP INDEX', name, sql FROM sqlite_schema WHERE name = 'user_names_by_user'")
	if tx.Postgres() {
		if err := tx.Script(ctx, "SET LOCAL enable_seqscan = on"); err != nil { // what follows reads whole tables
			return err
		}
		nameless = "NOT EXISTS (SELECT 1 FROM user_names n WHERE n.user_id = users.id)"
		parts = tx.NewRaw(postgresIndexes+" UNION ALL "+postgresNamesKey, "user_names")
	}
	drop, restore, err := schemaParts(ctx, parts)
	if err != nil {
		return err
	}
	return tx.Script(ctx, drop+`INSERT INTO user_names (name_key, user_id) SELECT * FROM (
			SELECT username_key, id FROM users WHERE `+nameless+` AND username_key IS NOT NULL
			UNION ALL SELECT email_key, id FROM users WHERE `+nameless+` AND email_key IS NOT NULL
				AND email_key IS DISTINCT FROM username_key
		) names ORDER BY 1;`+restore)
}

// quoted returns a name as an identifier of either database.
func quoted(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }
