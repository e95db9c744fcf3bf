package transfer

import (
	"strconv"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/rules/account/accounts"
	"github.com/roster/roster/internal/rules/account/groups"
	"github.com/roster/roster/internal/rules/events"
	"github.com/roster/roster/internal/rules/owned/subdomains"
)

// write stores a batch. New users go in together; a user who exists is changed
// by the same rules as through the API.
func (p *pass) write(batch []*draft) error {
	if err := p.plan(batch); err != nil {
		return err
	}
	numbers := make([]int, len(batch))
	for i, d := range batch {
		numbers[i] = d.source.number
	}
	hashes, err := p.scratch.Hashes(p.tx.Ctx, numbers)
	if err != nil {
		return err
	}
	var created, queued []*draft
	for _, d := range batch {
		if hash, ok := hashes[d.source.number]; ok && d.action == create {
			d.user.PasswordHash = &hash
		} else if d.needsHashing() {
			return errUsersChanged
		} else if d.action == create && d.record.PasswordHash.Set {
			d.user.PasswordHash = new(p.env.Hasher.Protect(d.record.PasswordHash.Value))
		}
		if len(d.problems) > 0 {
			p.reject(d)
			return errUsersChanged
		}
		held := d.action == update && p.holdsUpdates
		if held && (p.queueID == "" || !d.mayQueue()) {
			p.last.add(d.source)
			continue
		}
		if err := p.prepare(d); err != nil {
			return withPosition(d, err)
		}
		switch {
		case held:
			queued = append(queued, d)
		case d.action == create:
			created = append(created, d)
		case d.action == update:
			if accounts.RemovesAdmin(d.existing, d.user) { // an admin whom the file has added must count
				if err := p.insert(created); err != nil {
					return err
				}
				created = nil
			}
			if err := p.update(d); err != nil {
				return withPosition(d, err)
			}
		}
	}
	if err := p.enqueue(queued); err != nil {
		return err
	}
	return p.insert(created)
}

// prepare stores the groups and the providers that a record refers to.
func (p *pass) prepare(d *draft) error {
	if err := p.accept(d); err != nil || d.action == keep {
		return err
	}
	for _, i := range d.identities {
		if i.issuer != "" && accounts.MayBindProviders(p.tx.Caller) {
			p.toBind[i.Provider] = i.issuer
		}
		if p.providers[i.Provider] {
			continue
		}
		if err := p.tx.ProviderBindings.Ensure(p.tx.Ctx, i.Provider); err != nil {
			return err
		}
		p.providers[i.Provider] = true
	}
	return nil
}

func (p *pass) insert(created []*draft) error {
	if len(created) == 0 {
		return nil
	}
	provenance, err := p.tx.ProvenanceAtCreation()
	if err != nil {
		return err
	}
	var (
		users       []*db.User
		identities  []*db.Identity
		memberships []*db.Membership
		names       []*db.Subdomain
		wallets     []*db.Wallet
		entries     []*db.WalletEntry
	)
	for _, d := range created {
		d.user.PasswordProvenance = accounts.ImportedProvenance(provenance, d.user.PasswordProvenance)
		d.user.EmailProvenance = accounts.ImportedProvenance(provenance, d.user.EmailProvenance)
		users, names = append(users, d.user), append(names, d.subdomains...)
		wallets, entries = append(wallets, d.wallets...), append(entries, d.entries...)
		for _, i := range d.identities {
			accounts.SetIdentityProvenance(i.Identity, accounts.ImportedProvenance(provenance, i.Provenance))
			identities = append(identities, i.Identity)
		}
		for _, m := range d.groups {
			memberships = append(memberships, &db.Membership{GroupID: m.group.ID, UserID: d.user.ID, Source: m.source})
		}
		if err := p.tx.Audit(d.importedEvent(), d.user); err != nil {
			return err
		}
	}
	for _, insert := range []func() error{
		func() error { return p.insertUsers(users...) },
		func() error { return p.tx.Identities.Insert(p.tx.Ctx, identities...) },
		func() error { return p.tx.Memberships.Insert(p.tx.Ctx, memberships...) },
		func() error { return p.tx.Subdomains.Insert(p.tx.Ctx, names...) },
		func() error { return p.tx.Wallets.Insert(p.tx.Ctx, wallets...) },
		func() error { return p.tx.WalletEntries.Insert(p.tx.Ctx, entries...) },
	} {
		if err := insert(); err != nil {
			return err
		}
	}
	return nil
}

// importedEvent tells the audit log all that a new user came with.
func (d *draft) importedEvent() events.Event {
	var has events.Belongings
	for _, i := range d.identities {
		has.Identities = append(has.Identities, i.unique())
	}
	for _, m := range d.groups {
		has.Groups = append(has.Groups, m.group.Name)
	}
	for _, s := range d.subdomains {
		has.Subdomains = append(has.Subdomains, s.Name)
	}
	for _, w := range d.wallets {
		has.Wallets = append(has.Wallets, w.ID+": "+strconv.FormatInt(w.Balance, 10)+" "+w.Currency)
	}
	return events.UserImported.With(has).WithChange(accounts.Summary(d.user))
}

func (p *pass) update(d *draft) error {
	tx, id := p.tx, d.existing.ID
	user, err := accounts.Update(tx, id, d.edit)
	for _, i := range d.identities {
		if err == nil {
			user, err = accounts.LinkIdentity(tx, id, i.key())
		}
	}
	for _, m := range d.groups {
		if err == nil {
			err = groups.Join(tx, m.group, user, m.source)
		}
	}
	for _, s := range d.subdomains {
		if err == nil {
			_, err = subdomains.Claim(tx, id, s.Name)
		}
	}
	if err == nil && d.user.Status != d.existing.Status {
		_, err = accounts.SetStatus(tx, id, d.user.Status, false)
	}
	return err
}
