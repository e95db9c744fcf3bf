package rules

import (
	"context"
	"sync/atomic"

	"github.com/roster/roster/db"
)

// fewEvents is the most that a change stores on the assumption that the webhooks are as last read.
const fewEvents = 20

// Recorded is an audit event of the present change.
type Recorded struct {
	*db.AuditEvent
	// User is the event's target, if that is a user.
	User *db.User
}

// Publisher passes each change's events on to the webhooks, inside its transaction.
//
// It remembers the enabled webhooks, so that a change needs no query for them. The statement that stores the
// events checks that memory, and if another process has changed the webhooks, the change runs again.
type Publisher struct {
	// Queue is given the enabled webhooks, of which there is at least one. It may record more events.
	Queue func(tx *Tx, enabled []*db.Webhook, batch []Recorded) error
	known atomic.Pointer[[]*db.Webhook]
}

// Load reads the enabled webhooks, and remembers them.
func (p *Publisher) Load(ctx context.Context, r *db.Repos) ([]*db.Webhook, error) {
	enabled, err := r.Webhooks.Enabled(ctx)
	if err == nil {
		p.known.Store(&enabled)
	}
	return enabled, err
}

// Current is Load, except that it makes no query if there were none when last read.
func (p *Publisher) Current(ctx context.Context, r *db.Repos) ([]*db.Webhook, error) {
	if known := p.known.Load(); known != nil && len(*known) == 0 {
		return nil, nil
	}
	return p.Load(ctx, r)
}

// WebhooksChanged has the transaction read the webhooks afresh, since it has changed one.
func (tx *Tx) WebhooksChanged() { tx.effects.rereadWebhooks, tx.effects.noWebhooks = true, false }

// publish stores events, and queues their deliveries.
func (tx *Tx) publish(batch []Recorded) (err error) {
	rows := make([]*db.AuditEvent, len(batch))
	for i, event := range batch {
		rows[i] = event.AuditEvent
	}
	if tx.effects.staged {
		return tx.Staged.AddEvents(tx.Ctx, rows)
	}
	p := tx.Publisher
	if p == nil || tx.effects.noWebhooks {
		return tx.AuditEvents.Insert(tx.Ctx, rows...)
	}
	var enabled []*db.Webhook
	if known := p.known.Load(); known != nil && len(batch) <= fewEvents && !tx.effects.rereadWebhooks {
		enabled = *known
		err = tx.AuditEvents.InsertIfWebhooksAre(tx.Ctx, enabled, rows...)
	} else if enabled, err = p.Load(tx.Ctx, tx.Repos); err == nil {
		tx.effects.rereadWebhooks = true // a long change must not run again
		tx.effects.noWebhooks = len(enabled) == 0
		err = tx.AuditEvents.Insert(tx.Ctx, rows...)
	}
	if err != nil || len(enabled) == 0 {
		return err
	}
	return p.Queue(tx, enabled, batch)
}
