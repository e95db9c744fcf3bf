package transfer

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"runtime/debug"
	"slices"
	"time"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/core/caller"
	"github.com/roster/roster/internal/rules"
	"github.com/roster/roster/internal/rules/account/accounts"
	"github.com/roster/roster/internal/rules/account/recovery"
	"github.com/roster/roster/internal/transfer/format"
)

// A batch ends at so many records, or bytes of the file.
const (
	batchRecords = 500
	batchBytes   = 1 << 20
)

// pass is one run through the file against the database: the check, or the writing.
type pass struct {
	*importer
	tx          *rules.Tx
	writes      bool
	counts      Counts
	insertUsers db.UserInserter
	// With holdsUpdates, a record that changes a user is queued, or else joins those that are written last.
	holdsUpdates bool
	last         selection

	groups    map[string]*db.Group // some of those met so far, by name key
	issuers   map[string]string    // by provider
	providers map[string]bool      // those that are stored
	toBind    map[string]string    // the file's issuers, by provider
	grantable map[caller.Role]bool
	admins    accounts.AdminForecast
}

func (im *importer) newPass(tx *rules.Tx) *pass {
	return &pass{importer: im, tx: tx, groups: map[string]*db.Group{}, issuers: map[string]string{},
		providers: map[string]bool{}, toBind: map[string]string{}, grantable: map[caller.Role]bool{}}
}

// eachBatch reads and drafts the next batch of the wanted records while use works on the last.
func (p *pass) eachBatch(step string, wanted func(number int) bool, use func([]*draft) error) error {
	ctx, cancel := context.WithCancel(p.tx.Ctx)
	defer cancel()
	batches := make(chan []*draft)
	var readErr, useErr error
	now := p.tx.Now
	go func() {
		defer close(batches)
		defer func() { // outside the request's goroutine, a panic would end the server
			if cause := recover(); cause != nil {
				readErr = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
			}
		}()
		readErr = p.readBatches(ctx, now, wanted, batches)
	}()
	for batch := range batches {
		if useErr != nil {
			continue
		}
		if useErr = use(batch); useErr != nil {
			cancel()
		}
		p.progress(step)
	}
	return cmp.Or(useErr, readErr)
}

func (p *pass) readBatches(ctx context.Context, now time.Time, wanted func(int) bool, batches chan<- []*draft) error {
	var batch []*draft
	var number int
	var offset, bytes int64
	flush := func() error {
		if len(batch) > 0 {
			select {
			case batches <- batch:
			case <-ctx.Done():
			}
		}
		batch, bytes = nil, 0
		return ctx.Err()
	}
	err := p.file.Read(ctx, func(item format.Item) error {
		start := offset
		if number, offset = number+1, p.file.Offset(); !wanted(number) {
			return nil
		}
		batch = append(batch, newDraft(p.env.Settings, now, entry{item, number, offset - start}))
		if bytes += offset - start; len(batch) < batchRecords && bytes < batchBytes {
			return nil
		}
		return flush()
	})
	return cmp.Or(err, flush())
}

// check plans a batch, and reports on it.
func (p *pass) check(batch []*draft) error {
	if err := p.plan(batch); err != nil {
		return err
	}
	if err := p.findRepeats(batch); err != nil {
		return err
	}
	for _, d := range batch {
		if len(d.problems) > 0 {
			p.reject(d)
			continue
		}
		if err := p.accept(d); err != nil {
			return err
		}
		if d.action == create || d.action == update {
			if err := p.admins.Apply(p.tx, d.existing, d.user); err != nil {
				return withPosition(d, err)
			}
		}
		p.keepForWriting(d)
		if d.user != nil && len(p.report.Sample) < maxSample {
			p.report.Sample = append(p.report.Sample, sampleOf(d))
		}
	}
	return nil
}

func (p *pass) keepForWriting(d *draft) {
	switch d.action {
	case keep:
		p.kept.countUnchanged(d)
	case update:
		p.updates.add(d.source)
	default:
		p.additions.add(d.source)
	}
	if d.needsHashing() {
		p.toHash.add(d.source.number)
	}
}

func (p *pass) reject(d *draft) {
	p.report.Invalid++
	slices.SortStableFunc(d.problems, func(a, b format.Problem) int {
		return cmp.Or(a.At.Line-b.At.Line, a.At.Column-b.At.Column)
	})
	for _, problem := range d.problems {
		problem.File = d.source.File
		if p.report.addProblem(problem); p.OnProblem != nil {
			p.OnProblem(problem)
		}
	}
}

// accept counts a valid record, and sees to it that its groups exist.
func (p *pass) accept(d *draft) error {
	switch d.action {
	case create:
		p.counts.Created++
		p.countWayIn(d)
	case update:
		p.counts.Updated++
	case keep:
		p.counts.countUnchanged(d)
		return nil
	}
	if d.user != nil && d.user.IsAdmin() && (d.existing == nil || !d.existing.IsAdmin()) {
		p.counts.Admins++
	}
	return p.ensureGroups(d)
}

func (p *pass) countWayIn(d *draft) {
	if d.record.HashDropped {
		p.counts.HashesDropped++
	}
	switch ways := &p.counts.WaysIn; {
	case d.user.Status != db.Active:
	case d.user.HasPassword() || d.needsHashing():
		ways.Password++
	case recovery.UsesSSO(d.user):
		ways.SSO++
	default:
		ways.None++
	}
	for _, i := range d.identities {
		if p.env.Provider(i.Provider) == nil {
			p.report.note("Some users are linked to the provider " + i.Provider + ", which is not configured here. " +
				"Their SSO works once a provider of that name is.")
		}
	}
}

// findRepeats faults each record that has a unique value of an earlier one.
func (p *pass) findRepeats(batch []*draft) error {
	claimants := map[string]int64{}
	for _, d := range slices.Backward(batch) {
		for _, c := range d.claims {
			claimants[c.key()] = d.claimant()
		}
	}
	earlier, err := p.scratch.Claim(p.tx.Ctx, claimants)
	if err != nil {
		return err
	}
	maps.Copy(claimants, earlier)
	for _, d := range batch {
		repeated := len(d.problems)
		for _, c := range d.claims {
			first := claimants[c.key()]
			// That two records are one user goes without saying once they share a name.
			if first != d.claimant() && (c.what != sameUser || len(d.problems) == repeated) {
				d.fail(c.at, fmt.Sprintf("line %d has the same %s; remove or change one of them", uint32(first), c.what))
			}
		}
	}
	return nil
}
