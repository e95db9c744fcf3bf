package db

import (
	"context"
	"slices"
	"strings"

	"github.com/roster/roster/db/internal/bulk"
	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/db/internal/search"
	"github.com/roster/roster/db/internal/where"
)

// Unique is a kind of value that only one row may have.
type Unique byte

// The kinds of unique value that a file can bring.
const (
	UniqueName Unique = 'a' + iota // as mailbox.NameKey
	UniqueUserID
	UniquePubkey
	UniqueExternalID
	UniqueIdentity // as PROVIDER:SUBJECT
	UniqueIdentityID
	UniqueSubdomain
	UniqueSubdomainID
	UniqueWalletID
	UniqueEntryID
	UniqueIdempotencyKey
)

var uniques = map[Unique]struct{ table, column, holder string }{
	UniqueName:           {"user_names", "name_key", "user_id"},
	UniqueUserID:         {"users", "id", "id"},
	UniquePubkey:         {"users", "pubkey", "id"},
	UniqueExternalID:     {"users", "external_id", "id"},
	UniqueIdentity:       {"identities", "subject", "user_id"},
	UniqueIdentityID:     {"identities", "id", "user_id"},
	UniqueSubdomain:      {"subdomains", "name", "user_id"},
	UniqueSubdomainID:    {"subdomains", "id", "user_id"},
	UniqueWalletID:       {"wallets", "id", "user_id"},
	UniqueEntryID:        {"wallet_entries", "id", "wallet_id"},
	UniqueIdempotencyKey: {"wallet_entries", "idempotency_key", "wallet_id"},
}

// Uniques is the repository that says who has a unique value, in whichever table.
type Uniques struct{ db *engine.Conn }

// Holders returns, for each of the values that is taken, the id of the user who
// has it or, for a ledger entry's, of the wallet.
func (r Uniques) Holders(ctx context.Context, kind Unique, values []string) (map[string]string, error) {
	byProvider := map[string][]string{"": values}
	if kind == UniqueIdentity {
		clear(byProvider)
		for _, value := range values {
			provider, subject, _ := strings.Cut(value, ":")
			byProvider[provider] = append(byProvider[provider], subject)
		}
	}
	u, holders := uniques[kind], map[string]string{}
	for provider, values := range byProvider {
		for chunk := range slices.Chunk(values, bulk.Rows) {
			q, prefix := r.db.NewSelect().Table(u.table).Column(u.column, u.holder).Apply(where.In(u.column, chunk)), ""
			if provider != "" {
				q, prefix = q.Where("provider = ?", provider), provider+":"
			}
			found, err := engine.Map[string, string](ctx, q)
			if err != nil {
				return nil, err
			}
			for value, holder := range found {
				holders[prefix+value] = holder
			}
		}
	}
	return holders, nil
}

// UserInserter is [Users.Insert], or stands in for it.
type UserInserter func(...*User) error

// Load describes an import for [Users.BulkLoad].
type Load = bulk.Plan

// Served reports whether a server may be using the database, in this process or another.
func (s *Store) Served(ctx context.Context) (bool, error) { return s.engine.Served(ctx) }

// BulkLoad runs load, which adds users through insert. Where it pays, indexes are built
// anew afterwards. load must not change a user whom it has added, and cannot count on
// finding one by name.
func (r Users) BulkLoad(ctx context.Context, plan Load, load func(insert UserInserter) error) error {
	insertWithoutPlainNames := func(users ...*User) error {
		if err := r.insertWithoutNames(ctx, users); err != nil {
			return err
		}
		return r.insertNames(ctx, slices.DeleteFunc(slices.Clone(users), (*User).namesAreSortKeys))
	}
	return bulk.Load(ctx, r.db, plan, func(indexesLater bool) error {
		if !indexesLater {
			return load(func(users ...*User) error { return r.Insert(ctx, users...) })
		}
		return search.IndexAfter(ctx, r.db, func() error { return load(insertWithoutPlainNames) })
	})
}

// Scratch is what an import must remember about a whole file, kept out of memory.
type Scratch = bulk.Scratch

// OpenScratch returns an empty Scratch. Close it when done.
func OpenScratch(ctx context.Context) (*Scratch, error) { return bulk.OpenScratch(ctx) }
