package db

import (
	"context"
	"database/sql"
	"strconv"
	"strings"
	"sync"
	"time"
)

// clause is a piece of SQL with a value for each of its ? placeholders.
type clause struct {
	sql  string
	args []any
	// reusable marks a statement that runs often and whose best plan does not
	// depend on its values, so that it is worth preparing.
	reusable bool
}

func raw(sql string, args ...any) clause { return clause{sql: sql, args: args} }

func reusable(sql string, args ...any) clause { return clause{sql: sql, args: args, reusable: true} }

// wrap puts SQL around c; the args belong to the suffix.
func (c clause) wrap(prefix, suffix string, args ...any) clause {
	return clause{prefix + c.sql + suffix, append(c.args[:len(c.args):len(c.args)], args...), c.reusable}
}

// all holds when every part does. It is reusable if they all are.
func all(parts ...clause) clause { return join(" AND ", "TRUE", parts) }

// anyOf holds when some part does.
func anyOf(parts ...clause) clause { return join(" OR ", "FALSE", parts) }

func join(operator, empty string, parts []clause) clause {
	switch len(parts) {
	case 0:
		return reusable(empty)
	case 1:
		return parts[0]
	}
	joined := clause{reusable: true}
	sqls := make([]string, len(parts))
	for i, p := range parts {
		sqls[i] = p.sql
		joined.args = append(joined.args, p.args...)
		joined.reusable = joined.reusable && p.reusable
	}
	joined.sql = "(" + strings.Join(sqls, operator) + ")"
	return joined
}

// in holds when the column has one of the values.
func in[T any](column string, values []T) clause {
	if len(values) == 0 {
		return raw("FALSE")
	}
	args := make([]any, len(values))
	for i, v := range values {
		args[i] = v
	}
	return raw(column+" IN (?"+strings.Repeat(", ?", len(values)-1)+")", args...)
}

// query runs a statement that returns rows.
func (r Reader) query(c clause) (*sql.Rows, error) {
	if !c.reusable || r.inTx || !r.store.canPrepare {
		return r.idb.QueryContext(r.ctx, c.sql, c.args...)
	}
	stmt, err := r.store.prepare(r.ctx, c.sql)
	if err != nil {
		return nil, err
	} else if stmt == nil {
		return r.idb.QueryContext(r.ctx, c.sql, c.args...)
	}
	r.store.statements.Add(1)
	if r.store.postgres {
		return stmt.QueryContext(r.ctx, c.args...)
	}
	// A reusable statement reads a few rows by index. On SQLite that takes less
	// time than the goroutines that would watch for its cancellation.
	return stmt.QueryContext(context.WithoutCancel(r.ctx), sqliteArgs(c.args)...)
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

// run runs a statement for its effect.
func (tx *Tx) run(c clause) error {
	_, err := tx.affect(c)
	return err
}

// affect runs a statement, and returns how many rows it changed.
func (tx *Tx) affect(c clause) (int, error) {
	result, err := tx.idb.ExecContext(tx.ctx, c.sql, c.args...)
	if err != nil {
		return 0, err
	}
	n, err := result.RowsAffected()
	return int(n), err
}

// maxPrepared bounds the statements that each connection may have to keep.
const maxPrepared = 200

type statementCache struct {
	mu    sync.RWMutex
	bySQL map[string]*sql.Stmt
}

// prepare returns the prepared form of a query, or nil when the cache is full.
func (s *Store) prepare(ctx context.Context, query string) (*sql.Stmt, error) {
	cache := &s.prepared
	cache.mu.RLock()
	stmt, full := cache.bySQL[query], len(cache.bySQL) >= maxPrepared
	cache.mu.RUnlock()
	if stmt != nil || full {
		return stmt, nil
	}
	stmt, err := s.readers.DB.PrepareContext(ctx, s.numbered(query))
	if err != nil {
		return nil, err
	}
	cache.mu.Lock()
	defer cache.mu.Unlock()
	if first := cache.bySQL[query]; first != nil {
		return first, stmt.Close()
	}
	if cache.bySQL == nil {
		cache.bySQL = map[string]*sql.Stmt{}
	}
	cache.bySQL[query] = stmt
	return stmt, nil
}

// numbered turns ? into PostgreSQL's $1, $2 and so on.
func (s *Store) numbered(query string) string {
	if !s.postgres {
		return query
	}
	parts := strings.Split(query, "?")
	for i := 1; i < len(parts); i++ {
		parts[i] = "$" + strconv.Itoa(i) + parts[i]
	}
	return strings.Join(parts, "")
}
