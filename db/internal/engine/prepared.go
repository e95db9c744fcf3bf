package engine

import (
	"context"
	"database/sql"
	"fmt"
	"strconv"
	"sync"
	"sync/atomic"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/uptrace/bun"

	"github.com/roster/roster/internal/core/text"
)

// maxPrepared bounds the statements that each connection has to keep.
const maxPrepared = 200

// SelectPrepared returns the rows of build(args). It is for the few queries that
// most requests make, which take longer to build and plan than to run. So build is
// called once for each key, with placeholders for args, and its SQL is prepared.
// Behind a pooler and in a snapshot it is an ordinary query.
func SelectPrepared[T any](
	ctx context.Context, c *Conn, key any, build func(args []any) *bun.SelectQuery, args ...any,
) (found []*T, err error) {
	if c.route.prepared == nil {
		err = build(args).Scan(ctx, &found)
		return found, err
	}
	q, err := c.route.prepared.get(ctx, key, args, func(args []any) fmt.Stringer { return build(args) })
	if err != nil {
		return nil, err
	}
	defer q.release()
	var rows *sql.Rows
	if q.stmt == nil {
		args = append([]any{pgx.QueryExecModeCacheStatement}, args...)
		rows, err = c.route.QueryContext(ctx, q.sql, args...) //nolint:rowserrcheck // ScanRows does
	} else {
		err = c.route.onSQLite(ctx, q, func() (err error) {
			rows, err = q.stmt.QueryContext(c.Brief(ctx), sqliteArgs(args)...) //nolint:rowserrcheck // ScanRows does
			return err
		})
	}
	if err == nil {
		err = c.db.ScanRows(ctx, rows, &found)
	}
	return found, err
}

// Write is one of Bun's INSERT, UPDATE or DELETE queries.
type Write interface {
	fmt.Stringer
	Exec(ctx context.Context, dest ...any) (sql.Result, error)
}

// ExecPrepared is [SelectPrepared] for a [Deferred] write.
func ExecPrepared(ctx context.Context, c *Conn, key any, build func(args []any) Write, args ...any) error {
	if c.route.prepared == nil || c.route.onPool() {
		_, err := build(args).Exec(Deferred(ctx))
		return err
	}
	q, err := c.route.prepared.get(ctx, key, args, func(args []any) fmt.Stringer { return build(args) })
	if err != nil {
		return err
	}
	defer q.release()
	if q.stmt != nil {
		return c.route.onSQLite(ctx, q, func() error {
			_, err := q.stmt.Exec(sqliteArgs(args)...)
			return err
		})
	}
	if err := c.route.admit(ctx, ""); err != nil {
		return err
	}
	return c.route.tx.queue(ctx, q.sql, args...)
}

func (r *route) onSQLite(ctx context.Context, q *preparedQuery, run func() error) error {
	if err := r.admit(ctx, ""); err != nil {
		return err
	}
	return r.engine.traced(ctx, q.sql, run)
}

// placeholders returns $1, $2 and so on, which both databases know.
func placeholders(n int) (args []any) {
	for i := range n {
		args = append(args, bun.Safe("$"+strconv.Itoa(i+1)))
	}
	return args
}

// preparedQueries holds the queries of one pool or connection, by key.
type preparedQueries struct {
	// prepare is nil on PostgreSQL, whose driver keeps each connection's statements.
	prepare func(ctx context.Context, query string) (*sql.Stmt, error)
	mu      sync.RWMutex
	byKey   map[any]*preparedQuery
}

type preparedQuery struct {
	sql  string
	stmt *sql.Stmt
	// holders counts the map and those who use it. The last closes it.
	holders atomic.Int32
}

// get returns the query for a key, which the caller must release.
func (p *preparedQueries) get(
	ctx context.Context, key any, args []any, build func(args []any) fmt.Stringer,
) (q *preparedQuery, err error) {
	for _, arg := range args {
		if s, ok := arg.(string); ok && !text.Storable(s) {
			return nil, unstorable()
		}
	}
	p.mu.RLock()
	if q = p.byKey[key]; q != nil {
		q.holders.Add(1)
	}
	if p.mu.RUnlock(); q != nil {
		return q, nil
	}
	q = &preparedQuery{sql: build(placeholders(len(args))).String()}
	if p.prepare != nil {
		if q.stmt, err = p.prepare(context.WithoutCancel(ctx), q.sql); err != nil {
			return nil, err
		}
	}
	q.holders.Store(2)
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.byKey == nil || len(p.byKey) >= maxPrepared { // those in use come back at once
		p.empty()
	}
	p.byKey[key].release() // if another request was quicker
	p.byKey[key] = q
	return q, nil
}

// empty needs the lock, or that nothing else uses p any more.
func (p *preparedQueries) empty() {
	for _, q := range p.byKey {
		q.release()
	}
	p.byKey = map[any]*preparedQuery{}
}

func (q *preparedQuery) release() {
	if q != nil && q.holders.Add(-1) == 0 && q.stmt != nil {
		q.stmt.Close()
	}
}

// sqliteArgs writes times as Bun does, since SQLite compares them as text.
func sqliteArgs(args []any) []any {
	converted := make([]any, len(args))
	for i, arg := range args {
		if t, ok := arg.(time.Time); ok {
			arg = t.UTC().Format("2006-01-02 15:04:05.999999-07:00")
		}
		converted[i] = arg
	}
	return converted
}
