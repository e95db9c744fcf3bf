package db

import (
	"context"
	"embed"
	"time"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/bulk"
	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/db/internal/search"
	"github.com/roster/roster/db/internal/where"
	"github.com/roster/roster/internal/core/ids"
)

// A released migration never changes.
//
//go:embed migrations/*.sql
var migrationFiles embed.FS

func (s *Store) migrations() ([]string, error) {
	return s.engine.Migrations(migrationFiles, "migrations")
}

// Migrate brings the tables up to date, and returns how many migrations that took and
// the format reached. Any number of processes may run it at once, and any may be killed.
func (s *Store) Migrate(ctx context.Context) (applied, version int, err error) {
	scripts, err := s.migrations()
	if err == nil {
		applied, err = s.engine.Migrate(ctx, scripts)
	}
	return applied, len(scripts), err
}

// EnsureSearchIndex creates those of PostgreSQL's trigram indexes that are missing. Searches
// and filters work without them, by scanning.
func (s *Store) EnsureSearchIndex(ctx context.Context) error {
	return search.EnsureIndexes(ctx, s.engine)
}

// RestoreIndexes makes again the indexes of users that PostgreSQL lacks, as it does
// after a pg_dump that began during [Users.BulkLoad], and returns their names.
func (s *Store) RestoreIndexes(ctx context.Context) ([]string, error) {
	scripts, err := s.migrations()
	if err != nil {
		return nil, err
	}
	return bulk.RestoreIndexes(ctx, s.engine, scripts)
}

// Backup writes a SQLite database, as it is at one moment, into an empty file.
func Backup(ctx context.Context, path, target string) error { return engine.Backup(ctx, path, target) }

// Copied is a table that has been copied and verified.
type Copied = bulk.Copied

// CopyTo copies a SQLite database, as it is at one moment, into a PostgreSQL that has
// none of Roster's data. progress hears how many tables are done.
func (s *Store) CopyTo(ctx context.Context, target *Store, progress func(done, of int)) ([]Copied, error) {
	scripts, err := target.migrations()
	if err != nil {
		return nil, err
	}
	nothingStaged := func(source *engine.Conn) error { return Staged{source}.requireNone(ctx) }
	return bulk.Copy(ctx, s.engine, target.engine, scripts, nothingStaged, progress)
}

// Sweep deletes what has expired, and the audit events from before auditSince.
// Any number of replicas may run it at once: each skips the rows that another
// transaction holds.
func (s *Store) Sweep(ctx context.Context, live Liveness, auditSince time.Time) error {
	expired := where.Expr("expires_at <= ?", live.Now)
	for _, target := range []struct {
		table, key string
		rows       where.Modifier
	}{
		{"sessions", "token_digest", expired},
		{"sessions", "token_digest", where.Expr("last_seen_at <= ?", live.SeenSince)},
		{"tickets", "token_digest", expired},
		{"throttles", "name", expired},
		{"authorizations", "id", expired},
		{"applications", "id", expired},
		{"known_addresses", "user_id, address", expired},
		{"audit_events", "id", where.Expr("id < ?", ids.AuditEvent.Floor(auditSince))},
	} {
		if err := s.deleteInBatches(ctx, target.table, target.key, target.rows); err != nil {
			return err
		}
	}
	if s.engine.Postgres() {
		return nil
	}
	s.search.Forget()
	return s.engine.Write(ctx, func(tx *engine.Conn) error {
		if err := refreshStatistics(ctx, tx); err != nil {
			return err
		}
		return tx.Script(ctx, "PRAGMA shrink_memory") // sampling fills the writer's cache
	})
}

// sweepBatch keeps each transaction short enough not to hold up requests.
const sweepBatch = 500

func (s *Store) deleteInBatches(ctx context.Context, table, key string, rows where.Modifier) error {
	for deleted := sweepBatch; deleted == sweepBatch; {
		err := s.engine.Write(ctx, func(tx *engine.Conn) (err error) {
			batch := tx.NewSelect().Table(table).ColumnExpr(key).Apply(rows, tx.SkipLocked).Limit(sweepBatch)
			deleted, err = affected(ctx, tx.NewDelete().Table(table).Where("(?) IN (?)", bun.Safe(key), batch))
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}
