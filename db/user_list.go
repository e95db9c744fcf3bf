package db

import (
	"cmp"
	"context"
	"sync"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/paging"
	"github.com/roster/roster/db/internal/search"
	"github.com/roster/roster/db/internal/where"
)

// UserOrderField is what users can be sorted by.
type UserOrderField string

// OrderDirection is "ASC" or "DESC".
type OrderDirection string

// UserOrder is an order of users.
type UserOrder struct {
	Field     UserOrderField
	Direction OrderDirection
}

// NewestFirst is the default order.
var NewestFirst = UserOrder{"CREATED_AT", "DESC"}

// byName is the one order whose cursors hold the stored key, since that may await [Store.RenewSortKeys].
const byName UserOrderField = "NAME"

// userKey is a column with an index on (column, id), and the column that it is derived from.
type userKey struct {
	column, source string
	typ            paging.Type
	nullable       bool
	value          func(*User) any
}

var userKeys = map[UserOrderField]userKey{
	"CREATED_AT": {"t.created_at", "created_at", paging.Time, false, func(u *User) any { return u.CreatedAt }},
	"UPDATED_AT": {"t.updated_at", "updated_at", paging.Time, false, func(u *User) any { return u.UpdatedAt }},
	"USERNAME":   {"t.username_key", "username", paging.Text, true, func(u *User) any { return valueOf(keyOf(u.Username)) }},
	"EMAIL":      {"t.email_key", "email", paging.Text, true, func(u *User) any { return valueOf(keyOf(u.Email)) }},
	"ROLE":       {"t.role_rank", "role", paging.Number, false, func(u *User) any { return int64(rankOf(u.Role)) }},
	byName:       {"t.name_sort_key", "id", paging.Text, false, func(u *User) any { return u.NameSortKey }},
	"LAST_LOGIN_AT": {
		"t.last_login_at", "last_login_at", paging.Time, true, func(u *User) any { return valueOf(u.LastLoginAt) },
	},
	"DISPLAY_NAME": {
		"t.display_name_key", "display_name", paging.Text, true, func(u *User) any { return valueOf(displayNameKey(u)) },
	},
}

func valueOf[T any](p *T) any {
	if p == nil {
		return nil
	}
	return *p
}

func (o UserOrder) order() paging.Order[User] {
	key := userKeys[o.Field]
	return paging.Order[User]{
		Name: string(o.Field) + " " + string(o.Direction), Key: key.column, KeyType: key.typ, Unique: "t.id",
		Descending: o.Direction == "DESC", Nullable: key.nullable,
		Place: func(u *User) paging.Place { return paging.Place{Key: key.value(u), Unique: u.ID} },
	}
}

// UserQuery asks for a page of users. Filter may be nil, and must be within its limits:
// see [UserFilter.Check].
type UserQuery struct {
	Filter *UserFilter
	Order  UserOrder
	Window Window
	Only   Only
}

// Page returns a page of users.
func (r Users) Page(ctx context.Context, q UserQuery) (*Page[User], error) {
	list, err := r.list(ctx, q)
	if err != nil {
		return nil, err
	}
	return list.Page(ctx, q.Window)
}

// walkBatch is how many users [Users.Walk] holds at a time.
const walkBatch = 500

// Walk gives visit every user that the filter selects, oldest first, a batch at a
// time. No statement is open while visit runs.
func (r Users) Walk(ctx context.Context, f *UserFilter, visit func([]*User) error) error {
	list, err := r.list(ctx, UserQuery{Filter: f, Order: UserOrder{"CREATED_AT", "ASC"}})
	if err != nil {
		return err
	}
	return list.Walk(ctx, walkBatch, visit)
}

func (r Users) list(ctx context.Context, q UserQuery) (list paging.List[User], err error) {
	f := cmp.Or(q.Filter, &UserFilter{})
	only := q.Only.with(Columns(userKeys[q.Order.Field].source))
	rows := func(selected ...where.Modifier) *bun.SelectQuery {
		if q.Order.Field == byName {
			return r.selectOnly(only).Apply(selected...).Column("name_sort_key")
		}
		return r.selectOnly(only).Apply(selected...)
	}
	list = paging.List[User]{DB: r.db, Order: q.Order.order()}
	if f.isEmpty() || f.isPlainSearch() {
		type key struct {
			only Only
			form string
		}
		var words search.Condition
		if f.Search != nil {
			words, err = r.search.Find(ctx, r.db, f.searchedWords(), r.countAll)
		}
		selectWith := func(values []any) *bun.SelectQuery { return rows(words.With(values), notDeleted) }
		list.Select = func() *bun.SelectQuery { return selectWith(words.Values) }
		if f.Search == nil || words.Form != "" {
			list.Prepared = &paging.Prepared{Key: key{only, words.Form}, Values: words.Values, Select: selectWith}
		}
	} else {
		var selected where.Modifier
		selected, err = r.selecting(ctx, f)
		list.Select = func() *bun.SelectQuery { return rows(selected) }
	}
	if total := r.keptTotal(ctx, f); total != nil {
		list.Count = sync.OnceValues(total)
	}
	list.Sieve = r.sieve(ctx, f)
	return list, err
}

// PagesOfGroups returns a page of each group's members who are not deleted, by id.
func (r Users) PagesOfGroups(ctx context.Context, groupIDs []string, w Window) (map[string]*Page[User], error) {
	members := paging.Nested[User]{
		DB: r.db, Parent: "m.group_id", Order: paging.ByID("members", false, func(u *User) string { return u.ID }),
		Where: func(q *bun.SelectQuery) *bun.SelectQuery {
			return q.Join("JOIN group_members AS m ON m.user_id = t.id").Where("t.status <> 'DELETED'").
				Apply(hideStaged[User])
		},
		Totals: func(groupIDs []string) (map[string]int, error) { return r.counters.ofGroups(ctx, groupIDs) },
	}
	members.Order.Unique, members.SortedAs = "m.user_id", "t.id" // so that the memberships' index gives the order
	return members.Pages(ctx, groupIDs, w)
}
