package db

import (
	"context"
	"strings"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/db/internal/search"
)

// plannedColumns are those of users by which PostgreSQL may have to choose an index.
const plannedColumns = `id, username_key, email_key, display_name_key, name_sort_key, role_rank, status, provider,
	email_verified, mfa_enabled, pubkey, external_id, scim_external_id, scim_managed, admin_expires_at,
	created_at, updated_at, last_login_at`

// Analyze tells the planner about tables that this transaction has filled, so that the
// first query after its commit is planned well.
func (tx *Tx) Analyze(ctx context.Context) error {
	db := tx.Users.db
	if db.Postgres() {
		// Small samples will do until autovacuum takes its own. The search text has a large one, which
		// would be used for every column named with it.
		return db.Script(ctx, `SET LOCAL default_statistics_target = 20;
			ANALYZE users (search_text), users (`+plannedColumns+`),
				user_names, identities, group_members, wallets, wallet_entries, subdomains, audit_events`)
	}
	return refreshStatistics(ctx, db)
}

// refreshStatistics sees to the SQLite tables that have grown or shrunk tenfold, as
// autovacuum does for PostgreSQL. Other connections read statistics only together with
// the schema, and would go on planning for the old sizes; so the schema is touched.
func refreshStatistics(ctx context.Context, tx *engine.Conn) error {
	statistics := func() (all string, err error) {
		err = tx.NewSelect().Table("sqlite_stat1").ColumnExpr("coalesce(group_concat(stat), '')").Scan(ctx, &all)
		return all, err
	}
	before, err := statistics()
	if err != nil {
		return err
	}
	var due []string
	if err := tx.NewRaw("PRAGMA optimize(0x10003)").Scan(ctx, &due); err != nil { // this only lists its statements
		return err
	}
	for _, statement := range due {
		table := strings.Trim(strings.TrimPrefix(statement, `ANALYZE "main".`), `"`)
		if err := refreshStatisticsOf(ctx, tx, table); err != nil {
			return err
		}
	}
	if after, err := statistics(); err != nil || after == before {
		return err
	}
	return tx.Script(ctx, "ANALYZE sqlite_schema; CREATE VIEW new_statistics AS SELECT 1; DROP VIEW new_statistics")
}

// wellSampled is the number of rows from which a table's sample stays good as it grows.
const wellSampled = 3000

// refreshStatisticsOf only scales a good sample to the table's new size. Whatever its limit, ANALYZE
// counts every entry of every index, which holds the writer for seconds at a million users.
func refreshStatisticsOf(ctx context.Context, tx *engine.Conn, table string) error {
	if strings.HasPrefix(table, "staged_") || table == "queued_updates" { // these are read only by key
		return nil
	}
	var sampled, unsampledIndexes int
	err := tx.NewSelect().Table("sqlite_stat1").Where("tbl = ?", table).ColumnExpr("coalesce(max(CAST(stat AS INTEGER)), 0)").
		ColumnExpr(`(SELECT count(*) FROM pragma_index_list(?0)
			WHERE name NOT IN (SELECT idx FROM sqlite_stat1 WHERE tbl = ?0) AND origin = 'c')`, table).
		Scan(ctx, &sampled, &unsampledIndexes)
	if err != nil {
		return err
	}
	if sampled < wellSampled || unsampledIndexes > 0 {
		return tx.Script(ctx, "PRAGMA analysis_limit = 2000; ANALYZE ?", bun.Name(table))
	}
	// A statistic is the number of entries, followed by those for each value.
	return tx.Script(ctx, `UPDATE sqlite_stat1 SET stat = (CAST(stat AS INTEGER) * (SELECT count(*) FROM ?) / ?) ||
		substr(stat, length(CAST(stat AS INTEGER)) + 1) WHERE tbl = ?`, bun.Name(table), sampled, table)
}

// CompactSearchIndex merges the many parts in which a large import leaves SQLite's search
// index, since one part is quicker to read.
func (s *Store) CompactSearchIndex(ctx context.Context) error {
	if s.engine.Postgres() {
		return nil
	}
	begun := false
	return InSteps(ctx, func(pages int) (more bool, err error) {
		err = s.engine.Write(ctx, func(tx *engine.Conn) (err error) {
			more, err = search.Merge(ctx, tx, pages, !begun)
			return err
		})
		begun = true
		return more, err
	})
}
