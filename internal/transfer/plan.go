package transfer

import (
	"fmt"
	"reflect"
	"slices"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/core/caller"
	"github.com/roster/roster/internal/core/fault"
	"github.com/roster/roster/internal/rules/account/accounts"
	"github.com/roster/roster/internal/transfer/format"
)

// plan gives each user of a batch an action, or problems. It fails if one asks
// for more than the caller may do. It writes nothing.
func (p *pass) plan(batch []*draft) error {
	stored, err := lookUp(p.tx.Ctx, p.tx.Repos, batch)
	if err != nil {
		return err
	}
	for _, d := range batch {
		if d.user == nil || len(d.problems) > 0 {
			continue
		}
		planUser := p.planCreate
		if d.existing = stored.match(d); d.existing != nil {
			planUser = p.planUpdate
		}
		if err := planUser(d, stored); err != nil {
			return withPosition(d, err)
		}
	}
	return nil
}

// withPosition adds the record's place to a rule's refusal.
func withPosition(d *draft, err error) error {
	refusal := fault.As(err)
	if refusal == nil || d.record == nil {
		return err
	}
	placed := *refusal
	problem := d.record.Problem(refusal.Field, refusal.Message)
	problem.File = d.source.File
	placed.Message = problem.Error()
	return &placed
}

func (p *pass) planCreate(d *draft, stored *storedValues) error {
	d.action = create
	// A limit that the file states may have been lowered after the claims.
	if !d.record.SubdomainLimit.Set {
		d.checkSubdomainLimit(0)
	}
	if err := p.findConflicts(d, stored); err != nil {
		return err
	}
	if slices.Contains(stored.purgedIDs, d.user.ID) {
		if err := accounts.AuthorizePurgedID(p.tx); err != nil {
			return err
		}
	}
	if len(d.wallets) > 0 {
		if err := accounts.AuthorizeImportedWallets(p.tx); err != nil {
			return err
		}
	}
	return p.authorizeRole(d.user.Role)
}

func (p *pass) planUpdate(d *draft, stored *storedValues) error {
	d.action = keep
	before := d.existing
	if !d.record.ID.Set {
		d.claim(db.UniqueUserID, before.ID, sameUser, d.at)
	}
	if before.Status == db.Deleted {
		if p.Update {
			p.report.note("Users who are deleted in Roster were left as they are. Restore them to update them.")
		}
		d.user = before
		return nil
	}
	after := before.Copy()
	d.edit(after)
	if d.record.Status.Set && before.Role != caller.Owner {
		after.Status = d.user.Status
	}
	otherRole := d.record.Role.Set && d.user.Role != before.Role
	otherStatus := d.record.Status.Set && d.user.Status != before.Status
	if p.Update && before.Role == caller.Owner && (otherRole || otherStatus) {
		p.report.note("Owners keep their role and status, whatever the file says.")
	}
	refusal := accounts.Normalize(p.tx.Settings, before, after)
	if err := p.dropStored(d, stored); err != nil {
		return err
	}
	d.user = before
	switch {
	case refusal == nil && reflect.DeepEqual(before, after) && len(d.identities)+len(d.groups)+len(d.subdomains) == 0:
		return nil
	case !p.Update:
		d.differs = true
		return nil
	case refusal != nil:
		d.fail(d.place(fault.As(refusal).Field), refusal.Error())
		return nil
	}
	d.action, d.user = update, after
	if err := p.checkQuotas(d); err != nil {
		return err
	}
	if err := p.findConflicts(d, stored); err != nil {
		return err
	}
	return accounts.AuthorizeImportedUpdate(p.tx, before, after, len(d.identities) > 0)
}

// edit applies the record to a user who exists. An owner keeps the role, since
// most files can say no more than "admin"; and a role that stays is not given
// again, which would make a provider's grant permanent.
func (d *draft) edit(u *db.User) {
	editProfile(d.record, u)
	if role := caller.Role(d.record.Role.Value); d.record.Role.Set && role != u.Role && u.Role != caller.Owner {
		accounts.SetRole(u, role)
	}
}

// dropStored leaves the draft with the belongings that its user lacks.
func (p *pass) dropStored(d *draft, stored *storedValues) error {
	id := d.existing.ID
	d.identities = slices.DeleteFunc(d.identities, func(i identity) bool {
		return stored.holder(db.UniqueIdentity, i.unique()) == id
	})
	d.subdomains = slices.DeleteFunc(d.subdomains, func(s *db.Subdomain) bool {
		return stored.holder(db.UniqueSubdomain, s.Name) == id
	})
	var err error
	d.groups = slices.DeleteFunc(d.groups, func(m membership) bool {
		var group *db.Group
		if err == nil {
			group, err = p.findGroup(m)
		}
		return group != nil && slices.ContainsFunc(stored.memberships[id], func(held db.GroupMembership) bool {
			return held.GroupID == group.ID
		})
	})
	if p.Update && len(d.wallets) > 0 {
		p.report.note("Wallets come only with new users. Those of users who are in Roster already were left as they are.")
	}
	return err
}

// checkQuotas counts what an update adds together with what the user has.
func (p *pass) checkQuotas(d *draft) error {
	if len(d.subdomains) > 0 {
		held, err := p.tx.Subdomains.CountOfUser(p.tx.Ctx, d.user.ID)
		if err != nil {
			return err
		}
		d.checkSubdomainLimit(held)
	}
	if len(d.identities) == 0 {
		return nil
	}
	held, err := p.tx.Identities.OfUsers(p.tx.Ctx, d.user.ID)
	if len(held[d.user.ID])+len(d.identities) > accounts.MaxIdentities {
		d.fail(d.record.Identities.At,
			fmt.Sprintf("the user would have more than %d identities; unlink some first", accounts.MaxIdentities))
	}
	return err
}

func (d *draft) checkSubdomainLimit(held int) {
	if held+len(d.subdomains) > d.user.SubdomainLimit {
		d.fail(d.record.Subdomains.At, fmt.Sprintf("the user's limit is %d subdomains; remove some, "+
			"or give a higher subdomainLimit", d.user.SubdomainLimit))
	}
}

// storedByUpdate are the unique values that an update stores; it makes its own ids.
var storedByUpdate = []db.Unique{db.UniqueName, db.UniquePubkey, db.UniqueExternalID, db.UniqueIdentity,
	db.UniqueSubdomain}

func (p *pass) findConflicts(d *draft, stored *storedValues) error {
	for _, c := range d.claims {
		holder := stored.holder(c.kind, c.value)
		switch {
		case holder == "" || holder == d.user.ID || (d.action == update && !slices.Contains(storedByUpdate, c.kind)):
		case c.kind == db.UniqueName && d.action == update && slices.Contains(d.existing.NameKeys(), c.value):
			// An old database may hold two spellings of one address, and each user keeps theirs.
		case stored.users[holder] != nil && stored.users[holder].Status == db.Deleted:
			d.fail(c.at, accounts.Taken(c.what, stored.users[holder]).Error())
		default:
			d.fail(c.at, fmt.Sprintf("another user in Roster has this %s (see %s); change it there or in the file",
				c.what, holder))
		}
	}
	for _, i := range d.identities {
		if err := p.checkIssuer(d, i.Provider, i.issuer, i.at); err != nil {
			return err
		}
	}
	return nil
}

// checkIssuer refuses a subject from another issuer than the provider's name
// stands for here, where it could be somebody else's.
func (p *pass) checkIssuer(d *draft, provider, issuer string, at format.Position) error {
	if issuer == "" {
		return nil
	}
	if p.issuers[provider] == "" {
		bound, err := p.tx.ProviderBindings.Issuer(p.tx.Ctx, provider)
		if err != nil {
			return err
		}
		if configured := p.env.Provider(provider); bound == "" && configured != nil {
			bound = configured.Issuer()
		}
		if bound == "" && !accounts.MayBindProviders(p.tx.Caller) {
			p.report.note("The provider " + provider + " is not configured, " +
				"and only `roster import` can bind it to the file's issuer. " +
				"Whichever issuer is configured later will own these identities.")
		}
		if bound == "" {
			bound = issuer
		}
		p.issuers[provider] = bound
	}
	if p.issuers[provider] != issuer {
		d.fail(at, fmt.Sprintf("the provider %s stands for another issuer here; "+
			"if its subjects are the same people, remove \"issuer\" from the file", provider))
	}
	return nil
}

func (p *pass) authorizeRole(role caller.Role) error {
	if !p.grantable[role] {
		if err := accounts.AuthorizeRole(p.tx, role); err != nil {
			return err
		}
		p.grantable[role] = true
	}
	return nil
}
