// Package transfer moves users in and out of Roster, for the command line and
// over HTTP, with the caller's rights, reading and writing as a stream.
//
// An import checks its file without a transaction, hashes any clear passwords,
// and then writes, all or nothing, the records that change something. It plans
// those again, since the database may have changed.
package transfer

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"
	_ "time/tzdata" // the time zone option must work where the system has no zones

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/core/caller"
	"github.com/roster/roster/internal/core/fault"
	"github.com/roster/roster/internal/rules"
	"github.com/roster/roster/internal/rules/account/accounts"
	"github.com/roster/roster/internal/transfer/format"
)

// Options say how to import.
type Options struct {
	format.Options
	// TimeZone names the zone of times without an offset, such as Europe/Berlin.
	TimeZone string
	DryRun   bool
	// Update changes the users who are there already, but never their passwords.
	Update bool
	// SkipInvalid imports the valid records of a file that has problems.
	SkipInvalid bool
	// Hashers is how many clear passwords are hashed at once; at least one.
	Hashers int
	// OnProblem, if set, hears of every problem, also those beyond a report's limit.
	OnProblem func(format.Problem)
	// OnProgress, if set, hears how much of a step is done, from 0 to 1.
	OnProgress func(step string, done float64)
}

type importer struct {
	Options
	env     *rules.Env
	file    *format.File
	scratch *db.Scratch
	report  *Report
	// The check finds the new users and groups, the users to change, and the passwords to hash.
	additions, updates selection
	toHash             recordSet
	// kept counts the records that the check found to change nothing.
	kept Counts
	// queueID is set if the updates are queued.
	queueID string
}

// errUsersChanged rolls back an import in which writing met a problem that the check did not.
var errUsersChanged = fault.New(fault.Conflict,
	"The users changed while the file was imported, so nothing was written. Import it again.")

// Import brings in the users of an export, as the context's caller. Problems in
// records are in the report and are no error; a file that cannot be read to its
// end, or that asks for more than the caller may do, is. Then nothing is written.
func Import(ctx context.Context, env *rules.Env, inputs []format.Input, options Options) (*Report, error) {
	im := &importer{Options: options, env: env, report: newReport(options.DryRun)}
	im.additions.maxHeld, im.updates.maxHeld = largeImport, maxHeldUpdates
	err := im.run(ctx, inputs)
	if r := im.report; r.differing > 0 {
		r.note(fmt.Sprintf("Users who are in Roster already but differ from the file: %d, the first at line %d. "+
			"Only an update changes them.", r.differing, r.firstDiffering))
	}
	if problem, ok := errors.AsType[format.Problem](err); ok {
		err = fault.New(fault.BadUserInput, "%s", problem.Error())
	}
	return im.report, err
}

func (im *importer) run(ctx context.Context, inputs []format.Input) (err error) {
	if err := accounts.AuthorizeImport(caller.From(ctx)); err != nil {
		return err
	}
	if im.Zone, err = time.LoadLocation(im.TimeZone); err != nil {
		return fault.Input("timeZone", "The time zone is not known. Give a name such as Europe/Berlin or UTC.")
	} else if im.TimeZone == "" {
		im.Zone = nil
	}
	im.Now = im.env.Now()
	if im.file, err = format.Open(ctx, inputs, im.Options.Options); err != nil {
		return err
	}
	defer im.file.Close()
	// A dry run waits for nobody, and may therefore meet the names of an import under way.
	if unlock, err := im.env.Store.LockImports(ctx, !im.DryRun); err != nil {
		return err
	} else if unlock != nil {
		defer unlock()
		if err := im.env.FinishStaging(ctx); err != nil { // of an import that was killed
			return err
		}
	}
	if !im.DryRun { // or what an earlier import has queued could overwrite this one's changes
		if err := awaitCommitted(ctx, im.env, true); err != nil {
			return err
		}
	}

	if err := im.check(ctx); err != nil || im.DryRun || (im.report.ProblemCount > 0 && !im.SkipInvalid) {
		return err
	}
	if r := im.report; r.Created+r.Updated+r.GroupsCreated > 0 {
		if im.scratch, err = db.OpenScratch(ctx); err != nil {
			return err
		}
		defer im.scratch.Close()
		if err := im.hashPasswords(ctx); err != nil {
			return err
		}
		if err := im.commit(ctx); err != nil {
			return err
		}
	}
	im.report.Written = true
	return nil
}

// check has a scratch of its own, whose memory is free again before the writing.
func (im *importer) check(ctx context.Context) (err error) {
	if im.scratch, err = db.OpenScratch(ctx); err != nil {
		return err
	}
	defer im.scratch.Close()
	r := im.report
	p := im.newPass(im.rehearsal(ctx))
	err = p.eachBatch("Checking", func(int) bool { return true }, p.check)
	r.Format, r.Counts = im.file.Format(), p.counts
	r.Ignored, r.Mapping = append(r.Ignored, im.file.Ignored()...), append(r.Mapping, im.file.Mapping()...)
	r.Warnings = append(r.Warnings, im.file.Warnings()...)
	r.Notes = slices.Insert(r.Notes, 0, im.file.Notes()...)
	return err
}

// rehearsal is for reading and checking outside a transaction.
func (im *importer) rehearsal(ctx context.Context) *rules.Tx {
	return &rules.Tx{Tx: im.env.Store.Rehearsal(), Env: im.env, Ctx: ctx, Now: im.env.Now(), Caller: caller.From(ctx)}
}

func (im *importer) progress(step string) {
	if im.OnProgress != nil {
		im.OnProgress(step, im.file.Progress())
	}
}
