package bulk

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
)

// Scratch is what an import must remember about a whole file, kept out of
// memory. It is a private SQLite database in the temporary directory that has no
// name there, so not even a killed process leaves it behind.
type Scratch struct {
	pool *sql.DB
	conn *sql.Conn
}

// OpenScratch returns an empty Scratch. Close it when done.
func OpenScratch(ctx context.Context) (*Scratch, error) {
	pool, err := sql.Open("sqlite", "")
	if err != nil {
		return nil, err
	}
	s := &Scratch{pool: pool}
	if s.conn, err = pool.Conn(ctx); err != nil {
		return nil, errors.Join(err, pool.Close())
	}
	_, err = s.conn.ExecContext(ctx, `PRAGMA journal_mode = OFF; PRAGMA cache_size = -16000;
		CREATE TABLE claims (value TEXT PRIMARY KEY, claimant INTEGER NOT NULL) WITHOUT ROWID;
		CREATE TABLE hashes (record INTEGER PRIMARY KEY, hash TEXT NOT NULL);
		BEGIN`)
	if err != nil {
		return nil, errors.Join(scratchError(err), s.Close())
	}
	return s, nil
}

// Close discards everything.
func (s *Scratch) Close() error { return errors.Join(s.conn.Close(), s.pool.Close()) }

// Claim gives each value to its claimant, unless an earlier call gave it to
// another. It returns those values, each with the one who has it.
func (s *Scratch) Claim(ctx context.Context, claims map[string]int64) (map[string]int64, error) {
	encoded, _ := json.Marshal(claims) // strings and numbers always encode
	result, err := s.conn.ExecContext(ctx, "INSERT OR IGNORE INTO claims SELECT key, value FROM json_each(?)",
		string(encoded))
	if err != nil {
		return nil, scratchError(err)
	}
	if n, err := result.RowsAffected(); err != nil || int(n) == len(claims) {
		return nil, err
	}
	return scratchPairs[string, int64](ctx, s, `SELECT c.value, c.claimant FROM json_each(?) j
		CROSS JOIN claims c ON c.value = j.key WHERE c.claimant <> j.value`, string(encoded))
}

// PutHash keeps the hash of a record's password.
func (s *Scratch) PutHash(ctx context.Context, record int, hash string) error {
	_, err := s.conn.ExecContext(ctx, "INSERT INTO hashes VALUES (?, ?)", record, hash)
	return scratchError(err)
}

// Hashes returns the hashes of those of the records that have one.
func (s *Scratch) Hashes(ctx context.Context, records []int) (map[int]string, error) {
	encoded, _ := json.Marshal(records) // numbers always encode
	return scratchPairs[int, string](ctx, s,
		"SELECT record, hash FROM hashes WHERE record IN (SELECT value FROM json_each(?))", string(encoded))
}

func scratchPairs[K comparable, V any](ctx context.Context, s *Scratch, query string, args ...any) (map[K]V, error) {
	rows, err := s.conn.QueryContext(ctx, query, args...)
	if err != nil {
		return nil, scratchError(err)
	}
	defer rows.Close()
	pairs := map[K]V{}
	for rows.Next() {
		var key K
		var value V
		if err := rows.Scan(&key, &value); err != nil {
			return nil, err
		}
		pairs[key] = value
	}
	return pairs, scratchError(rows.Err())
}

func scratchError(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("the import's working file in the temporary directory (TMPDIR): %w", err)
}
