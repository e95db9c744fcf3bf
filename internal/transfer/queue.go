package transfer

import (
	"context"
	"fmt"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/core/caller"
	"github.com/roster/roster/internal/rules/events"
	"github.com/roster/roster/internal/transfer/format"
)

// A change to an existing user cannot be hidden as a new user is, and sign-ins wait for the
// transaction that makes it. So beside a server, an import with many such changes only queues them,
// and commits the queue with all else. They are then made in short steps: by the import or, if it
// dies, by a server.

// mayQueue leaves out admins: whether a change to one is allowed depends on the other admins, and on
// how recent the caller's session is.
func (d *draft) mayQueue() bool { return !d.existing.IsAdmin() && !d.user.IsAdmin() }

// queued returns the record for the user whom it has matched. It lacks a role or a status that
// stays, so that it does not undo a promotion or a ban that comes before its turn.
func (d *draft) queued() *format.Record {
	r := *d.record
	r.ID, r.Role.Set, r.Wallets.Set = format.Of(d.existing.ID), false, false
	if d.user.Status == d.existing.Status {
		r.Status.Set, r.DeletedAt.Set = false, false
	}
	return &r
}

func (p *pass) enqueue(drafts []*draft) error {
	if len(drafts) == 0 {
		return nil
	}
	records := make([]*format.Record, len(drafts))
	for i, d := range drafts {
		records[i] = d.queued()
	}
	lines, err := format.Lines(records)
	if err != nil {
		return err
	}
	updates := make([]*db.QueuedUpdate, len(drafts))
	for i, d := range drafts {
		updates[i] = &db.QueuedUpdate{ImportID: p.queueID, Number: d.source.number, Record: lines[i]}
	}
	return p.tx.QueuedUpdates.Insert(p.tx.Ctx, updates...)
}

// commitQueue makes the queued updates count, with this transaction's commit.
func (p *pass) commitQueue(summary events.Import) error {
	who := p.tx.Caller
	return p.tx.CommittedImports.Insert(p.tx.Ctx, &db.CommittedImport{
		ID: p.queueID, ActorKind: who.Kind, ActorID: who.UserID, ActorName: who.Name, ActorRole: who.Role,
		Scopes: who.Scopes, CredentialID: who.CredentialID, IP: who.IP,
		Format: summary.Format, Created: summary.Created, Updated: summary.Updated, Skipped: summary.Skipped,
		WorkedAt: p.env.Now(),
	})
}

func callerOf(c *db.CommittedImport) *caller.Caller {
	return &caller.Caller{
		Origin: caller.Origin{IP: c.IP}, Kind: c.ActorKind, UserID: c.ActorID, Name: c.ActorName, Role: c.ActorRole,
		Status: caller.OK, Scopes: c.Scopes, CredentialID: c.CredentialID,
	}
}

// finishOwn makes the updates that this import has queued. It cannot fail, since the import is committed.
func (im *importer) finishOwn(ctx context.Context) {
	r, total, done := im.report, im.report.Updated, 0
	err := newFinisher(im.env, im.queueID).run(ctx, func(step stepResult) {
		for _, user := range step.overtaken {
			if r.Updated--; len(r.Warnings) < maxNotes {
				r.Warnings = append(r.Warnings, fmt.Sprintf(
					"The user %s was not updated, because of a change that was made meanwhile: %s", user.id, user.reason))
			}
		}
		if done += step.taken; im.OnProgress != nil {
			im.OnProgress("Updating", min(1, float64(done)/float64(total)))
		}
	})
	if err != nil {
		im.env.Log.WarnContext(ctx, "the server will finish this import", "error", err)
		r.Warnings = append(r.Warnings, "The import is committed, but was stopped before it had updated every user. "+
			"The server updates the rest, and then records the event users.imported.")
	}
}
