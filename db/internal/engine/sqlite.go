package engine

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"time"

	"github.com/uptrace/bun/dialect/sqlitedialect"
	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

// The pragmas are in the DSN so that they reach every connection.
const (
	sqlitePragmas = "_pragma=busy_timeout(10000)&_pragma=foreign_keys(1)&_pragma=synchronous(FULL)"
	readerPragmas = sqlitePragmas + "&_pragma=query_only(1)"
	writerPragmas = sqlitePragmas + "&_pragma=cache_size(-16000)&_pragma=temp_store(MEMORY)" +
		"&_pragma=wal_autocheckpoint(4000)&_pragma=journal_size_limit(67108864)"
)

func openSQLite(ctx context.Context, path string, poolSize int) (*Engine, error) {
	if err := createPrivate(path); err != nil {
		return nil, err
	}
	// As durable as fsync, and what SQLite's usual builds call. Where it is missing, fsync stays.
	_, _ = sqlite.Fdatasync(true)
	// Every process must find the same lock files.
	path, err := filepath.EvalSymlinks(path)
	if err != nil {
		return nil, err
	}
	writer, err := startWriter(ctx, path)
	if err != nil {
		return nil, fmt.Errorf("open %s: %w", path, err)
	}
	// Reads use the processor rather than wait, so more connections than this
	// would only hold more page caches.
	readers, err := sqlitePool(path, readerPragmas, min(poolSize, 2*runtime.GOMAXPROCS(0)+2))
	if err != nil {
		return nil, errors.Join(err, writer.close())
	}
	e := &Engine{pool: readers, dialect: sqliteDialect{sqlitedialect.New()}, writer: writer, path: path, slowTurns: newSlowTurns()}
	e.reads = e.newConn(route{to: readers, prepared: &preparedQueries{prepare: readers.PrepareContext}})
	writer.tx = e.newConn(route{to: writer.conn, prepared: &writer.prepared, grouped: true, behind: &writeBehind{}})
	return e, nil
}

// createPrivate makes the file readable by its owner alone; SQLite gives its
// other files the same mode.
func createPrivate(path string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	// An existing file is not opened: closing it would drop the POSIX locks
	// that this process holds on it.
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if os.IsExist(err) {
		return nil
	} else if err != nil {
		return err
	}
	return file.Close()
}

func sqlitePool(path, options string, size int) (*sql.DB, error) {
	abs, err := filepath.Abs(path)
	if err != nil {
		return nil, err
	}
	uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(abs), "/"), RawQuery: options}
	pool, err := sql.Open("sqlite", uri.String())
	if err != nil {
		return nil, err
	}
	pool.SetMaxOpenConns(size)
	pool.SetMaxIdleConns(size)
	return pool, nil
}

// useWAL retries, because SQLite does not wait for the lock that the switch
// needs, and two processes may open a new file at once.
func useWAL(ctx context.Context, writer *sql.DB) error {
	var err error
	for range 200 {
		_, err = writer.ExecContext(ctx, "PRAGMA journal_mode = WAL")
		if sqliteCode(err)&0xff != sqlite3.SQLITE_BUSY {
			break
		}
		time.Sleep(25 * time.Millisecond)
	}
	return err
}
