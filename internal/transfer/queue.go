package transfer

import (
	"context"
	"fmt"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/core/caller"
	"github.com/roster/roster/internal/core/fault"
	"github.com/roster/roster/internal/core/text"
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
		updates[i] = &db.QueuedUpdate{
			ImportID: p.queueID, Number: d.source.number, Record: lines[i], CheckedEmail: text.OrEmpty(d.existing.Email),
		}
	}
	p.counts.queued += len(updates)
	return p.tx.QueuedUpdates.Insert(p.tx.Ctx, updates...)
}

// commitQueue makes the queued updates count, with this transaction's commit.
func (p *pass) commitQueue(summary events.Import) error {
	who := p.tx.Caller
	added, err := p.tx.CommittedImports.Add(p.tx.Ctx, &db.CommittedImport{
		ID: p.queueID, ActorKind: who.Kind, ActorID: who.UserID, ActorName: who.Name, ActorRole: who.Role,
		Scopes: who.Scopes, CredentialID: who.CredentialID, IP: who.IP,
		Format: summary.Format, Created: summary.Created, Updated: summary.Updated, Skipped: summary.Skipped,
		WorkedAt: p.env.Now(),
	})
	if err == nil && !added {
		return fault.New(fault.Conflict, "Another import is updating users, so nothing was written. Import the file again.")
	}
	return err
}

func callerOf(c *db.CommittedImport) *caller.Caller {
	return &caller.Caller{
		Origin: caller.Origin{IP: c.IP}, Kind: c.ActorKind, UserID: c.ActorID, Name: c.ActorName, Role: c.ActorRole,
		Status: caller.OK, Scopes: c.Scopes, CredentialID: c.CredentialID,
	}
}

// finishOwn makes the updates that this import has queued. It cannot fail, since the import is committed.
func (im *importer) finishOwn(ctx context.Context) {
	r, done := im.report, 0
	err := newFinisher(im.env, im.queueID).run(ctx, func(step stepResult) {
		r.Updated -= step.unchanged + len(step.overtaken)
		r.Unchanged += step.unchanged
		for _, o := range step.overtaken[:min(len(step.overtaken), max(0, maxNotes-len(r.Warnings)))] {
			r.Warnings = append(r.Warnings, fmt.Sprintf(
				"%q (%s) was not updated, because of a change that was made meanwhile: %s", o.user.Name(), o.user.ID, o.reason))
		}
		if done += step.taken; im.OnProgress != nil {
			im.OnProgress("Updating", float64(done)/float64(max(1, r.queued)))
		}
	})
	if err != nil && ctx.Err() == nil {
		im.env.Log.WarnContext(ctx, "the server will finish this import", "error", err)
	}
	if err != nil || done < r.queued {
		r.Warnings = append(r.Warnings, fmt.Sprintf("The import is committed, but has left %d of its updates to a server. "+
			"They are counted here as made. The event users.imported marks the end, and has the final counts.", r.queued-done))
	}
}
