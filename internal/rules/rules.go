// Package rules is what every rule runs on: the environment, and a transaction
// with one timestamp, one caller and its audit events.
//
// The rules themselves are in one package a subject. A rule takes a [*Tx], so
// that several can make up one change, unless it must hash a password or call a
// provider, which never happens inside a transaction.
package rules

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/core/caller"
	"github.com/roster/roster/internal/core/jwt"
	"github.com/roster/roster/internal/core/outbound"
	"github.com/roster/roster/internal/core/passhash"
	"github.com/roster/roster/internal/core/seal"
	"github.com/roster/roster/internal/core/settings"
	"github.com/roster/roster/internal/rules/events"
)

// Env is the parts that rules use.
type Env struct {
	Store     *db.Store
	Settings  *settings.Settings
	Providers []*Provider
	Hasher    *passhash.Hasher
	Sealer    *seal.Sealer
	Outbound  *outbound.Client
	Log       *slog.Logger
	Clock     func() time.Time
	// SigningKey is for the signing package.
	SigningKey *jwt.KeyCache
	// Observe, if set, is told the action of each audit event once it is committed.
	Observe func(events.Action)
	// Enqueued, if set, is told the kind of each message for the outbox once it is committed.
	Enqueued func(kind string)
	// Committed, if set, is told of each commit that has audit events.
	Committed func()
	// Publisher, if set, passes events on to the webhooks.
	Publisher *Publisher
}

// Now returns the time at the precision that both databases store.
func (e *Env) Now() time.Time { return e.Clock().UTC().Truncate(time.Microsecond) }

// Liveness says which sessions are live at a time.
func (e *Env) Liveness(now time.Time) db.Liveness {
	return db.Liveness{Now: now, SeenSince: now.Add(-e.Settings.SessionIdleTimeout)}
}

// Tx is one change.
type Tx struct {
	*db.Tx
	*Env
	// Ctx is the context that the change runs in, for its repositories.
	Ctx    context.Context
	Now    time.Time
	Caller *caller.Caller

	effects *effects
}

// effects wait for the end of the transaction.
type effects struct {
	events    []Recorded
	actions   []events.Action
	committed []func()
	// rereadWebhooks is set where the publisher's memory of them will not do.
	rereadWebhooks bool
	// noWebhooks is set once the transaction has read that none is enabled, which no other can then change.
	noWebhooks bool
	// staged is set in a step of a staged import, whose events wait.
	staged bool
}

// Change runs fn in a transaction as the context's caller. If fn fails nothing
// changes, unless its error comes from [Keep]. fn may run more than once: see
// [db.Store.Write] and [Publisher].
func (e *Env) Change(ctx context.Context, fn func(*Tx) error) error {
	var done *effects
	var refusal error
	var rereadWebhooks bool
	change := func(dbTx *db.Tx) error {
		done, refusal = &effects{rereadWebhooks: rereadWebhooks}, nil
		tx := &Tx{Tx: dbTx, Env: e, Ctx: ctx, Now: e.Now(), Caller: caller.From(ctx), effects: done}
		err := fn(tx)
		if k, ok := errors.AsType[kept](err); ok {
			refusal = k.error
		} else if err != nil {
			return err
		}
		return tx.flushEvents()
	}
	err := e.Store.Write(ctx, change)
	if rereadWebhooks = db.WebhooksChanged(err); rereadWebhooks {
		err = e.Store.Write(ctx, change)
	}
	if err != nil {
		return err
	}
	if e.Committed != nil && len(done.actions) > 0 {
		e.Committed()
	}
	for _, action := range done.actions {
		if e.Observe != nil {
			e.Observe(action)
		}
	}
	for _, fn := range done.committed {
		fn()
	}
	return refusal
}

// Do is [Env.Change] for a function with a result.
func Do[T any](ctx context.Context, env *Env, fn func(*Tx) (T, error)) (T, error) {
	var result, none T
	err := env.Change(ctx, func(tx *Tx) (err error) {
		result, err = fn(tx)
		return err
	})
	if err != nil {
		return none, err
	}
	return result, nil
}

type kept struct{ error }

func (k kept) Unwrap() error { return k.error }

// Keep makes a transaction commit and then fail with err. It is for the record
// of a failed attempt.
func Keep(err error) error { return kept{err} }

// As returns the same transaction with another caller.
func (tx *Tx) As(c *caller.Caller) *Tx {
	other := *tx
	other.Caller = c
	return &other
}

// AsUser returns the same transaction, acting as a user who has just proved who
// they are.
func (tx *Tx) AsUser(u *db.User) *Tx {
	return tx.As(&caller.Caller{
		Origin: tx.Caller.Origin, Kind: caller.Trusted, UserID: u.ID, Name: u.Name(), Role: u.Role, Status: caller.OK,
		Scopes: caller.Scopes,
	})
}

// AfterCommit runs fn once the transaction has committed.
func (tx *Tx) AfterCommit(fn func()) { tx.effects.committed = append(tx.effects.committed, fn) }
