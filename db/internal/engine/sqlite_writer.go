package engine

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"runtime/debug"
	"sync"
	"time"

	sqlite3 "modernc.org/sqlite/lib"
)

// groupTime is how long a commit takes in more transactions, while any wait.
const groupTime = 10 * time.Millisecond

// beginTimeout is how long a transaction waits for those of other processes.
const beginTimeout = 10 * time.Second

// checkpointEvery is how many transactions start a checkpoint in the background.
// It is well before SQLite's own, which holds the writer up and then finds little to do.
const checkpointEvery = 150

// sqliteWriter runs transactions one after another on SQLite's one writing
// connection. Those that queue up share a commit, and so one flush to the disk.
// Each is still all or nothing, and none returns before that flush.
type sqliteWriter struct {
	pool *sql.DB
	conn *sql.Conn
	// tx is conn as the transactions see it.
	tx       *Conn
	prepared preparedQueries
	// control holds BEGIN, COMMIT and the like, which every transaction runs.
	control map[string]*sql.Stmt

	jobs, largeJobs chan *job
	checkpoint      chan struct{}
	stop            chan struct{}
	running         sync.WaitGroup
}

type job struct {
	run  func() error
	err  error
	done chan struct{}
}

type largeKey struct{}

// Large marks the transactions of a context as ones that may touch every row. On
// SQLite they share no commit, and sort in temporary files rather than in memory.
func Large(ctx context.Context) context.Context { return context.WithValue(ctx, largeKey{}, true) }

func startWriter(ctx context.Context, path string) (*sqliteWriter, error) {
	pool, err := sqlitePool(path, writerPragmas, 2) // the second makes checkpoints
	if err != nil {
		return nil, err
	}
	w := &sqliteWriter{
		pool: pool, control: map[string]*sql.Stmt{}, jobs: make(chan *job), largeJobs: make(chan *job),
		checkpoint: make(chan struct{}), stop: make(chan struct{}),
	}
	if err = useWAL(ctx, pool); err == nil {
		w.conn, err = pool.Conn(ctx)
	}
	if err != nil {
		return nil, errors.Join(err, pool.Close())
	}
	if _, err := w.conn.ExecContext(ctx, "PRAGMA busy_timeout = 0"); err != nil { // begin does the waiting
		return nil, errors.Join(err, w.conn.Close(), pool.Close())
	}
	w.prepared.prepare = w.conn.PrepareContext
	w.running.Go(w.serve)
	w.running.Go(w.makeCheckpoints)
	return w, nil
}

func (w *sqliteWriter) close() error {
	close(w.stop)
	w.running.Wait()
	// With a statement left, SQLite would keep the connection, and never move its
	// write-ahead log into the database file.
	w.prepared.empty()
	for _, stmt := range w.control {
		stmt.Close()
	}
	return errors.Join(w.conn.Close(), w.pool.Close())
}

func (e *Engine) writeSQLite(ctx context.Context, fn func(*Conn) error) error {
	w := e.writer
	j := &job{done: make(chan struct{})}
	j.run = func() error { return w.tx.route.behind.around(func() error { return fn(w.tx) }) }
	queue := w.jobs
	if ctx.Value(largeKey{}) != nil {
		queue = w.largeJobs
	}
	select {
	case queue <- j:
		<-j.done
		return j.err
	case <-ctx.Done():
		return ctx.Err()
	case <-w.stop:
		return sql.ErrConnDone
	}
}

func (w *sqliteWriter) serve() {
	for since := 0; ; {
		select {
		case first := <-w.jobs:
			since += w.finish(w.commit(first, w.jobs))
		case large := <-w.largeJobs:
			// If either pragma fails, the other way only takes more memory or time.
			_, _ = w.conn.ExecContext(context.Background(), "PRAGMA temp_store = FILE")
			since += w.finish(w.commit(large, nil))
			_, _ = w.conn.ExecContext(context.Background(), "PRAGMA temp_store = MEMORY")
		case <-w.stop:
			return
		}
		if since >= checkpointEvery {
			select {
			case w.checkpoint <- struct{}{}:
				since = 0
			default: // one is under way
			}
		}
	}
}

// finish answers a group's jobs, and returns how many they were.
func (w *sqliteWriter) finish(group []*job, err error) int {
	if err != nil {
		_ = w.exec("ROLLBACK") // SQLite may have done that by itself
	}
	for _, j := range group {
		// Even a refusal may rest on a change that is now undone.
		if err != nil {
			j.err = err
		}
		close(j.done)
	}
	return len(group)
}

func (w *sqliteWriter) makeCheckpoints() {
	for {
		select {
		case <-w.checkpoint:
			_, _ = w.pool.Exec("PRAGMA wal_checkpoint(PASSIVE)") // what it leaves, a later one does
		case <-w.stop:
			return
		}
	}
}

// commit runs first and whichever others wait meanwhile. An error fails them all.
func (w *sqliteWriter) commit(first *job, others <-chan *job) (group []*job, err error) {
	group = []*job{first}
	if err := w.begin(); err != nil {
		return group, err
	}
	started := time.Now()
	if err := first.attempt(); err != nil {
		return group, err
	}
	for time.Since(started) < groupTime {
		select {
		case j := <-others:
			group = append(group, j)
			if err := w.within(j); err != nil {
				return group, err
			}
		default:
			return group, w.exec("COMMIT")
		}
	}
	return group, w.exec("COMMIT")
}

// begin waits for other processes' transactions. SQLite itself would soon try only ten
// times a second, and so miss the short pauses of an import.
func (w *sqliteWriter) begin() error {
	for deadline := time.Now().Add(beginTimeout); ; time.Sleep(time.Millisecond) {
		err := w.exec("BEGIN IMMEDIATE")
		if sqliteCode(err)&0xff != sqlite3.SQLITE_BUSY || time.Now().After(deadline) {
			return err
		}
	}
}

// within runs a job so that its own failure leaves the rest of the group standing.
func (w *sqliteWriter) within(j *job) error {
	if err := w.exec("SAVEPOINT job"); err != nil {
		return err
	}
	if j.err = j.attempt(); j.err != nil {
		// After a full disk and the like, the savepoint is gone with the transaction.
		if err := w.exec("ROLLBACK TO job"); err != nil {
			return fmt.Errorf("%w, after a transaction in the same commit failed: %s", sql.ErrTxDone, j.err.Error())
		}
	}
	return w.exec("RELEASE job")
}

func (j *job) attempt() (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	return j.run()
}

func (w *sqliteWriter) exec(statement string) (err error) {
	stmt := w.control[statement]
	if stmt == nil {
		if stmt, err = w.conn.PrepareContext(context.Background(), statement); err != nil {
			return err
		}
		w.control[statement] = stmt
	}
	_, err = stmt.Exec()
	return err
}
