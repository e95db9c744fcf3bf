package db

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgconn/ctxwatch"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/uptrace/bun"
	"github.com/uptrace/bun/dialect/pgdialect"
)

// cancelGrace is how long a cancelled statement, or attempt to connect, may go on.
// Stopping either costs the connection, so without it clients that hang up would
// cause a storm of new ones.
const cancelGrace = time.Second

type patientConnector struct{ driver.Connector }

func (c patientConnector) Connect(ctx context.Context) (driver.Conn, error) {
	patient, cancel := context.WithCancel(context.WithoutCancel(ctx))
	defer cancel()
	defer context.AfterFunc(ctx, func() { time.AfterFunc(cancelGrace, cancel) })()
	return c.Connector.Connect(patient)
}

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

	config.BuildContextWatcherHandler = func(conn *pgconn.PgConn) ctxwatch.Handler {
		return &pgconn.DeadlineContextWatcherHandler{Conn: conn.Conn(), DeadlineDelay: cancelGrace}
	}

	pool := sql.OpenDB(patientConnector{stdlib.GetConnector(*config)})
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

// reconnectsAfter reports whether err says that the server had ended the connection.
// It then closes the idle ones, which a restart has ended too, so that another try
// gets a new one.
func (s *Store) reconnectsAfter(err error) bool {
	if !s.postgres || !isDisconnect(err) {
		return false
	}
	s.pool.SetMaxIdleConns(0)
	s.pool.SetMaxIdleConns(s.Pool().MaxOpenConnections)
	return true
}
