package db

import (
	"context"
	"database/sql"
	"strings"
)

// unusedBelow is the number of users under which a database is taken to be not yet in use.
const unusedBelow = 10

// UserInserter is [Tx.InsertUsers], or stands in for it.
type UserInserter func(...*User) error

// Bulk runs load, which adds about so many users through insert, and changes so
// many. Where it pays, the indexes that only sort, filter and search users are
// built anew after load, which is several times quicker than adding to them at
// random. load cannot count on finding a user whom it has added by name.
func (tx *Tx) Bulk(adding, changing int, load func(insert UserInserter) error) error {
	if tx.store.postgres {
		// PostgreSQL keeps the plan of a foreign key's check. One that scans a table
		// while it is small would make the load quadratic.
		if err := tx.script("SET LOCAL enable_seqscan = off; SET LOCAL jit = off"); err != nil {
			return err
		}
	}
	if adding < bulkRows || changing > bulkRows {
		return load(tx.InsertUsers)
	}
	var drop, create strings.Builder
	err := tx.each(tx.rebuildableIndexes(adding), func(rows *sql.Rows) error {
		var name, definition string
		err := rows.Scan(&name, &definition)
		drop.WriteString("DROP INDEX " + quoted(name) + ";")
		create.WriteString(definition + ";")
		return err
	})
	if err != nil {
		return err
	} else if drop.Len() == 0 {
		return load(tx.InsertUsers)
	}
	if err := tx.script(drop.String()); err != nil {
		return err
	}
	if tx.store.postgres {
		err = load(tx.InsertUsers)
	} else {
		err = tx.withNamesLast(load)
	}
	if err != nil {
		return err
	}
	return tx.script(create.String())
}

// withNamesLast has SQLite enter the new users' names after load, in their order.
func (tx *Tx) withNamesLast(load func(UserInserter) error) error {
	last, err := scalar[int64](tx.Reader, raw("SELECT coalesce(max(seq), 0) FROM users"))
	if err != nil {
		return err
	}
	byUser, err := scalar[string](tx.Reader, raw("SELECT sql FROM sqlite_schema WHERE name = 'user_names_by_user'"))
	if err != nil {
		return err
	}
	err = load(func(users ...*User) error {
		for _, u := range users {
			u.derive()
			tx.count(u, +1)
		}
		return tx.Insert(&users)
	})
	if err != nil {
		return err
	}
	return tx.run(raw(`DROP INDEX user_names_by_user;
		INSERT INTO user_names (name_key, user_id) SELECT * FROM (
			SELECT username_key, id FROM users WHERE seq > ?0 AND username_key IS NOT NULL
			UNION ALL SELECT email_key, id FROM users WHERE seq > ?0 AND email_key IS NOT NULL AND email_key IS NOT username_key
		) ORDER BY 1;`+byUser, last))
}

// rebuildableIndexes selects names and definitions. SQLite's readers go on seeing
// the old indexes. PostgreSQL's must wait for the commit, so there it selects none
// once the database is in use, or if the role lacks the right.
func (tx *Tx) rebuildableIndexes(adding int) clause {
	if tx.store.postgres {
		return raw(`SELECT c.relname, pg_get_indexdef(c.oid) FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid
			WHERE i.indrelid = 'users'::regclass AND NOT i.indisunique
			AND pg_has_role(c.relowner, 'USAGE') AND has_schema_privilege(c.relnamespace, 'CREATE')
			AND NOT EXISTS (SELECT 1 FROM users OFFSET ?) ORDER BY c.oid`, unusedBelow-1)
	}
	return raw(`SELECT s.name, s.sql FROM sqlite_schema s JOIN pragma_index_list('users') i ON i.name = s.name
		WHERE NOT i."unique" AND (SELECT coalesce(max(seq), 0) FROM users) <= ? ORDER BY s.rowid`, 4*adding)
}

// quoted returns a name as an identifier of either database.
func quoted(name string) string { return `"` + strings.ReplaceAll(name, `"`, `""`) + `"` }

// Analyze tells PostgreSQL's planner about tables that have grown a lot, which
// it would otherwise learn only some minutes later.
func (s *Store) Analyze(ctx context.Context) error {
	if !s.postgres {
		// Many small parts of the search index become one, which is quicker to read.
		return s.Write(Large(ctx), func(tx *Tx) error {
			return tx.script("INSERT INTO user_terms (user_terms) VALUES ('optimize'); " + refreshStatistics)
		})
	}
	_, err := s.pool.ExecContext(ctx, "ANALYZE users, user_names, identities, group_members, wallets, wallet_entries, subdomains, audit_events")
	return err
}
