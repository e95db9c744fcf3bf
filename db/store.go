// Package db holds Roster's models, repositories and migrations: all of its SQL, and
// every difference between SQLite and PostgreSQL. It checks no rights. Bun writes the
// values into the statements, so their text must never be logged.
//
// It is not for import by other modules, and may change in any release.
package db

import (
	"context"
	"database/sql"

	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/db/internal/search"
)

// Store is an open database. Its repositories see every commit so far, and cannot
// write: see [Store.Write].
type Store struct {
	*Repos
	engine *engine.Engine
	search search.Index
}

// Tx is a transaction. Its repositories read its own writes.
type Tx struct{ *Repos }

// IsPostgres reports whether a database URL names PostgreSQL rather than a file.
func IsPostgres(url string) bool { return engine.IsPostgres(url) }

// Open connects to a PostgreSQL URL, or opens or creates a SQLite file, with at
// most poolSize connections. Call [Store.Migrate] before anything else.
func Open(ctx context.Context, url string, poolSize int) (*Store, error) {
	e, err := engine.Open(ctx, url, poolSize)
	if err != nil {
		return nil, err
	}
	s := &Store{engine: e}
	s.Repos = newRepos(e.Reads(), &s.search)
	return s, nil
}

// Close closes every connection.
func (s *Store) Close() error { return s.engine.Close() }

// Write runs fn in a transaction, and commits durably unless it fails.
//
// On PostgreSQL fn runs again when it loses a race, so its own checks see the
// winner and give the same answer as if it had come second. It must therefore
// have no effect outside the transaction. On either database, a write that returns
// only an error may leave that to the next statement or the commit.
func (s *Store) Write(ctx context.Context, fn func(*Tx) error) error {
	return s.engine.Write(ctx, func(conn *engine.Conn) error {
		tx := &Tx{newRepos(conn, &s.search)}
		if err := fn(tx); err != nil {
			return err
		}
		return tx.Users.counters.flush(ctx)
	})
}

// Large marks the transactions of a context as ones that may touch every row. On
// SQLite they share no commit, and sort in temporary files rather than in memory.
func Large(ctx context.Context) context.Context { return engine.Large(ctx) }

// Snapshot gives read repositories that see one moment throughout, and block no writer.
func (s *Store) Snapshot(ctx context.Context, read func(*Repos) error) error {
	return s.engine.Snapshot(ctx, func(conn *engine.Conn) error { return read(newRepos(conn, &s.search)) })
}

// Rehearsal returns a Tx that is no transaction, for running a rule's checks
// without taking SQLite's writer. Nothing can be written through it.
func (s *Store) Rehearsal() *Tx { return &Tx{s.Repos} }

// ErrReadOnly says that the server is a standby.
var ErrReadOnly = engine.ErrReadOnly

// Ping reports whether the database answers, and would take a write.
func (s *Store) Ping(ctx context.Context) error { return s.engine.Ping(ctx) }

// IsUnavailable reports whether err says that the database cannot serve for now:
// it is down, full, locked, read-only or too slow. Trying again later may work.
func IsUnavailable(err error) bool { return engine.IsUnavailable(err) }

// IsMissingParent reports that SQLite refused a row, because the one that it refers to is gone.
func IsMissingParent(err error) bool { return engine.IsMissingParent(err) }

// Engine returns "sqlite" or "postgres".
func (s *Store) Engine() string { return s.engine.Name() }

// HasOneWriter reports whether a long transaction holds up every other.
func (s *Store) HasOneWriter() bool { return !s.engine.Postgres() }

// Pool describes the connections that serve reads.
func (s *Store) Pool() sql.DBStats { return s.engine.Pool() }

// Statements returns how many SQL statements the store has run.
func (s *Store) Statements() uint64 { return s.engine.Statements() }
