package db

import (
	"context"
	"encoding/base64"
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/db/internal/where"
	"github.com/roster/roster/internal/core/fault"
	"github.com/roster/roster/internal/core/text"
)

// Commits is the set of transactions that had ended at one moment. Neither ids nor transaction numbers are in
// the order of commits on PostgreSQL, so "all after this one" would lose events. What one such set has and an
// earlier one lacks is exact, and waits for no long transaction.
type Commits struct {
	// The set has every transaction below Next, but for the Open ones.
	Next int64   `json:"n"`
	Open []int64 `json:"o,omitempty"`
}

// Has reports whether the transaction is in the set.
func (c Commits) Has(txid int64) bool { return txid < c.Next && !slices.Contains(c.Open, txid) }

// Covers reports whether the set has all that the other has.
func (c Commits) Covers(other Commits) bool {
	return other.Next <= c.Next && !slices.ContainsFunc(c.Open, other.Has)
}

// CommittedEvent is an audit event with the transaction that stored it.
type CommittedEvent struct {
	AuditEvent `bun:",extend"`
	Txid       int64
}

// Position is a reader's place among the committed events. It has read those of Seen, and is part of the way
// through the rest of Upto.
type Position struct {
	// Seen is nil for a reader who came from a list: they read on from ID, in the order of ids.
	Seen *Commits `json:"s,omitempty"`
	Upto Commits  `json:"u"`
	// Txid and ID are those of the last event read, if any.
	Txid int64  `json:"t,omitempty"`
	ID   string `json:"i,omitempty"`
}

// Cursor returns the position as [AuditEvents.Resume] takes it.
func (p Position) Cursor() string {
	encoded, _ := json.Marshal(p) // it holds only text and numbers
	return base64.RawURLEncoding.EncodeToString(encoded)
}

// maxCursor is room for a thousand open transactions.
const maxCursor = 32 << 10

// Resume returns the position that a cursor of a stream, or of [AuditEvents.Page], stands for. It goes no
// further than now.
func (r AuditEvents) Resume(cursor string, now Commits) (p Position, _ error) {
	if place, err := newestEventsFirst.PlaceOf(cursor); err == nil {
		return Position{Upto: now, ID: place.Unique.(string)}, nil
	}
	encoded, err := base64.RawURLEncoding.DecodeString(cursor)
	if err == nil && len(cursor) <= maxCursor && json.Unmarshal(encoded, &p) == nil && p.ID != "" && text.Storable(p.ID) {
		if !r.db.Postgres() { // its sets shrink when the newest events are swept
			p.Upto = Commits{Next: min(p.Upto.Next, now.Next)}
		}
		if now.Covers(p.Upto) {
			return p, nil
		}
	}
	return p, fault.Input("after", "after is not the cursor of an event in this database. Take one from auditEvents.")
}

// Commits returns the transactions that have ended.
func (r AuditEvents) Commits(ctx context.Context) (c Commits, err error) {
	if !r.db.Postgres() {
		err = r.db.NewSelect().Table("audit_events").ColumnExpr("coalesce(max(txid), 0) + 1").Scan(ctx, &c.Next)
		return c, err
	}
	var snapshot string // xmin:xmax:xip,xip
	if err := r.db.NewSelect().ColumnExpr("pg_current_snapshot()::text").Scan(ctx, &snapshot); err != nil {
		return c, err
	}
	var txids []int64
	for _, number := range strings.FieldsFunc(snapshot, func(r rune) bool { return r == ':' || r == ',' })[1:] {
		txid, err := strconv.ParseInt(number, 10, 64)
		if err != nil {
			return c, err
		}
		txids = append(txids, txid)
	}
	return Commits{Next: txids[0], Open: txids[1:]}, nil
}

// unread is the query modifier that selects the events from the position to the end of its Upto.
func (p Position) unread(q *bun.SelectQuery) *bun.SelectQuery {
	q = q.Where("txid < ?", p.Upto.Next).Apply(where.Not(where.In("txid", p.Upto.Open)))
	if p.Seen == nil {
		return q.Where("id > ?", p.ID)
	}
	ended := slices.DeleteFunc(slices.Clone(p.Seen.Open), func(txid int64) bool { return !p.Upto.Has(txid) })
	if len(ended) > 0 {
		q = q.Apply(where.Any(where.Expr("txid >= ?", p.Seen.Next), where.In("txid", ended)))
	}
	if p.ID != "" {
		return q.Where("(txid, id) > (?, ?)", p.Txid, p.ID)
	}
	return q.Where("txid >= ?", slices.Min(append(ended, p.Seen.Next)))
}

// Unread returns the next events from a position, up to the end of its Upto.
func (r AuditEvents) Unread(ctx context.Context, p Position, limit int) (found []*CommittedEvent, err error) {
	q := r.db.NewSelect().Model(&found).Apply(p.unread).Limit(int64(limit))
	if p.Seen != nil {
		q = q.Order("txid")
	}
	err = q.Order("id").Scan(ctx)
	return found, err
}

// UnreadTargets returns those of the ids that are the target of an unread event.
func (r AuditEvents) UnreadTargets(ctx context.Context, p Position, ids []string) (found []string, err error) {
	err = r.db.NewSelect().Table("audit_events").Column("target_id").Distinct().
		Apply(p.unread, where.In("target_id", ids)).Scan(ctx, &found)
	return found, err
}

// ResetForeignTransactions makes old events of those that were restored from another PostgreSQL server, whose
// transaction numbers this one has yet to reach. They would otherwise seem to be committed again.
func (s *Store) ResetForeignTransactions(ctx context.Context) error {
	const foreign = "txid >= (SELECT pg_snapshot_xmax(pg_current_snapshot())::text::bigint)"
	if !s.engine.Postgres() {
		return nil
	}
	return s.engine.Write(ctx, func(tx *engine.Conn) error {
		return exec(ctx, tx.NewUpdate().Table("audit_events").Set("txid = 0").Where(foreign))
	})
}

// Insert stores events as part of this transaction's commit.
func (r AuditEvents) Insert(ctx context.Context, events ...*AuditEvent) error {
	if r.db.Postgres() || len(events) == 0 { // the column's default names the transaction
		return r.table.Insert(ctx, events...)
	}
	var txid int64
	if err := r.db.NewSelect().ColumnExpr("?", r.txid(events[0].CreatedAt.UnixMicro())).Scan(ctx, &txid); err != nil {
		return err
	}
	return exec(ctx, r.db.NewInsert().Model(&events).Value("txid", "?", txid).Returning("NULL"))
}

// InsertIfWebhooksAre is Insert for a few events. It fails the transaction, as [WebhooksChanged] tells, unless
// these are the enabled webhooks. That takes no statement and no round trip of its own.
func (r AuditEvents) InsertIfWebhooksAre(ctx context.Context, enabled []*Webhook, events ...*AuditEvent) error {
	type key struct{}
	columns := engine.Table[AuditEvent]().Fields
	insert := func(args []any) write {
		q := r.db.NewInsert().Model(&AuditEvent{}).Returning("NULL")
		for i, f := range columns {
			q = q.Value(f.Name, "?", args[i])
		}
		revisions, now := args[len(columns)], args[len(args)-1]
		return q.Value("txid", "CASE WHEN ? = ? THEN ? END", bun.Safe(enabledRevisions), revisions, r.txid(now))
	}
	for _, event := range events {
		args := append(engine.StoredValues(event, columns), revisionsOf(enabled))
		if !r.db.Postgres() {
			args = append(args, event.CreatedAt.UnixMicro())
		}
		if err := engine.ExecPrepared(ctx, r.db, key{}, insert, args...); err != nil {
			return err
		}
	}
	return nil
}

// WebhooksChanged reports the failure of [AuditEvents.InsertIfWebhooksAre].
func WebhooksChanged(err error) bool { return engine.IsNullIn(err, "txid") }

// txid is the expression that numbers this transaction. SQLite's writers take turns, so any growing number does.
// It starts from the time, so that it also grows after a sweep or a restore.
func (r AuditEvents) txid(microseconds any) any {
	if r.db.Postgres() {
		return bun.Safe("pg_current_xact_id()::text::bigint")
	}
	return bun.SafeQuery("max(?, coalesce((SELECT max(txid) FROM audit_events), 0) + 1)", microseconds)
}
