package transfer

import (
	"context"
	"crypto/rand"
	"slices"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/rules"
	"github.com/roster/roster/internal/rules/events"
)

const (
	// largeImport is how many new users and groups make an import worth staging, and the
	// database's statistics worth renewing.
	largeImport = 1000
	// From manyUpdates on, which take about half a second, they are queued beside a server.
	manyUpdates = 500
	// maxHeldUpdates bounds the records for existing users that are kept in memory.
	maxHeldUpdates = 10_000
)

// commit writes the records that change something, all or none. Those for existing users come last,
// since sign-ins must wait from then until the end: those users' own, and on SQLite everyone's.
func (im *importer) commit(ctx context.Context) (err error) {
	served, err := im.env.Store.Served(ctx)
	if err != nil {
		return err
	}
	if served && im.updates.count >= manyUpdates {
		im.queueID = rand.Text()
	}
	var counts Counts
	large := im.report.Created+im.report.GroupsCreated >= largeImport
	if served && im.env.Store.HasOneWriter() && (large || im.queueID != "") {
		counts, err = im.writeInSteps(ctx)
	} else {
		counts, err = im.writeAtOnce(ctx, served)
	}
	if err != nil {
		return err
	}
	if im.report.Counts = counts; im.queueID != "" {
		im.finishOwn(ctx)
	}
	if large {
		if err := im.env.Store.CompactSearchIndex(ctx); err != nil {
			im.env.Log.WarnContext(ctx, "the search index was not compacted after an import", "error", err)
		}
	}
	return nil
}

func (im *importer) newWritingPass(tx *rules.Tx) *pass {
	p := im.newPass(tx)
	p.writes, p.counts, p.insertUsers, p.last = true, im.kept, p.insertWithIndexes, im.updates
	if im.queueID != "" {
		p.holdsUpdates, p.last = true, selection{maxHeld: maxHeldUpdates}
	}
	return p
}

func (im *importer) writeAtOnce(ctx context.Context, served bool) (Counts, error) {
	return rules.Do(db.Large(ctx), im.env, func(tx *rules.Tx) (Counts, error) {
		p := im.newWritingPass(tx)
		load := db.Load{Adding: im.report.Created, Served: served}
		err := tx.Users.BulkLoad(tx.Ctx, load, func(insert db.UserInserter) error {
			p.insertUsers = insert
			return p.eachEarlyBatch(p.write)
		})
		if err == nil {
			err = p.writeUpdates()
		}
		if err == nil {
			err = p.conclude()
		}
		return p.counts, err
	})
}

// eachEarlyBatch gives use the records that hold up no sign-in: the additions, and updates to be queued.
func (p *pass) eachEarlyBatch(use func([]*draft) error) error {
	if err := p.eachBatchOf(&p.additions, "Writing", use); err != nil || p.queueID == "" {
		return err
	}
	return p.eachBatchOf(&p.updates, "Queueing", use)
}

// writeInSteps stages the new users. Changes to those who exist cannot be hidden, so they
// are queued, or wait for the transaction that reveals the rest.
func (im *importer) writeInSteps(ctx context.Context) (Counts, error) {
	p := im.newWritingPass(im.rehearsal(ctx))
	p.holdsUpdates = true
	var staging db.Staging
	err := p.stageAll(ctx, &staging)
	if err == nil {
		counts := p.counts
		err = im.env.Change(ctx, func(tx *rules.Tx) error {
			p.tx, p.counts = tx, counts
			tx.WebhooksChanged() // so that this does not run again
			if err := tx.Reveal(ctx, &staging); err != nil {
				return err
			}
			if err := p.writeUpdates(); err != nil {
				return err
			}
			if err := tx.StageNextEvents(); err != nil { // the summary is the import's last event
				return err
			}
			return p.conclude()
		})
	}
	if im.OnProgress != nil && err == nil {
		im.OnProgress("Recording the events", 0)
	}
	if err := im.env.FinishStaging(ctx); err != nil {
		im.env.Log.WarnContext(ctx, "the server will clear up after this import", "error", err)
	}
	if db.IsMissingParent(err) { // a group was deleted
		err = errUsersChanged
	}
	return p.counts, err
}

func (p *pass) insertWithIndexes(users ...*db.User) error {
	return p.tx.Users.Insert(p.tx.Ctx, users...)
}

// writeUpdates follows the early batches.
func (p *pass) writeUpdates() error {
	if p.counts.Created >= largeImport {
		if err := p.tx.Analyze(p.tx.Ctx); err != nil {
			return err
		}
	}
	p.holdsUpdates = false
	p.insertUsers = p.insertWithIndexes // for a user who was purged after the check
	return p.eachBatchOf(&p.last, "Updating", p.write)
}

func (p *pass) stageAll(ctx context.Context, staging *db.Staging) error {
	var pace db.Pace
	var waiting []*draft
	step := func() error {
		drafts := waiting[:min(len(waiting), pace.Size())]
		waiting = waiting[len(drafts):]
		return pace.Step(ctx, func() error {
			return p.env.Stage(ctx, staging, func(tx *rules.Tx) error {
				p.tx = tx
				return p.writeBatches(drafts)
			})
		})
	}
	err := p.eachEarlyBatch(func(batch []*draft) (err error) {
		// A short batch has large records, which must not pile up in memory.
		for waiting = append(waiting, batch...); err == nil && len(waiting) > 0 &&
			(len(waiting) >= pace.Size() || len(batch) < batchRecords); {
			err = step()
		}
		return err
	})
	for err == nil && len(waiting) > 0 {
		err = step()
	}
	return err
}

func (p *pass) writeBatches(drafts []*draft) error {
	for batch := range slices.Chunk(drafts, batchRecords) {
		if err := p.write(batch); err != nil {
			return err
		}
	}
	return nil
}

// conclude does what belongs just before the commit. Binding a provider any earlier would
// hold up its logins on PostgreSQL.
func (p *pass) conclude() error {
	tx := p.tx
	for provider, issuer := range p.toBind {
		if bound, err := tx.ProviderBindings.Bind(tx.Ctx, provider, issuer, false); err != nil {
			return err
		} else if bound != issuer {
			return errUsersChanged
		}
	}
	summary := events.Import{
		Format: p.file.Format(), Created: p.counts.Created, Updated: p.counts.Updated, Skipped: p.report.Invalid,
	}
	if p.queueID != "" {
		return p.commitQueue(summary)
	}
	return tx.Audit(events.UsersImported.With(summary), nil)
}
