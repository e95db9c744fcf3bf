package db

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/uptrace/bun"
	"github.com/uptrace/bun/dialect/pgdialect"
)

func openPostgres(ctx context.Context, url string, poolSize int) (*Store, error) {
	config, err := pgx.ParseConfig(url)
	if err != nil {
		// The parser's message can quote the password.
		return nil, errors.New("the PostgreSQL URL is malformed; it should look like postgres://user:password@host:5432/database, with special characters percent-encoded")
	}
	// Most statements have their values in the SQL, so caching them would gain nothing.
	config.DefaultQueryExecMode = pgx.QueryExecModeExec
	// Bun's quoting depends on these two.
	config.RuntimeParams["standard_conforming_strings"] = "on"
	config.RuntimeParams["client_encoding"] = "UTF8"
	if config.RuntimeParams["application_name"] == "" {
		config.RuntimeParams["application_name"] = "roster"
	}
	if config.ConnectTimeout == 0 {
		config.ConnectTimeout = 5 * time.Second
	}

	pool := stdlib.OpenDB(*config)
	pool.SetMaxOpenConns(poolSize)
	pool.SetMaxIdleConns(poolSize)
	pool.SetConnMaxLifetime(time.Hour)
	direct, err := isDirect(ctx, pool)
	if err != nil {
		pool.Close()
		return nil, fmt.Errorf("connect to PostgreSQL: %w", err)
	}
	return &Store{pool: bun.NewDB(pool, pgdialect.New()), postgres: true, pooled: !direct}, nil
}

// isDirect tells PostgreSQL from a pooler such as PgBouncer, which greets its
// clients with a process id of its own making.
func isDirect(ctx context.Context, pool *sql.DB) (direct bool, err error) {
	conn, err := pool.Conn(ctx)
	if err != nil {
		return false, err
	}
	defer conn.Close()
	var pid uint32
	if err := conn.QueryRowContext(ctx, "SELECT pg_backend_pid()").Scan(&pid); err != nil {
		return false, err
	}
	err = conn.Raw(func(driverConn any) error {
		direct = driverConn.(*stdlib.Conn).Conn().PgConn().PID() == pid
		return nil
	})
	return direct, err
}

// EnsureSearchIndex creates PostgreSQL's trigram index if it is missing. It is
// no migration because it needs an extension that the role may not be allowed
// to create; search works without it, by scanning.
func (s *Store) EnsureSearchIndex(ctx context.Context) error {
	if !s.postgres {
		return nil
	}
	const present = "SELECT to_regclass('users_search') IS NOT NULL"
	if ok, err := scalar[bool](s.Read(ctx), raw(present)); ok || err != nil {
		return err
	}
	return s.Write(ctx, func(tx *Tx) error {
		if err := tx.lock(migrationLock); err != nil {
			return err
		}
		if err := tx.script("CREATE EXTENSION IF NOT EXISTS pg_trgm"); err != nil {
			return err
		}
		schema, err := scalar[string](tx.Reader, raw("SELECT extnamespace::regnamespace::text FROM pg_extension WHERE extname = 'pg_trgm'"))
		if err != nil {
			return err
		}
		// The planner judges how common a word is from this many rows. The default 100
		// often lack a word that one user in forty has, whose matches it then sorts.
		if err := tx.script("ALTER TABLE users ALTER search_text SET STATISTICS 300"); err != nil {
			return err
		}
		// A short pending list keeps searches from reading many unindexed rows.
		return tx.script("CREATE INDEX IF NOT EXISTS users_search ON users USING gin (search_text " + schema +
			".gin_trgm_ops) WITH (gin_pending_list_limit = 256)")
	})
}
