package db

import (
	"context"
	"maps"
	"slices"

	"github.com/uptrace/bun"

	"github.com/roster/roster/internal/fault"
)

// maxAttempts bounds how often a transaction that loses a race is run.
const maxAttempts = 8

// Tx is a transaction. It reads its own writes.
type Tx struct {
	Reader
	tx bun.Tx
	// counts are the changes to the counters table, written just before commit.
	counts map[string]int
}

// Write runs fn in a transaction, and commits durably unless it fails.
//
// On PostgreSQL fn runs again when it loses a race, so its own checks see the
// winner and give the same answer as if it had come second. It must therefore
// have no effect outside the transaction.
func (s *Store) Write(ctx context.Context, fn func(*Tx) error) error {
	var err error
	for range maxAttempts {
		if err = s.writeOnce(ctx, fn); !lostRace(err) {
			break
		}
	}
	if isDuplicate(err) {
		return fault.New(fault.Conflict, "Another request took the same name or key. Try again.")
	}
	return err
}

func (s *Store) writeOnce(ctx context.Context, fn func(*Tx) error) error {
	return s.writer.RunInTx(ctx, nil, func(ctx context.Context, bunTx bun.Tx) error {
		tx := &Tx{Reader: Reader{ctx: ctx, store: s, idb: bunTx, inTx: true}, tx: bunTx}
		if err := fn(tx); err != nil {
			return err
		}
		return tx.flushCounts()
	})
}

// Insert stores a model, or a pointer to a slice of them. Users go through
// [Tx.InsertUsers].
func (tx *Tx) Insert(model any) error {
	_, err := tx.idb.NewInsert().Model(model).Returning("NULL").Exec(tx.ctx)
	return err
}

// Update stores the named columns of a model. Users go through [Tx.UpdateUser].
func (tx *Tx) Update(model any, columns ...string) error {
	_, err := tx.idb.NewUpdate().Model(model).Column(columns...).WherePK().Exec(tx.ctx)
	return err
}

// Delete removes a model, and reports whether it was still there.
func (tx *Tx) Delete(model any) (bool, error) {
	result, err := tx.idb.NewDelete().Model(model).WherePK().Exec(tx.ctx)
	if err != nil {
		return false, err
	}
	n, err := result.RowsAffected()
	return n > 0, err
}

// The keys of PostgreSQL's advisory locks; the high bytes spell "Roster".
const (
	migrationLock int64 = 0x526f73746572_0001 + iota
	adminsLock
)

// LockAdmins makes the transactions that may remove an admin or an owner, or
// create the first one, take turns.
func (tx *Tx) LockAdmins() error { return tx.lock(adminsLock) }

// lock holds a lock until the transaction ends, which also works through a
// pooler and when the process dies. SQLite's writers take turns anyway.
func (tx *Tx) lock(key int64) error {
	if !tx.store.postgres {
		return nil
	}
	return tx.run(raw("SELECT pg_advisory_xact_lock(?)", key))
}

// forUpdate is the suffix that locks the rows that a SELECT returns.
func (tx *Tx) forUpdate() string {
	if tx.store.postgres {
		return " FOR NO KEY UPDATE"
	}
	return ""
}

// script runs SQL that has no placeholders, and may hold several statements.
func (tx *Tx) script(sql string) error {
	_, err := tx.tx.Tx.ExecContext(tx.ctx, sql)
	return err
}

// flushCounts takes the counters' locks last and in one order, so that they are
// held briefly and cannot deadlock.
func (tx *Tx) flushCounts() error {
	var rows []counter
	for _, name := range slices.Sorted(maps.Keys(tx.counts)) {
		if delta := tx.counts[name]; delta != 0 {
			rows = append(rows, counter{Name: name, Total: delta})
		}
	}
	if len(rows) == 0 {
		return nil
	}
	_, err := tx.idb.NewInsert().Model(&rows).On("CONFLICT (name) DO UPDATE").
		Set("total = counter.total + EXCLUDED.total").Returning("NULL").Exec(tx.ctx)
	return err
}
