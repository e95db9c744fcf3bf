package db

import (
	"context"
	"math"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/paging"
	"github.com/roster/roster/db/internal/search"
	"github.com/roster/roster/db/internal/where"
	"github.com/roster/roster/internal/core/ids"
	"github.com/roster/roster/internal/core/text"
)

// sieve returns how to find the users of a filter, or nil if the database can be left to it.
func (r Users) sieve(ctx context.Context, f *UserFilter) *paging.Sieve {
	if f.isEmpty() || f.namesFew() {
		return nil
	}
	var size filterSize
	size.add(f, math.MaxInt)
	return &paging.Sieve{
		Table: "users", StoredBy: "t.created_at", Tests: size.terms, CountsOnly: f.isPlainSearch(),
		Rows: func() (int, error) { return r.countAll(ctx) },
		Shortcuts: sync.OnceValues(func() ([]paging.Shortcut, error) {
			shortcuts, err := r.shortcuts(ctx, f)
			return shortcuts[:min(len(shortcuts), maxShortcuts)], err
		}),
	}
}

// maxShortcuts bounds the indexes that are compared for one filter.
const maxShortcuts = 6

func (f *UserFilter) isEmpty() bool { return reflect.ValueOf(f).Elem().IsZero() }

// namesFew reports whether the filter picks users by unique values.
func (f *UserFilter) namesFew() bool {
	isExact := func(name *StringFilter) bool { return name != nil && (name.Eq != nil || name.In != nil) }
	return f.IDs != nil || f.Identity != nil || given(f.Pubkey, f.ExternalID, f.AuthentikID, f.WalletID) != nil ||
		isExact(f.Username) || isExact(f.Email) || slices.ContainsFunc(f.And, (*UserFilter).namesFew) ||
		(f.Or != nil && !slices.ContainsFunc(f.Or, func(branch *UserFilter) bool { return !branch.namesFew() }))
}

// isPlainSearch reports whether the filter is just a search, of the kind for whose pages
// [search.Index.Find] has chosen the way already.
func (f *UserFilter) isPlainSearch() bool {
	rest := *f
	rest.Search = nil
	return rest.isEmpty() && search.IsPlain(f.searchedWords())
}

// shortcuts returns the indexes of which each names all the users of a filter.
func (r Users) shortcuts(ctx context.Context, f *UserFilter) ([]paging.Shortcut, error) {
	if f.namesFew() {
		terms, err := r.terms(ctx, f)
		return []paging.Shortcut{{Where: where.All(terms...)}}, err
	}
	shortcuts, err := r.search.Shortcut(ctx, r.db, f.searchedWords(), r.countAll)
	if err != nil {
		return nil, err
	}
	for _, part := range f.nameParts() {
		more, err := r.search.PartShortcut(ctx, r.db, part, r.countAll)
		if err != nil {
			return nil, err
		}
		shortcuts = append(shortcuts, more...)
	}
	if f.GroupID != nil {
		shortcuts = append(shortcuts, membersOf(*f.GroupID))
	}
	for _, tag := range f.tags() {
		shortcuts = append(shortcuts, search.Tagged(r.db, tag, anyTag))
	}
	shortcuts = append(shortcuts, f.columnShortcuts()...)
	for _, child := range f.And {
		more, err := r.shortcuts(ctx, child)
		if err != nil {
			return nil, err
		}
		shortcuts = append(shortcuts, more...)
	}
	var branches []where.Modifier
	for _, child := range f.Or {
		own, err := r.shortcuts(ctx, child)
		if err != nil || len(own) == 0 {
			return shortcuts, err
		}
		branches = append(branches, own[0].Where)
	}
	if f.Or != nil {
		shortcuts = append(shortcuts, paging.Shortcut{Where: where.Any(branches...), Eager: true})
	}
	return shortcuts, nil
}

// searchedWords returns words that are in the search text of all the users of a filter.
func (f *UserFilter) searchedWords() []string {
	// A search for an id also finds a user who does not have it in their text.
	if typed := typedSearch(text.OrEmpty(f.Search)); ids.KindOf(strings.ToLower(typed)) == "" {
		return search.Words(typed)
	}
	return nil
}

func (f *UserFilter) nameParts() []search.Part {
	return slices.Concat(f.Username.parts(search.Username), f.Email.parts(search.Email),
		f.DisplayName.parts(search.DisplayName))
}

func (f *UserFilter) tags() (tags []string) {
	for _, item := range []struct {
		kind  string
		value *string
	}{{appRoleTag, f.AppRole}, {extensionTag, f.Extension}, {subscriptionTag, f.Subscription}} {
		if item.value != nil {
			tags = append(tags, tagOf(item.kind, *item.value))
		}
	}
	for _, test := range f.Metadata {
		if tag := test.tag(); tag != "" {
			tags = append(tags, tag)
		}
	}
	return tags
}

func membersOf(groupID string) paging.Shortcut {
	return paging.Shortcut{
		Where: where.Expr("t.id IN (SELECT user_id FROM group_members WHERE group_id = ?)", groupID),
		Entries: func(q *bun.SelectQuery) *bun.SelectQuery {
			return q.TableExpr("group_members AS m").Where("m.group_id = ?", groupID)
		},
		EntryKey: "m.user_id", RowKey: "t.id", Exact: true, Chronological: true,
	}
}

// columnShortcuts returns the tests of single columns that have an index.
func (f *UserFilter) columnShortcuts() (shortcuts []paging.Shortcut) {
	add := func(column string, terms []where.Modifier) {
		if terms != nil {
			shortcuts = append(shortcuts, paging.Shortcut{
				Column: column, Where: where.All(terms...), Exact: true, Chronological: strings.HasSuffix(column, "_at"),
			})
		}
	}
	add("t.username_key", f.Username.rangeTerms("t.username_key"))
	add("t.email_key", f.Email.rangeTerms("t.email_key"))
	add("t.display_name_key", f.DisplayName.clipped().rangeTerms("t.display_name_key"))
	add("t.created_at", f.CreatedAt.terms("t.created_at"))
	add("t.updated_at", f.UpdatedAt.terms("t.updated_at"))
	add("t.last_login_at", f.LastLoginAt.terms("t.last_login_at"))
	add("t.role_rank", (&UserFilter{Role: f.Role, IsAdmin: f.IsAdmin}).columnTerms())
	if !slices.Contains(f.Status, Active) {
		add("t.status", (&UserFilter{Status: f.Status}).columnTerms())
	}
	add("t.mfa_enabled", f.flagTerms())
	return shortcuts
}

// flagTerms returns the tests for the index of flags. A database seeks by one of its columns only if those before
// have a test too, so a flag that the filter leaves open is tested for both values.
func (f *UserFilter) flagTerms() []where.Modifier {
	flags := UserFilter{MFAEnabled: f.MFAEnabled, EmailVerified: f.EmailVerified, HasPassword: f.HasPassword, Provider: f.Provider}
	if flags.isEmpty() {
		return nil
	}
	terms := flags.columnTerms()
	if f.MFAEnabled == nil {
		terms = append(terms, where.Expr("t.mfa_enabled IN (FALSE, TRUE)"))
	}
	if f.EmailVerified == nil {
		terms = append(terms, where.Expr("t.email_verified IN (FALSE, TRUE)"))
	}
	if f.HasPassword == nil {
		terms = append(terms, where.Expr(hasPassword+" IN (0, 1)"))
	}
	return terms
}
