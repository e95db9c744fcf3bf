package engine

import (
	"cmp"
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"strings"

	"github.com/uptrace/bun"
)

// route takes the SQL that Bun has written to the pool, a snapshot or a transaction.
type route struct {
	engine *Engine
	to     bun.IConn
	// prepared is nil where statements cannot be kept.
	prepared *preparedQueries
	// grouped is true on SQLite's writer, where interrupting a statement would undo
	// the other transactions of its commit. The context then counts between statements.
	grouped bool
	// tx is set in a PostgreSQL transaction.
	tx *postgresTx
	// behind is set in any transaction.
	behind *writeBehind
}

// ResolveConn implements [bun.ConnResolver].
func (r *route) ResolveConn(context.Context, bun.Query) bun.IConn { return r }

// Close implements [bun.ConnResolver].
func (r *route) Close() error { return nil }

type deferredKey struct{}

// Deferred marks a write whose result is not needed, and whose error may be that of whatever comes
// after it. A long one then runs in the background. On PostgreSQL, a short one waits to share a round trip.
func Deferred(ctx context.Context) context.Context {
	return context.WithValue(ctx, deferredKey{}, true)
}

// ExecContext implements [bun.IConn].
func (r *route) ExecContext(ctx context.Context, query string, args ...any) (sql.Result, error) {
	if r.onPool() {
		return nil, errors.New("a write needs a transaction")
	}
	if err := r.admit(ctx, query); err != nil {
		return nil, err
	}
	deferred := ctx.Value(deferredKey{}) != nil
	if deferred && r.tx != nil && len(query) < longStatement {
		return driver.ResultNoRows, r.tx.queue(ctx, query)
	}
	if err := r.tx.flush(ctx); err != nil {
		return nil, err
	}
	if deferred && r.behind != nil && len(query) >= longStatement {
		r.behind.start(func() error {
			_, err := r.exec(ctx, query, args)
			return err
		})
		return driver.ResultNoRows, nil
	}
	return r.exec(ctx, query, args)
}

func (r *route) exec(ctx context.Context, query string, args []any) (result sql.Result, err error) {
	err = r.engine.traced(ctx, query, func() (err error) {
		result, err = r.to.ExecContext(r.statementContext(ctx), query, args...)
		return err
	})
	return result, err
}

// QueryContext implements [bun.IConn].
func (r *route) QueryContext(ctx context.Context, query string, args ...any) (rows *sql.Rows, err error) {
	err = r.read(ctx, query, func(ctx context.Context) (err error) {
		rows, err = r.to.QueryContext(ctx, query, args...) //nolint:rowserrcheck // the caller reads them
		return err
	})
	return rows, err
}

// QueryRowContext implements [bun.IConn].
func (r *route) QueryRowContext(ctx context.Context, query string, args ...any) (row *sql.Row) {
	err := r.read(ctx, query, func(ctx context.Context) error {
		row = r.to.QueryRowContext(ctx, query, args...)
		return row.Err()
	})
	if err != nil {
		return r.engine.failedRow(err)
	}
	return row
}

// read sends a query, on the pool again if its connection was dead.
func (r *route) read(ctx context.Context, query string, send func(context.Context) error) (err error) {
	if err := r.admit(ctx, query); err != nil {
		return err
	}
	if err := r.tx.flush(ctx); err != nil {
		return err
	}
	for attempt := range maxAttempts {
		err = r.engine.traced(ctx, query, func() error { return send(r.statementContext(ctx)) })
		// Only once after a disconnect, since the statement may have been its cause.
		again := err != nil && r.onPool() && (isStale(err) || (attempt == 0 && r.engine.reconnectsAfter(err)))
		if !again {
			break
		}
	}
	return err
}

// admit checks and counts a statement, and waits for the one before it.
func (r *route) admit(ctx context.Context, query string) error {
	if strings.IndexByte(query, unstorableMark) >= 0 {
		return unstorable()
	}
	r.engine.statements.Add(1)
	return cmp.Or(r.behind.wait(), ctx.Err())
}

func (r *route) onPool() bool { return r.to == r.engine.pool }

func (r *route) statementContext(ctx context.Context) context.Context {
	if r.grouped {
		return context.WithoutCancel(ctx)
	}
	return ctx
}

// failedRow returns a Row that has the error. database/sql makes one only for a
// context that has ended with it.
func (e *Engine) failedRow(err error) *sql.Row {
	ended, cancel := context.WithCancel(context.Background())
	cancel()
	return e.pool.QueryRowContext(failedContext{ended, err}, "")
}

type failedContext struct {
	context.Context
	err error
}

func (c failedContext) Err() error { return c.err }
