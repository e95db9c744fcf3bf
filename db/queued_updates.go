package db

import (
	"context"
	"time"

	"github.com/uptrace/bun"

	"github.com/roster/roster/internal/core/caller"
)

// QueuedUpdate is a change to an existing user that an import has yet to make. It counts once the
// import is a [CommittedImport].
type QueuedUpdate struct {
	bun.BaseModel `bun:"table:queued_updates,alias:t"`

	ImportID string `bun:",pk"`
	// Number is the record's in its file.
	Number int `bun:",pk"`
	// Record is a line of a JSONL export.
	Record string
	// CheckedEmail is the address that the user had when the update was queued, or empty.
	CheckedEmail string
}

// QueuedUpdates is the repository of queued updates.
type QueuedUpdates struct{ table[QueuedUpdate] }

// Take removes and returns the first of an import's updates. Lock the import first.
func (r QueuedUpdates) Take(ctx context.Context, importID string, limit int) ([]*QueuedUpdate, error) {
	first, err := r.all(ctx, r.newSelect().Where("import_id = ?", importID).Order("number").Limit(int64(limit)))
	if err != nil || len(first) == 0 {
		return nil, err
	}
	return first, exec(ctx, r.db.NewDelete().Model((*QueuedUpdate)(nil)).
		Where("import_id = ? AND number BETWEEN ? AND ?", importID, first[0].Number, first[len(first)-1].Number))
}

// CommittedImport is an import that can no longer fail, and whose queued updates are still to be made.
// There is at most one.
type CommittedImport struct {
	bun.BaseModel `bun:"table:committed_imports,alias:t"`

	ID string `bun:"id,pk"`

	// The caller who started it.
	ActorKind    caller.Kind
	ActorID      string
	ActorName    string
	ActorRole    caller.Role
	Scopes       List[caller.Scope]
	CredentialID string
	IP           string `bun:"ip"`

	// What its last audit event will say.
	Format                    string
	Created, Updated, Skipped int

	// WorkedAt is the time of its latest step.
	WorkedAt time.Time
}

// CommittedImports is the repository of committed imports.
type CommittedImports struct{ idTable[CommittedImport] }

// Current returns the one, or nil.
func (r CommittedImports) Current(ctx context.Context) (*CommittedImport, error) {
	return r.one(ctx, r.newSelect())
}

// Add stores an import, and reports false if there is one already.
func (r CommittedImports) Add(ctx context.Context, c *CommittedImport) (bool, error) {
	n, err := affected(ctx, r.db.NewInsert().Model(c).Ignore().Returning("NULL"))
	return n > 0, err
}
