package db

import (
	"context"
	"slices"
	"strings"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/internal/core/mailbox"
)

// userName is an entry in the one namespace of usernames and emails. Its key is
// [mailbox.NameKey], except for the second of two [Namesakes].
type userName struct {
	bun.BaseModel `bun:"table:user_names,alias:t"`

	NameKey string `bun:",pk"`
	UserID  string
}

// ByName returns the user whose username or email is too like the name for the two to
// coexist. That is whom the name means at login, and proves nothing.
func (r Users) ByName(ctx context.Context, name string) (*User, error) {
	for _, key := range mailbox.Spellings(name) {
		found, err := engine.SelectPrepared[User](ctx, r.db, "user by name", func(args []any) *bun.SelectQuery {
			return r.newSelect().Where("id = (SELECT user_id FROM user_names WHERE name_key = ?)", args...)
		}, key)
		if len(found) > 0 {
			return found[0], err
		} else if unlessMissing(err) != nil {
			return nil, err
		}
	}
	return nil, nil
}

// ByEmail returns the user whose address is the same mailbox.
func (r Users) ByEmail(ctx context.Context, email string) (*User, error) {
	user, err := r.ByName(ctx, email)
	if user == nil || user.Email == nil || !mailbox.Same(*user.Email, strings.TrimSpace(email)) {
		return nil, err
	}
	return user, nil
}

func (r Users) names() table[userName] { return table[userName]{r.db} }

func (r Users) insertNames(ctx context.Context, users []*User) error {
	var names []*userName
	for _, u := range users {
		for _, key := range u.NameKeys() {
			names = append(names, &userName{NameKey: key, UserID: u.ID})
		}
	}
	return r.names().Insert(ctx, names...)
}

// updateNames touches only the names that differ, since a namesake could not have
// their present key again.
func (r Users) updateNames(ctx context.Context, before, after *User) error {
	was, is := before.NameKeys(), after.NameKeys()
	var writes []write
	for _, name := range given(before.Username, before.Email) {
		if !slices.Contains(is, mailbox.NameKey(name)) {
			writes = append(writes, r.db.NewDelete().Model((*userName)(nil)).
				Where("user_id = ? AND name_key IN (?)", after.ID, bun.List(mailbox.Spellings(name))))
		}
	}
	for _, key := range is {
		if !slices.Contains(was, key) {
			writes = append(writes, r.db.NewInsert().Model(&userName{NameKey: key, UserID: after.ID}))
		}
	}
	return exec(ctx, writes...)
}

// Namesakes are two users who have one name, with its domain in Unicode for the
// first and in punycode for the second. Format 2 allowed that.
type Namesakes struct{ Name, FirstID, SecondID string }

// inPunycode selects, by an index of their own, the names that may need another key.
func (r Users) inPunycode() *bun.SelectQuery {
	return r.names().newSelect().Where("name_key LIKE '%@%xn--%'")
}

// UnifyNames gives the names that are stored in punycode their [mailbox.NameKey],
// and returns the users for whom it is taken. Those keep the key that they have.
// With nothing to change, it writes nothing.
func (s *Store) UnifyNames(ctx context.Context) (namesakes []Namesakes, err error) {
	stored, err := s.Users.names().all(ctx, s.Users.inPunycode())
	if err != nil {
		return nil, err
	}
	for batch := range slices.Chunk(stored, sweepBatch) {
		free, taken, err := s.Users.sortOutNames(ctx, batch)
		if err == nil && len(free) > 0 {
			err = s.Write(ctx, func(tx *Tx) (err error) {
				// Again, since a server may be running.
				if free, taken, err = tx.Users.sortOutNames(ctx, batch); err != nil {
					return err
				}
				return tx.Users.rekeyNames(ctx, free)
			})
		}
		if err != nil {
			return nil, err
		}
		namesakes = append(namesakes, taken...)
	}
	return namesakes, nil
}

// sortOutNames returns the names that can have their proper key, and the users whose
// proper key is another's.
func (r Users) sortOutNames(ctx context.Context, names []*userName) (free []*userName, taken []Namesakes, _ error) {
	keys := make([]string, len(names))
	for i, name := range names {
		keys[i] = mailbox.NameKey(name.NameKey)
	}
	holders, err := Uniques{r.db}.Holders(ctx, UniqueName, keys)
	if err != nil {
		return nil, nil, err
	}
	for i, name := range names {
		if holder, held := holders[keys[i]]; !held {
			free, holders[keys[i]] = append(free, name), name.UserID
		} else if holder != name.UserID {
			taken = append(taken, Namesakes{keys[i], holder, name.UserID})
		}
	}
	return free, taken, nil
}

func (r Users) rekeyNames(ctx context.Context, names []*userName) error {
	writes := make([]write, len(names))
	for i, name := range names {
		writes[i] = r.db.NewUpdate().Model(name).Set("name_key = ?", mailbox.NameKey(name.NameKey)).WherePK()
	}
	return exec(ctx, writes...)
}
