package engine

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

const (
	// maxQueued bounds the bytes of SQL that wait in a transaction.
	maxQueued = 32 << 10
	// rollbackTime is how long a rollback may take before its connection is dropped instead.
	rollbackTime = 5 * time.Second
)

// postgresTx is a transaction whose [Deferred] writes wait, and go to the server in
// one round trip: in their order, before any other statement or with the commit.
type postgresTx struct {
	engine *Engine
	conn   *sql.Conn
	queued []*pgx.QueuedQuery
	size   int
}

func (e *Engine) writePostgres(ctx context.Context, fn func(*Conn) error) error {
	conn, err := e.pool.Conn(ctx)
	if err != nil {
		return err
	}
	tx := &postgresTx{engine: e, conn: conn}
	defer tx.close(ctx)
	switch _, err := conn.ExecContext(ctx, e.session.begin()); {
	case e.reconnectsAfter(err):
		return errors.Join(driver.ErrBadConn, err) // nothing has happened, so Write may try again
	case isStandby(err):
		e.retireConnections() // they lead to a server that was the primary, or is not yet
		return ErrReadOnly
	case err != nil:
		return err
	}
	c := e.newConn(route{to: conn, tx: tx, prepared: e.reads.route.prepared, behind: &writeBehind{}})
	if err := c.route.behind.around(func() error { return fn(c) }); err != nil {
		return err
	}
	tx.queued = append(tx.queued, &pgx.QueuedQuery{SQL: "COMMIT"})
	last, err := tx.send(ctx)
	if err == nil && last.String() != "COMMIT" {
		return pgx.ErrTxCommitRollback // fn went on after a statement had failed
	}
	return err
}

// close rolls back what was not committed, and gives the connection back.
func (tx *postgresTx) close(ctx context.Context) {
	// An error only has the pool drop the connection, which rolls back as well.
	_ = asPgx(tx.conn, func(conn *pgx.Conn) error {
		if conn.PgConn().TxStatus() == 'I' && !conn.IsClosed() {
			return nil
		}
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), rollbackTime)
		defer cancel()
		if _, err := conn.Exec(ctx, "ROLLBACK"); err != nil {
			return driver.ErrBadConn
		}
		return nil
	})
	tx.conn.Close()
}

// queue takes a statement, which is prepared if it has args.
func (tx *postgresTx) queue(ctx context.Context, statement string, args ...any) error {
	tx.queued = append(tx.queued, &pgx.QueuedQuery{SQL: statement, Arguments: args})
	if tx.size += len(statement); tx.size < maxQueued {
		return nil
	}
	return tx.flush(ctx)
}

// flush sends what waits. tx may be nil.
func (tx *postgresTx) flush(ctx context.Context) error {
	if tx == nil || len(tx.queued) == 0 {
		return nil
	}
	_, err := tx.send(ctx)
	return err
}

// send returns the answer to the last statement.
func (tx *postgresTx) send(ctx context.Context) (last pgconn.CommandTag, err error) {
	batch := &pgx.Batch{QueuedQueries: tx.queued}
	tx.queued, tx.size = nil, 0
	statements := make([]string, batch.Len())
	for i, q := range batch.QueuedQueries {
		statements[i] = q.SQL
		q.Exec(func(tag pgconn.CommandTag) error {
			last = tag
			return nil
		})
	}
	err = tx.engine.traced(ctx, strings.Join(statements, ";"), func() error {
		return asPgx(tx.conn, func(conn *pgx.Conn) error {
			if err := prepareWrites(ctx, conn, batch); err != nil {
				return err
			}
			return conn.SendBatch(ctx, batch).Close()
		})
	})
	return last, err
}

const preparedWritesKey = "prepared writes"

// prepareWrites prepares the statements that have arguments, unless the connection has its share. The
// driver's own cache would also take in those that Bun has written values into.
func prepareWrites(ctx context.Context, conn *pgx.Conn, batch *pgx.Batch) error {
	prepared, _ := conn.PgConn().CustomData()[preparedWritesKey].(map[string]bool)
	if prepared == nil {
		prepared = map[string]bool{}
		conn.PgConn().CustomData()[preparedWritesKey] = prepared
	}
	for _, q := range batch.QueuedQueries {
		if q.Arguments == nil || prepared[q.SQL] || len(prepared) >= maxPrepared {
			continue
		}
		if _, err := conn.Prepare(ctx, q.SQL, q.SQL); err != nil {
			return err
		}
		prepared[q.SQL] = true
	}
	return nil
}
