package db

import (
	"context"
	"errors"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/engine"
)

// Staging is a large import into SQLite while a server uses it. SQLite has one writer, so
// the import commits in many short steps, and is still all or nothing:
//
//  1. Each step stores users and groups, and lists them in staged_users and staged_groups.
//     No repository finds those, or what belongs to them. Their events wait in staged_events.
//     A step may also store [QueuedUpdate]s, which are hidden while there is no [CommittedImport].
//  2. One transaction empties the two lists, which makes everything appear at once.
//  3. Further steps move the events to the audit log.
//
// If the import dies, whoever next has the import lock removes what is listed or, if
// nothing is, moves the remaining events.
type Staging struct{ counters counters }

// stagedModel is a model that a [Staging] can hide.
type stagedModel interface {
	// unstaged is the condition, for the alias t, that the row is not hidden.
	unstaged() string
}

func userUnstaged(alias string) string { return alias + ".seq NOT IN (SELECT seq FROM staged_users)" }

func ownerUnstaged(userID string) string {
	return "EXISTS (SELECT 1 FROM users AS owner WHERE owner.id = " + userID + " AND " + userUnstaged("owner") + ")"
}

func (*User) unstaged() string      { return userUnstaged("t") }
func (*Group) unstaged() string     { return "t.id NOT IN (SELECT id FROM staged_groups)" }
func (*Identity) unstaged() string  { return ownerUnstaged("t.user_id") }
func (*Subdomain) unstaged() string { return ownerUnstaged("t.user_id") }
func (*Wallet) unstaged() string    { return ownerUnstaged("t.user_id") }
func (*WalletEntry) unstaged() string {
	return ownerUnstaged("(SELECT user_id FROM wallets WHERE id = t.wallet_id)")
}

// hideStaged is the query modifier that leaves out the staged rows of a model.
func hideStaged[T any](q *bun.SelectQuery) *bun.SelectQuery {
	if model, ok := any((*T)(nil)).(stagedModel); ok && engine.IsSQLite(q) {
		return q.Where(model.unstaged())
	}
	return q
}

// MarkServing tells imports that this process answers requests, until the store is closed.
func (s *Store) MarkServing(ctx context.Context) error { return s.engine.MarkServing(ctx) }

// LockImports makes imports into SQLite take turns. Without wait, unlock is nil if another
// has the lock.
func (s *Store) LockImports(ctx context.Context, wait bool) (unlock func(), err error) {
	return s.engine.LockImports(ctx, wait)
}

// Stage makes the transaction a step of the staging, and runs store. The users and groups
// that store adds stay hidden, except that it can look up the groups itself.
func (tx *Tx) Stage(ctx context.Context, s *Staging, store func() error) error {
	db := tx.Staged.db
	var last int64
	if err := db.NewSelect().Table("users").ColumnExpr("coalesce(max(seq), 0)").Scan(ctx, &last); err != nil {
		return err
	}
	tx.Groups.staging = true
	if err := store(); err != nil {
		return err
	}
	s.counters.take(tx.Users.counters)
	if err := db.Script(ctx, "INSERT INTO staged_users SELECT seq FROM users WHERE seq > ?", last); err != nil {
		return err
	}
	return refreshStatistics(ctx, db)
}

// Reveal makes all that is staged appear, with this transaction's commit.
func (tx *Tx) Reveal(ctx context.Context, s *Staging) error {
	tx.Users.counters.addAll(&s.counters)
	return tx.Staged.db.Script(ctx, "DELETE FROM staged_users; DELETE FROM staged_groups")
}

// stagedEvent is an audit event that waits. Seq keeps their order.
type stagedEvent struct {
	bun.BaseModel `bun:"table:staged_events,alias:t"`
	AuditEvent    `bun:"embed:"`

	Seq int64 `bun:",pk,autoincrement"`
}

// Staged is the repository of what a [Staging] has stored.
type Staged struct{ db *engine.Conn }

// Pending reports whether there are hidden rows, and whether events wait.
func (r Staged) Pending(ctx context.Context) (rows, events bool, err error) {
	if r.db.Postgres() {
		return false, false, nil
	}
	err = r.db.NewSelect().ColumnExpr(`EXISTS (SELECT 1 FROM staged_users) OR EXISTS (SELECT 1 FROM staged_groups)
		OR (EXISTS (SELECT 1 FROM queued_updates) AND NOT EXISTS (SELECT 1 FROM committed_imports))`).
		ColumnExpr("EXISTS (SELECT 1 FROM staged_events)").Scan(ctx, &rows, &events)
	return rows, events, err
}

// requireNone refuses while an import is unfinished.
func (r Staged) requireNone(ctx context.Context) error {
	rows, events, err := r.Pending(ctx)
	if rows || events {
		return errors.New("an import is under way or was interrupted; " +
			"leave the server running until it logs that the import is cleared up, and try again")
	}
	return err
}

// AddEvents stores events that wait.
func (r Staged) AddEvents(ctx context.Context, events []*AuditEvent) error {
	rows := make([]*stagedEvent, len(events))
	for i, event := range events {
		rows[i] = &stagedEvent{AuditEvent: *event}
	}
	return exec(ctx, r.db.NewInsert().Model(&rows).ExcludeColumn("seq").Returning("NULL"))
}

// TakeEvents removes and returns the oldest of the events that wait.
func (r Staged) TakeEvents(ctx context.Context, limit int) (events []*AuditEvent, err error) {
	var rows []*stagedEvent
	if err := r.db.NewSelect().Model(&rows).Order("seq").Limit(int64(limit)).Scan(ctx); err != nil || len(rows) == 0 {
		return nil, err
	}
	for _, row := range rows {
		events = append(events, &row.AuditEvent)
	}
	return events, exec(ctx, r.db.NewDelete().Table("staged_events").Where("seq <= ?", rows[len(rows)-1].Seq))
}

// Discard removes some of what is hidden, and reports whether there may be more. The events
// go first, since events without hidden rows count as those of a finished import.
func (r Staged) Discard(ctx context.Context, limit int) (more bool, err error) {
	if _, err := r.db.NewTruncateTable().Table("staged_events").Exec(ctx); err != nil {
		return false, err
	}
	for _, staged := range []struct{ table, list, key string }{
		{"users", "staged_users", "seq"}, {"user_groups", "staged_groups", "id"},
	} {
		some := r.db.NewSelect().Table(staged.list).Column(staged.key).Order(staged.key).Limit(int64(limit))
		if err := exec(ctx, r.db.NewDelete().Table(staged.table).Where(staged.key+" IN (?)", some)); err != nil {
			return false, err
		}
		n, err := affected(ctx, r.db.NewDelete().Table(staged.list).Where(staged.key+" IN (?)", some))
		if n > 0 || err != nil {
			return true, err
		}
	}
	some := r.db.NewSelect().Table("queued_updates").ColumnExpr("rowid").Limit(int64(limit))
	n, err := affected(ctx, r.db.NewDelete().Table("queued_updates").Where("rowid IN (?)", some).
		Where("import_id NOT IN (SELECT id FROM committed_imports)"))
	return n > 0, err
}
