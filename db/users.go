package db

import (
	"context"
	"slices"
	"time"

	"github.com/uptrace/bun"
	"github.com/uptrace/bun/schema"

	"github.com/roster/roster/db/internal/bulk"
	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/db/internal/search"
	"github.com/roster/roster/db/internal/where"
	"github.com/roster/roster/internal/core/caller"
	"github.com/roster/roster/internal/core/fold"
	"github.com/roster/roster/internal/core/sortkey"
)

// Users is the repository of users. It keeps their names, their derived columns and
// the counters in step with them.
type Users struct {
	idTable[User]
	counters *counters
	search   *search.Index
}

// ByID returns the user with the id.
func (r Users) ByID(ctx context.Context, id string) (*User, error) {
	return r.byID(ctx, id, Whole, false)
}

// PartialByID is ByID for a user who is only to be shown.
func (r Users) PartialByID(ctx context.Context, id string, only Only) (*User, error) {
	return r.byID(ctx, id, only, false)
}

// Lock is ByID, and keeps other transactions from changing the user until this one ends.
func (r Users) Lock(ctx context.Context, id string) (*User, error) {
	return r.byID(ctx, id, Whole, true)
}

// LockAll locks the users with the ids, and returns when each was last changed. It takes them in one
// order, and before any other lock, so that two changes of many users cannot deadlock.
func (r Users) LockAll(ctx context.Context, ids []string) (map[string]time.Time, error) {
	users, err := r.all(ctx, r.selectOnly(Columns("updated_at")).Apply(where.In("id", ids), r.db.ForUpdate).Order("id"))
	updatedAt := make(map[string]time.Time, len(users))
	for _, u := range users {
		updatedAt[u.ID] = u.UpdatedAt
	}
	return updatedAt, err
}

func (r Users) byID(ctx context.Context, id string, only Only, lock bool) (*User, error) {
	type key struct {
		only Only
		lock bool
	}
	return engine.Lookup[User]{
		Key: key{only, lock}, Column: "t.id", Of: func(u *User) string { return u.ID },
		Select: func() *bun.SelectQuery {
			if lock {
				return r.selectOnly(only).Apply(r.db.ForUpdate)
			}
			return r.selectOnly(only)
		},
	}.Find(ctx, r.db, id)
}

// PartialByIDs is ByIDs for users who are only to be shown.
func (r Users) PartialByIDs(ctx context.Context, ids []string, only Only) ([]*User, error) {
	return r.all(ctx, r.selectOnly(only).Apply(where.In("id", ids)))
}

func (r Users) selectOnly(only Only) *bun.SelectQuery {
	return r.db.NewSelect().Model((*User)(nil)).Column(only.names()...).Apply(hideStaged[User])
}

// ByUsername returns the user with the username.
func (r Users) ByUsername(ctx context.Context, username string) (*User, error) {
	return r.one(ctx, r.newSelect().Where("username_key = ?", fold.Key(username)))
}

// ByPubkey returns the user with the public key, in hex.
func (r Users) ByPubkey(ctx context.Context, pubkey string) (*User, error) {
	return r.one(ctx, r.newSelect().Where("pubkey = ?", pubkey))
}

// ByExternalID returns the user with the host application's key.
func (r Users) ByExternalID(ctx context.Context, externalID string) (*User, error) {
	return r.one(ctx, r.newSelect().Where("external_id = ?", externalID))
}

// BySCIMExternalID returns the user whom SCIM gave the id, even one that it no longer sees.
func (r Users) BySCIMExternalID(ctx context.Context, externalID string) (*User, error) {
	return r.one(ctx, r.newSelect().Where("scim_external_id = ?", externalID))
}

// HasActive reports whether an active user other than exceptID has the role or a
// greater one. A provider's grant that has lapsed does not count.
func (r Users) HasActive(ctx context.Context, role caller.Role, exceptID string, now time.Time) (bool, error) {
	return r.activeAdmins(role, now).Where("id <> ?", exceptID).Exists(ctx)
}

func (r Users) activeAdmins(role caller.Role, now time.Time) *bun.SelectQuery {
	return r.selectOnly(Columns()).
		Where("role_rank > 0"). // the test of the index of admins, which SQLite uses only then
		Where("role_rank >= ? AND status = 'ACTIVE'", rankOf(role)).
		Where("admin_expires_at IS NULL OR admin_expires_at > ?", now)
}

// LapsedAdmins returns the ids of some users whose provider's grant has run out.
func (r Users) LapsedAdmins(ctx context.Context, now time.Time) (ids []string, err error) {
	err = r.selectOnly(Columns()).Where("admin_expires_at <= ?", now).Limit(1000).Scan(ctx, &ids)
	return ids, err
}

// LockAdmins makes the transactions that may remove an admin or an owner, or
// create the first one, take turns.
func (r Users) LockAdmins(ctx context.Context) error { return r.db.Lock(ctx, engine.AdminsLock) }

// Insert stores new users.
func (r Users) Insert(ctx context.Context, users ...*User) error {
	if err := r.insertWithoutNames(ctx, users); err != nil {
		return err
	}
	return r.insertNames(ctx, users)
}

func (r Users) insertWithoutNames(ctx context.Context, users []*User) error {
	for _, u := range users {
		u.derive()
		u.NameSortKey, u.Tags = sortkey.Of(u.ListName()), u.tags()
		r.counters.add(u, +1)
	}
	return r.table.Insert(ctx, users...)
}

// Update stores what differs between a locked user and its changed copy.
func (r Users) Update(ctx context.Context, before, after *User) error {
	before.derive()
	after.derive()
	if name := after.ListName(); name != before.ListName() {
		before.NameSortKey, after.NameSortKey = "", sortkey.Of(name)
	}
	if !before.hasSameTagsAs(after) {
		before.Tags, after.Tags = "?", after.tags() // whatever is stored
	}
	changed := changedColumns(before, after)
	if len(changed) == 0 {
		return nil
	}
	r.counters.add(before, -1)
	r.counters.add(after, +1)
	if err := r.counters.addMemberships(ctx, after.ID, counted(after)-counted(before)); err != nil {
		return err
	}
	if err := r.updateColumns(ctx, after, changed); err != nil {
		return err
	}
	return r.updateNames(ctx, before, after)
}

// changedColumns keeps an update from rewriting the indexes of untouched columns.
func changedColumns(before, after *User) (changed []*schema.Field) {
	for _, f := range engine.Table[User]().DataFields {
		if engine.StoredValue(before, f) != engine.StoredValue(after, f) {
			changed = append(changed, f)
		}
	}
	return changed
}

// updateColumns is prepared, since every login makes an update, and the users have many indexes to plan for.
func (r Users) updateColumns(ctx context.Context, u *User, columns []*schema.Field) error {
	type key string
	var names key
	for _, f := range columns {
		names += key(f.Name + ",")
	}
	return engine.ExecPrepared(ctx, r.db, names, func(args []any) write {
		q := r.db.NewUpdate().Model((*User)(nil))
		for i, f := range columns {
			q = q.Set("? = ?", bun.Name(f.Name), args[i])
		}
		return q.Where("id = ?", args[len(columns)])
	}, append(engine.StoredValues(u, columns), u.ID)...)
}

// ReplacePasswordHash stores another hash of the same password, unless the
// password has changed meanwhile.
func (r Users) ReplacePasswordHash(ctx context.Context, userID, old, fresh string) error {
	return exec(ctx, r.db.NewUpdate().Model((*User)(nil)).Set("password_hash = ?", fresh).
		Where("id = ? AND password_hash = ?", userID, old))
}

// purgedUser is the id of a user who was removed for good.
type purgedUser struct {
	bun.BaseModel `bun:"table:purged_users,alias:t"`

	ID string `bun:"id,pk"`
}

// Delete removes a locked user; the foreign keys remove all that they own.
func (r Users) Delete(ctx context.Context, u *User) error {
	r.counters.add(u, -1)
	if err := r.counters.addMemberships(ctx, u.ID, -counted(u)); err != nil {
		return err
	}
	return exec(ctx, r.db.NewDelete().Model(u).WherePK(), r.db.NewInsert().Model(&purgedUser{ID: u.ID}).Ignore())
}

// Purged returns those of the ids that a user had who was removed for good.
func (r Users) Purged(ctx context.Context, ids ...string) (purged []string, err error) {
	for chunk := range slices.Chunk(ids, bulk.Rows) {
		var found []string
		if err := r.db.NewSelect().Model((*purgedUser)(nil)).Apply(where.In("id", chunk)).Scan(ctx, &found); err != nil {
			return nil, err
		}
		purged = append(purged, found...)
	}
	return purged, nil
}
