package transfer

import (
	"context"
	"errors"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/core/fault"
	"github.com/roster/roster/internal/core/text"
	"github.com/roster/roster/internal/rules"
	"github.com/roster/roster/internal/rules/events"
	"github.com/roster/roster/internal/transfer/format"
)

// finisher makes the queued updates of a committed import. Each step takes its updates off the queue in
// the transaction that makes them, so any number of finishers may run, and any may be killed.
type finisher struct {
	env *rules.Env
	id  string
	// refused holds the rules' refusals, by the record's number.
	refused map[int]string
}

type stepResult struct {
	// Of the updates taken, some are unchanged: they are needless by now, or their user is deleted.
	taken, unchanged int
	overtaken        []overtakenUpdate
	more             bool
}

// overtakenUpdate is one that no longer fits: another user has taken the new address, say.
type overtakenUpdate struct {
	user   *db.User
	reason string
}

// errRefused rolls back a step, which then runs again without the update that was refused.
var errRefused = errors.New("a queued update was refused")

func newFinisher(env *rules.Env, id string) *finisher {
	return &finisher{env: env, id: id, refused: map[int]string{}}
}

// run tells done of each step once it is committed.
func (f *finisher) run(ctx context.Context, done func(stepResult)) error {
	return db.InSteps(ctx, func(size int) (more bool, err error) {
		result, err := rules.Do(ctx, f.env, func(tx *rules.Tx) (stepResult, error) {
			return f.step(tx, min(size, batchRecords))
		})
		if errors.Is(err, errRefused) {
			return true, nil
		} else if err == nil {
			done(result)
		}
		return result.more, err
	})
}

func (f *finisher) step(tx *rules.Tx, size int) (result stepResult, _ error) {
	committed, err := tx.CommittedImports.Lock(tx.Ctx, f.id)
	if committed == nil {
		return result, err
	}
	tx = tx.As(callerOf(committed))
	updates, err := tx.QueuedUpdates.Take(tx.Ctx, f.id, size)
	if err != nil {
		return result, err
	}
	if result, err = f.apply(tx, updates); err != nil {
		return result, err
	}
	committed.Updated -= result.unchanged + len(result.overtaken)
	committed.Skipped += len(result.overtaken)
	if result.taken, result.more = len(updates), len(updates) == size; result.more {
		committed.WorkedAt = f.env.Now()
		return result, tx.CommittedImports.Update(tx.Ctx, committed, "updated", "skipped", "worked_at")
	}
	if _, err := tx.CommittedImports.Delete(tx.Ctx, committed); err != nil {
		return result, err
	}
	return result, tx.Audit(events.UsersImported.With(events.Import{
		Format: committed.Format, Created: committed.Created, Updated: committed.Updated, Skipped: committed.Skipped,
	}), nil)
}

// apply plans each update anew, since its user may have changed.
func (f *finisher) apply(tx *rules.Tx, updates []*db.QueuedUpdate) (result stepResult, _ error) {
	batch, userIDs, err := draftQueued(tx, updates)
	if err != nil {
		return result, err
	}
	if _, err := tx.Users.LockAll(tx.Ctx, userIDs); err != nil {
		return result, err
	}
	stored, err := lookUp(tx.Ctx, tx.Repos, batch)
	if err != nil {
		return result, err
	}
	p := (&importer{Options: Options{Update: true}, env: f.env, report: newReport(false)}).newWritingPass(tx)
	for i, d := range batch {
		if d.existing = stored.match(d); d.existing == nil { // purged, or passed over by lookUp for its problems
			if d.existing, err = tx.Users.ByID(tx.Ctx, userIDs[i]); err != nil {
				return result, err
			}
		}
		if reason, refused := f.refused[d.source.number]; refused {
			d.fail(d.at, reason)
		}
		if err := p.applyQueued(d, updates[i].CheckedEmail, stored); fault.IsRefusal(err) {
			f.refused[d.source.number] = reasonOf(fault.As(err), d.existing)
			return result, errRefused
		} else if err != nil {
			return result, err
		}
		if d.existing != nil && len(d.problems) > 0 {
			result.overtaken = append(result.overtaken, overtakenUpdate{d.existing, d.problems[0].Message})
		} else if d.action != update {
			result.unchanged++
		}
	}
	return result, nil
}

func reasonOf(refusal *fault.Error, user *db.User) string {
	if user.IsAdmin() {
		return "they have been promoted. " + refusal.Message
	}
	return refusal.Message
}

func draftQueued(tx *rules.Tx, updates []*db.QueuedUpdate) (batch []*draft, userIDs []string, _ error) {
	lines := make([]string, len(updates))
	for i, u := range updates {
		lines[i] = u.Record
	}
	items, err := format.ReadLines(tx.Ctx, lines)
	for i, item := range items {
		batch = append(batch, newDraft(tx.Settings, tx.Now, entry{Item: item, number: updates[i].Number}))
		userIDs = append(userIDs, item.User.ID.Value)
	}
	return batch, userIDs, err
}

// applyQueued writes nothing for a draft that has problems, or whose user has been purged.
func (p *pass) applyQueued(d *draft, checkedEmail string, stored *storedValues) error {
	if d.existing == nil || len(d.problems) > 0 {
		return nil
	}
	if !d.record.Email.Set && text.OrEmpty(d.existing.Email) != checkedEmail {
		d.record.EmailVerified.Set = false // the file did not speak of this address
	}
	if err := p.planUpdate(d, stored); err != nil || len(d.problems) > 0 || d.action == keep {
		return err
	}
	if err := p.prepare(d); err != nil {
		return err
	}
	return p.update(d)
}
