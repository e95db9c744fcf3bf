// Package db holds Roster's models, repositories and migrations: all of its
// SQL, and every difference between SQLite and PostgreSQL. It checks no rights.
//
// It is not for import by other modules, and may change in any release.
package db

import (
	"context"
	"database/sql"
	"errors"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/uptrace/bun"
)

// Store is an open database.
type Store struct {
	// With PostgreSQL these are one pool. SQLite has one writer and many readers.
	readers, writer *bun.DB
	postgres        bool
	// canPrepare is false behind a pooler, which may hand each statement to
	// another server connection.
	canPrepare bool

	prepared   statementCache
	columnSets sync.Map
	statements atomic.Uint64
}

// IsPostgres reports whether a database URL names PostgreSQL rather than a file.
func IsPostgres(url string) bool {
	return strings.HasPrefix(url, "postgres://") || strings.HasPrefix(url, "postgresql://")
}

// Open connects to a PostgreSQL URL, or opens or creates a SQLite file, with at
// most poolSize connections. Call [Store.Migrate] before anything else.
func Open(ctx context.Context, url string, poolSize int) (*Store, error) {
	open := openSQLite
	if IsPostgres(url) {
		open = openPostgres
	}
	s, err := open(ctx, url, poolSize)
	if err != nil {
		return nil, err
	}
	counter := statementCounter{&s.statements}
	s.readers, s.writer = s.readers.WithQueryHook(counter), s.writer.WithQueryHook(counter)
	return s, nil
}

// Close closes every connection.
func (s *Store) Close() error {
	return errors.Join(s.readers.Close(), s.writer.Close())
}

// Engine returns "sqlite" or "postgres".
func (s *Store) Engine() string {
	if s.postgres {
		return "postgres"
	}
	return "sqlite"
}

// Ping reports whether the database answers.
func (s *Store) Ping(ctx context.Context) error {
	var version int
	return s.readers.QueryRowContext(ctx, "SELECT max(version) FROM schema_migrations").Scan(&version)
}

// Pool describes the connections that serve reads.
func (s *Store) Pool() sql.DBStats { return s.readers.Stats() }

// Statements returns how many SQL statements the store has run.
func (s *Store) Statements() uint64 { return s.statements.Load() }

// Reader reads, within one context. Lookups of one row return nil for none.
type Reader struct {
	ctx   context.Context
	store *Store
	idb   bun.IDB
	inTx  bool
}

// Read returns a Reader that sees every commit so far.
func (s *Store) Read(ctx context.Context) Reader {
	return Reader{ctx: ctx, store: s, idb: s.readers}
}

// Context returns the context that bounds the reader's statements.
func (r Reader) Context() context.Context { return r.ctx }

// statementCounter only counts: Bun puts values into the SQL, so a query's text
// must never be logged.
type statementCounter struct{ n *atomic.Uint64 }

func (c statementCounter) BeforeQuery(ctx context.Context, _ *bun.QueryEvent) context.Context {
	c.n.Add(1)
	return ctx
}

func (statementCounter) AfterQuery(context.Context, *bun.QueryEvent) {}
