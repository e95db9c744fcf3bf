package transfer

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/core/caller"
	"github.com/roster/roster/internal/core/fault"
	"github.com/roster/roster/internal/core/ids"
	"github.com/roster/roster/internal/core/mailbox"
	"github.com/roster/roster/internal/core/settings"
	"github.com/roster/roster/internal/core/text"
	"github.com/roster/roster/internal/rules"
	"github.com/roster/roster/internal/rules/account/accounts"
	"github.com/roster/roster/internal/transfer/format"
)

// draft is a record on its way in. newDraft makes the rows that it would be as a
// new user, without the database; [pass.plan] then decides what becomes of it.
type draft struct {
	source   entry
	at       format.Position
	record   *format.Record // nil for a group by itself
	now      time.Time
	problems []format.Problem
	claims   []claim

	// After planning, these hold only what an update would add, and user is as it would be.
	user       *db.User
	identities []identity
	groups     []membership
	subdomains []*db.Subdomain
	wallets    []*db.Wallet
	entries    []*db.WalletEntry

	action   action
	existing *db.User
	// differs is true of a user who is kept, and whom an update would change.
	differs bool
}

// claim is a value that no two users may have.
type claim struct {
	kind  db.Unique
	value string
	what  string
	at    format.Position
}

// sameUser is what a record claims by matching a user.
const sameUser = "user"

func (c claim) key() string { return string(rune(c.kind)) + c.value }

// claimant tells the record from others on its line, and holds that line in its low half.
func (d *draft) claimant() int64 { return int64(d.source.number)<<32 | int64(d.at.Line) }

func newDraft(s *settings.Settings, now time.Time, item entry) *draft {
	d := &draft{source: item, record: item.User, now: now, problems: item.Problems}
	switch {
	case item.Group != nil:
		d.at = item.Group.At
		d.addGroup(*item.Group)
	case item.User != nil:
		d.at = item.User.At
		d.draftUser(s)
		d.draftBelongings(s)
	}
	return d
}

// needsHashing reports whether the record brings a new user with a clear password.
func (d *draft) needsHashing() bool { return d.action == create && d.record.Password.Set }

// fail adds a problem, unless the field has one.
func (d *draft) fail(at format.Position, message string) {
	if at.Line == 0 {
		at = d.at
	}
	repeats := func(p format.Problem) bool { return p.At == at && (at != d.at || p.Message == message) }
	if !slices.ContainsFunc(d.problems, repeats) {
		d.problems = append(d.problems, format.Problem{At: at, Message: message})
	}
}

// passes reports whether a rule's check went well, and adds its refusal otherwise.
func (d *draft) passes(at format.Position, err error) bool {
	if err != nil {
		d.fail(at, err.Error())
	}
	return err == nil
}

// place returns where the record has a field, or else the record's own place.
func (d *draft) place(field string) format.Position { return d.record.Problem(field, "").At }

func (d *draft) claim(kind db.Unique, value, what string, at format.Position) {
	d.claims = append(d.claims, claim{kind, value, what, at})
}

// id returns the id that the file gave, or a new one.
func (d *draft) id(kind ids.Kind, given string, at format.Position) string {
	if given == "" {
		return kind.New(d.now)
	}
	if ids.KindOf(given) != kind {
		d.fail(at, fmt.Sprintf("this id is not one that Roster made (%s and 26 letters and digits); "+
			"remove it to get a new one", kind))
	}
	return given
}

// uniqueID is id, and claims one that the file gave.
func (d *draft) uniqueID(kind ids.Kind, unique db.Unique, given string, at format.Position) string {
	if given != "" {
		d.claim(unique, given, "id", at)
	}
	return d.id(kind, given, at)
}

// instant returns nil for the zero time.
func (d *draft) instant(t time.Time, at format.Position) *time.Time {
	if t.IsZero() {
		return nil
	}
	if !db.StorableTime(t) {
		d.fail(at, "this time is too far from today to be stored; correct it")
	}
	return &t
}

func (d *draft) instantOrNow(t time.Time, at format.Position) time.Time {
	return *cmp.Or(d.instant(t, at), &d.now)
}

func (d *draft) draftUser(s *settings.Settings) {
	r, u := d.record, accounts.Draft(s, rules.Import)
	d.user = u
	u.ID = d.uniqueID(ids.User, db.UniqueUserID, r.ID.Value, r.ID.At)
	u.Role, u.Status = cmp.Or(caller.Role(r.Role.Value), u.Role), cmp.Or(db.UserStatus(r.Status.Value), u.Status)
	u.CreatedAt = d.instantOrNow(r.CreatedAt.Value, r.CreatedAt.At)
	u.UpdatedAt = d.instantOrNow(r.UpdatedAt.Value, r.UpdatedAt.At)
	u.LastLoginAt = d.instant(r.LastLoginAt.Value, r.LastLoginAt.At)
	if u.Status == db.Deleted {
		u.DeletedAt = new(d.instantOrNow(r.DeletedAt.Value, r.DeletedAt.At))
	}
	u.PasswordHash, u.MustChangePassword = text.OrNil(r.PasswordHash.Value), r.MustChangePassword.Value
	if len(r.Password.Value) > accounts.MaxLoginPasswordBytes {
		d.fail(r.Password.At, fmt.Sprintf("nobody can sign in with a password of more than %d bytes; remove it",
			accounts.MaxLoginPasswordBytes))
	}
	if r.Provider.Set && !slices.Contains([]string{rules.Local, rules.SCIM, rules.Import}, r.Provider.Value) {
		d.passes(r.Provider.At, rules.CheckProviderName(r.Provider.Value))
	}
	u.Provider = cmp.Or(r.Provider.Value, u.Provider)
	d.draftInternalState()
	editProfile(r, u)
	u.PendingEmail = text.OrNil(r.PendingEmail.Value)
	u.EmailSelfSet, u.MustVerifyEmail = r.EmailSelfSet.Value, r.MustVerifyEmail.Value
	if err := accounts.Normalize(s, nil, u); err != nil {
		d.failEachField(s, err)
	}

	if u.Username != nil {
		d.claim(db.UniqueName, mailbox.NameKey(*u.Username), "username", r.Username.At)
	}
	if u.Email != nil && (u.Username == nil || len(u.NameKeys()) > 1) {
		d.claim(db.UniqueName, mailbox.NameKey(*u.Email), "email", r.Email.At)
	}
	if u.Pubkey != nil {
		d.claim(db.UniquePubkey, *u.Pubkey, "pubkey", r.Pubkey.At)
	}
	if u.ExternalID != nil {
		d.claim(db.UniqueExternalID, *u.ExternalID, "externalId", r.ExternalID.At)
	}
}

// draftInternalState takes the state that the API does not show, in the combinations
// that the rules can bring about: no provider and no SCIM client has a hold on an owner.
func (d *draft) draftInternalState() {
	r, u := d.record, d.user
	by := r.AdminGrantedBy
	if u.Role == caller.Admin && by.Value != "" && d.passes(by.At, rules.CheckProviderName(by.Value)) {
		u.AdminGrantedBy, u.AdminExpiresAt = &by.Value, d.instant(r.AdminExpiresAt.Value, r.AdminExpiresAt.At)
	}
	u.SelfRegistered, u.RoleSetByHand = r.SelfRegistered.Value, r.RoleSetByHand.Value
	u.UsernameSelfSet = r.UsernameSelfSet.Value
	u.PasswordProvenance = d.provenance(r.PasswordProvenance.Value, r.PasswordProvenance.At)
	u.EmailProvenance = d.provenance(r.EmailProvenance.Value, r.EmailProvenance.At)
	u.SCIMManaged = r.SCIMManaged.Value && u.Role != caller.Owner
	u.StatusSetBySCIM = r.StatusSetBySCIM.Value && u.Status != db.Active
	u.SCIMExternalID = d.optionalLine("scimExternalId", r.SCIMExternalID.Value, r.SCIMExternalID.At)
}

func (d *draft) provenance(text string, at format.Position) db.Provenance {
	if !db.Provenance(text).Valid() {
		d.fail(at, "this provenance is not one that Roster wrote; remove it")
	}
	return db.Provenance(text)
}

func (d *draft) optionalLine(field, value string, at format.Position) *string {
	line, err := text.OptionalLine(field, &value, accounts.MaxNameLength)
	d.passes(at, err)
	return line
}

// failEachField turns a refusal, which names only the first field at fault, into a
// problem for each.
func (d *draft) failEachField(s *settings.Settings, refusal error) {
	try := func(field string, edit func(*format.Record, *db.User)) {
		u := accounts.Draft(s, rules.Import)
		if edit(d.record, u); text.Blank(u.Username) {
			u.Username = new("x")
		}
		d.passes(d.place(field), accounts.Normalize(s, nil, u))
	}
	for _, f := range profile {
		try(f.name, f.edit)
	}
	try("pendingEmail", func(r *format.Record, u *db.User) { u.PendingEmail = &r.PendingEmail.Value })
	if len(d.problems) == 0 {
		d.fail(d.place(fault.As(refusal).Field), refusal.Error())
	}
}
