package db

import (
	"context"
	"math/rand/v2"
	"time"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/db/internal/paging"
	"github.com/roster/roster/internal/core/fault"
)

// Webhook is an address that is told of audit events.
type Webhook struct {
	bun.BaseModel `bun:"table:webhooks,alias:t"`

	ID             string `bun:"id,pk"`
	URL            string `bun:"url"`
	Events         List[string]
	Description    *string
	Enabled        bool
	DisabledReason *string
	// Both secrets are sealed. Secret is nil once the secret key was lost.
	Secret          *string
	OldSecret       *string
	OldSecretExpiry *time.Time
	// AdminID is the admin on whose rights the webhook receives data; nil for the operator.
	AdminID *string
	// Revision is a random number that is new after each change.
	Revision  int64
	CreatedAt time.Time
}

// IsNode marks the webhook as something that the API's node field can fetch.
func (*Webhook) IsNode() {}

// Patterns returns the events as the API lists them.
func (w *Webhook) Patterns() []string { return w.Events }

// Webhooks is the repository of webhooks.
type Webhooks struct{ idTable[Webhook] }

// All returns every webhook, oldest first.
func (r Webhooks) All(ctx context.Context) ([]*Webhook, error) {
	return r.all(ctx, r.newSelect().Order("id"))
}

// Enabled returns the webhooks that are switched on.
func (r Webhooks) Enabled(ctx context.Context) ([]*Webhook, error) {
	return engine.SelectPrepared[Webhook](ctx, r.db, "enabled webhooks", func([]any) *bun.SelectQuery {
		return r.newSelect().Where("enabled").Order("id")
	})
}

// enabledRevisions is [revisionsOf] the enabled webhooks, in SQL.
const enabledRevisions = "(SELECT coalesce(sum(revision), 0) FROM webhooks WHERE enabled)"

// revisionsOf differs for any two sets of webhooks, and after each change to one.
func revisionsOf(webhooks []*Webhook) (sum int64) {
	for _, w := range webhooks {
		sum += w.Revision
	}
	return sum
}

// Page returns a page of webhooks, oldest first.
func (r Webhooks) Page(ctx context.Context, w Window) (*Page[Webhook], error) {
	order := paging.ByID("webhooks", false, func(w *Webhook) string { return w.ID })
	return paging.List[Webhook]{DB: r.db, Select: r.newSelect, Order: order}.Page(ctx, w)
}

// LockAll waits for the transactions that have looked at the webhooks, and makes later ones wait for this one.
// So none can commit an event after this one has committed, and yet not know what it changed.
func (r Webhooks) LockAll(ctx context.Context) error {
	if !r.db.Postgres() {
		return nil
	}
	// Every change waits behind this lock, so it must not itself wait for a long one.
	err := r.db.Script(ctx, "SET LOCAL lock_timeout = '700ms'; LOCK TABLE webhooks IN ACCESS EXCLUSIVE MODE")
	if engine.IsLockTimeout(err) {
		return fault.New(fault.Unavailable, "An import or a backup is running. Try again when it has ended.")
	}
	return err
}

// Save stores a new or changed webhook, with a new revision.
func (r Webhooks) Save(ctx context.Context, w *Webhook) error {
	w.Revision = 1 + rand.Int64N(1<<52) // their sum must not overflow
	return exec(ctx, r.db.NewInsert().Model(w).On("CONFLICT (id) DO UPDATE").Returning("NULL"))
}
