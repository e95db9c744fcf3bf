package transfer

import (
	"context"
	"encoding/json"
	"io"
	"time"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/core/caller"
	"github.com/roster/roster/internal/core/fault"
	"github.com/roster/roster/internal/core/passhash"
	"github.com/roster/roster/internal/core/text"
	"github.com/roster/roster/internal/rules"
	"github.com/roster/roster/internal/rules/account/accounts"
	"github.com/roster/roster/internal/rules/events"
	"github.com/roster/roster/internal/transfer/format"
)

// ExportOptions say what to export.
type ExportOptions struct {
	format.WriteOptions
	// Format is [format.CSV] or [format.JSONL].
	Format string
	// Filter may be nil, for all users who are not deleted.
	Filter *db.UserFilter
}

// ledgerEntries is about how many entries an export holds at a time.
const ledgerEntries = 10_000

type exporter struct {
	*db.Repos
	ctx     context.Context
	out     *format.Writer
	wallets bool
	hasher  *passhash.Hasher // nil unless hashes are exported
	issuers map[string]string
	count   int
}

// Export writes the users as they are at one moment, oldest first, as the
// context's caller, and returns how many. Wallets are left out for a key that
// cannot read them. Nothing leaves before the audit log has the export.
func Export(ctx context.Context, env *rules.Env, w io.Writer, options ExportOptions) (int, error) {
	who := caller.From(ctx)
	if err := accounts.AuthorizeExport(who, options.Hashes); err != nil {
		return 0, err
	}
	filter, limits := options.Filter, env.Settings.Limits
	if filter == nil {
		filter = &db.UserFilter{}
	}
	if err := filter.Check(limits.FilterDepth, limits.FilterTerms); err != nil {
		return 0, err
	}
	out, err := format.NewWriter(w, options.Format, options.WriteOptions)
	if err != nil {
		return 0, fault.Input("format", "The format must be csv or jsonl.")
	}
	x := &exporter{ctx: ctx, out: out, issuers: map[string]string{}}
	x.wallets = options.Format == format.JSONL && accounts.MayExportWallets(who)
	if options.Hashes {
		x.hasher = env.Hasher
	}
	details := events.Export{Format: options.Format, Hashes: options.Hashes, Wallets: x.wallets}
	if err := awaitCommitted(ctx, env, false); err != nil { // so that the event has the right count
		return 0, err
	}
	if err := auditExport(ctx, env, filter, details); err != nil {
		return 0, err
	}
	err = snapshotOfWholeImports(ctx, env, func(r *db.Repos) error {
		if x.Repos = r; options.Format == format.JSONL {
			if err := x.writeGroups(); err != nil {
				return err
			}
		}
		return r.Users.Walk(ctx, filter, x.writeUsers)
	})
	if err != nil {
		return 0, err
	}
	return x.count, out.Flush()
}

// snapshotOfWholeImports is [db.Store.Snapshot] at a moment when no import is between two of its updates.
func snapshotOfWholeImports(ctx context.Context, env *rules.Env, read func(*db.Repos) error) error {
	for {
		var committed *db.CommittedImport
		err := env.Store.Snapshot(ctx, func(r *db.Repos) (err error) {
			if committed, err = r.CommittedImports.Current(ctx); committed != nil || err != nil {
				return err
			}
			return read(r)
		})
		if committed == nil || err != nil {
			return err
		}
		if err := awaitCommitted(ctx, env, false); err != nil {
			return err
		}
	}
}

func auditExport(ctx context.Context, env *rules.Env, filter *db.UserFilter, details events.Export) error {
	page, err := env.Store.Users.Page(ctx,
		db.UserQuery{Filter: filter, Order: db.NewestFirst, Window: db.Window{First: new(0)}})
	if err != nil {
		return err
	}
	if details.Count, err = page.Count(); err != nil {
		return err
	}
	return env.Change(ctx, func(tx *rules.Tx) error { return tx.Audit(events.UsersExported.With(details), nil) })
}

func (x *exporter) writeGroups() error {
	for after := ""; ; {
		groups, err := x.Groups.After(x.ctx, after)
		if err != nil || len(groups) == 0 {
			return err
		}
		for _, g := range groups {
			after = g.NameKey
			err := x.out.Group(format.Group{ID: g.ID, Name: g.Name, Description: text.OrEmpty(g.Description),
				SCIMManaged: g.SCIMManaged, SCIMExternalID: text.OrEmpty(g.SCIMExternalID), CreatedAt: g.CreatedAt})
			if err != nil {
				return err
			}
		}
	}
}

func (x *exporter) writeUsers(users []*db.User) error {
	ids, records := make([]string, len(users)), make([]*format.Record, len(users))
	for i, u := range users {
		ids[i], records[i] = u.ID, recordOf(u)
		if x.hasher != nil && u.HasPassword() {
			// A sealed hash would be of no use under another secret key.
			hash, err := x.hasher.Reveal(*u.PasswordHash)
			if err != nil {
				return err
			}
			records[i].PasswordHash = format.Of(hash)
		}
	}
	if err := x.addBelongings(ids, records); err != nil {
		return err
	}
	var wallets map[string][]*db.Wallet
	if x.wallets {
		var err error
		if wallets, err = x.Wallets.OfUsers(x.ctx, ids); err != nil {
			return err
		}
	}
	start, entries := 0, int64(0)
	for i, id := range ids {
		for _, w := range wallets[id] {
			entries += w.EntryCount
		}
		if entries < ledgerEntries && i < len(ids)-1 {
			continue
		}
		if err := x.writeWithWallets(records[start:i+1], wallets); err != nil {
			return err
		}
		clear(records[start : i+1])
		start, entries = i+1, 0
	}
	x.count += len(users)
	return nil
}

func (x *exporter) addBelongings(ids []string, records []*format.Record) error {
	identities, err := x.Identities.OfUsers(x.ctx, ids...)
	if err != nil {
		return err
	}
	memberships, err := x.Memberships.WithNames(x.ctx, ids)
	if err != nil {
		return err
	}
	subdomains, err := x.Subdomains.OfUsers(x.ctx, ids)
	if err != nil {
		return err
	}
	for n, r := range records {
		r.Identities.Set, r.Groups.Set, r.Subdomains.Set = true, true, true
		for _, i := range identities[ids[n]] {
			if _, ok := x.issuers[i.Provider]; !ok {
				if x.issuers[i.Provider], err = x.ProviderBindings.Issuer(x.ctx, i.Provider); err != nil {
					return err
				}
			}
			r.Identities.Value = append(r.Identities.Value, format.Identity{
				Provenance:  string(i.Provenance),
				ID:          i.ID,
				Provider:    i.Provider,
				Subject:     i.Subject,
				Email:       text.OrEmpty(i.Email),
				Issuer:      x.issuers[i.Provider],
				CreatedAt:   i.CreatedAt,
				LastLoginAt: orZero(i.LastLoginAt),
			})
		}
		for _, m := range memberships[ids[n]] {
			r.Groups.Value = append(r.Groups.Value, format.Group{ID: m.GroupID, Name: m.Name, Source: m.Source})
		}
		for _, s := range subdomains[ids[n]] {
			r.Subdomains.Value = append(r.Subdomains.Value,
				format.Subdomain{ID: s.ID, Name: s.Name, CreatedAt: s.CreatedAt})
		}
	}
	return nil
}

func (x *exporter) writeWithWallets(records []*format.Record, wallets map[string][]*db.Wallet) error {
	var used []string
	for _, r := range records {
		for _, w := range wallets[r.ID.Value] {
			if w.EntryCount > 0 {
				used = append(used, w.ID)
			}
		}
	}
	ledgers, err := x.WalletEntries.OfWallets(x.ctx, used)
	if err != nil {
		return err
	}
	for _, r := range records {
		r.Wallets.Set = x.wallets
		for _, w := range wallets[r.ID.Value] {
			wallet := format.Wallet{
				ID:        w.ID,
				Name:      w.Name,
				Currency:  w.Currency,
				Balance:   w.Balance,
				CreatedAt: w.CreatedAt,
				DeletedAt: orZero(w.DeletedAt),
			}
			for _, e := range ledgers[w.ID] {
				wallet.Entries = append(wallet.Entries, format.Entry{
					ID:             e.ID,
					Memo:           text.OrEmpty(e.Memo),
					IdempotencyKey: text.OrEmpty(e.IdempotencyKey),
					Change:         string(e.Change),
					Amount:         e.Amount,
					BalanceAfter:   e.BalanceAfter,
					CreatedAt:      e.CreatedAt,
				})
			}
			r.Wallets.Value = append(r.Wallets.Value, wallet)
		}
		if err := x.out.User(r); err != nil {
			return err
		}
	}
	return nil
}

// recordOf leaves out the hidden state that a user does not have, to keep lines short.
func recordOf(u *db.User) *format.Record {
	str := func(s *string) format.Field[string] { return format.Of(text.OrEmpty(s)) }
	record := &format.Record{
		ID:                 format.Of(u.ID),
		Username:           str(u.Username),
		Email:              str(u.Email),
		PendingEmail:       str(u.PendingEmail),
		Pubkey:             str(u.Pubkey),
		ExternalID:         str(u.ExternalID),
		Provider:           format.Of(u.Provider),
		Role:               format.Of(string(u.Role)),
		Status:             format.Of(string(u.Status)),
		EmailVerified:      format.Of(u.EmailVerified),
		MFARequired:        format.Of(u.MFARequired),
		MustChangePassword: format.Of(u.MustChangePassword),
		AppRoles:           format.Of([]string(u.AppRoles)),
		Extensions:         format.Of([]string(u.Extensions)),
		Subscriptions:      format.Of([]string(u.Subscriptions)),
		Metadata:           format.Of(json.RawMessage(u.Metadata)),
		Preferences:        format.Of(json.RawMessage(u.Preferences)),
		SubdomainLimit:     format.Of(u.SubdomainLimit),
		CreatedAt:          format.Of(u.CreatedAt),
		UpdatedAt:          format.Of(u.UpdatedAt),
		LastLoginAt:        format.Of(orZero(u.LastLoginAt)),
		DeletedAt:          format.Of(orZero(u.DeletedAt)),
		PasswordProvenance: ifAny(string(u.PasswordProvenance)),
		EmailProvenance:    ifAny(string(u.EmailProvenance)),
		SelfRegistered:     ifAny(u.SelfRegistered),
		UsernameSelfSet:    ifAny(u.UsernameSelfSet),
		RoleSetByHand:      ifAny(u.RoleSetByHand),
		EmailSelfSet:       ifAny(u.EmailSelfSet),
		MustVerifyEmail:    ifAny(u.MustVerifyEmail),
		AdminGrantedBy:     ifAny(text.OrEmpty(u.AdminGrantedBy)),
		AdminExpiresAt:     ifAny(orZero(u.AdminExpiresAt)),
		SCIMManaged:        ifAny(u.SCIMManaged),
		SCIMExternalID:     ifAny(text.OrEmpty(u.SCIMExternalID)),
		StatusSetBySCIM:    ifAny(u.StatusSetBySCIM),
	}
	for i, f := range db.ProfileFields {
		record.Profile[i] = str(*f.Of(u))
	}
	return record
}

func ifAny[T comparable](value T) format.Field[T] {
	var zero T
	return format.Field[T]{Value: value, Set: value != zero}
}

func orZero(t *time.Time) time.Time {
	if t == nil {
		return time.Time{}
	}
	return *t
}
