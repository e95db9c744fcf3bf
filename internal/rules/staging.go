package rules

import (
	"context"
	"slices"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/core/ids"
	"github.com/roster/roster/internal/core/text"
)

// Stage runs fn as one step of a [db.Staging]. Its events wait for [Env.FinishStaging].
func (e *Env) Stage(ctx context.Context, staging *db.Staging, fn func(*Tx) error) error {
	return e.Change(ctx, func(tx *Tx) error {
		tx.effects.staged = true
		return tx.Tx.Stage(ctx, staging, func() error { return fn(tx) })
	})
}

// StageNextEvents makes the events that follow in this transaction come after those that are staged.
func (tx *Tx) StageNextEvents() error {
	err := tx.flushEvents()
	tx.effects.staged = true
	return err
}

// FinishStaging removes what an import has staged and not revealed, or else publishes the
// events that still wait. The caller must have the import lock.
func (e *Env) FinishStaging(ctx context.Context) error {
	hidden, waiting, err := e.Store.Staged.Pending(ctx)
	if err != nil || (!hidden && !waiting) {
		return err
	}
	return db.InSteps(ctx, func(size int) (bool, error) {
		return Do(ctx, e, func(tx *Tx) (more bool, err error) {
			if hidden {
				return tx.Staged.Discard(ctx, size)
			}
			return tx.publishStaged(size)
		})
	})
}

// ClearUpInterruptedImport is [Env.FinishStaging] for an import that has died.
func (e *Env) ClearUpInterruptedImport(ctx context.Context) error {
	hidden, waiting, err := e.Store.Staged.Pending(ctx)
	if err != nil || (!hidden && !waiting) {
		return err
	}
	unlock, err := e.Store.LockImports(ctx, false)
	if unlock == nil {
		return err
	}
	defer unlock()
	if err := e.FinishStaging(ctx); err != nil {
		return err
	}
	e.Log.InfoContext(ctx, "an interrupted import is cleared up", "imported", !hidden)
	return nil
}

// publishStaged moves some of the waiting events to the audit log and the webhooks. They
// get the present time, so that a reader who follows the log by id misses none.
func (tx *Tx) publishStaged(limit int) (more bool, err error) {
	waiting, err := tx.Staged.TakeEvents(tx.Ctx, limit)
	if err != nil {
		return false, err
	}
	tx.WebhooksChanged() // so that this does not run again
	for events := range slices.Chunk(waiting, eventBatch) {
		users, err := tx.targetsOf(events)
		if err != nil {
			return false, err
		}
		for _, event := range events {
			event.ID, event.CreatedAt = ids.AuditEvent.New(tx.Now), tx.Now
			target := text.OrEmpty(event.TargetID)
			user := users[target]
			if ids.KindOf(target) == ids.User && user == nil { // purged meanwhile
				event.TargetName, event.Changes = nil, db.EmptyJSON
			}
			if err := tx.add(Recorded{AuditEvent: event, User: user}); err != nil {
				return false, err
			}
		}
	}
	return len(waiting) == limit, tx.Analyze(tx.Ctx)
}

// targetsOf returns the users whom the events are about. Only webhooks need more than their ids.
func (tx *Tx) targetsOf(events []*db.AuditEvent) (map[string]*db.User, error) {
	enabled, err := tx.Webhooks.Enabled(tx.Ctx)
	if err != nil {
		return nil, err
	}
	only := db.Columns()
	if len(enabled) > 0 {
		only = db.Whole
	}
	targets := make([]string, len(events))
	for i, event := range events {
		targets[i] = text.OrEmpty(event.TargetID)
	}
	found, err := tx.Users.PartialByIDs(tx.Ctx, targets, only)
	users := make(map[string]*db.User, len(found))
	for _, user := range found {
		users[user.ID] = user
	}
	return users, err
}
