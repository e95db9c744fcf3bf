package format

import (
	"slices"
	"strings"
	"time"

	"github.com/roster/roster/internal/transfer/format/internal/scan"
)

const givenTwice = "this says the same as an earlier column or key; remove one of them"

// user reads an object whose keys name columns. Those that the source calls its own are left to it.
func (r *reader) user(object scan.Value) *Record {
	values := object.Items
	layout := r.layoutOf(values)
	if layout.clash > 0 {
		r.fail(at(values[layout.clash]), givenTwice)
	}
	u := &Record{At: position(object.Pos, "")}
	for i, c := range layout.columns {
		if c != nil && c.field != nil {
			r.set(c.field(u), values[i], c.noNone)
		} else if c == nil && values[i].Kind == scan.Object && r.source.columns[columnKey(values[i].Key)] == "" {
			r.ignoreMembers(values[i])
		}
	}
	r.choice(&u.Role, roles,
		"this is not a role; write USER, ADMIN or OWNER, and put the application's own roles in appRoles")
	r.choice(&u.Status, statuses, "this is not a status; write ACTIVE, DEACTIVATED or DELETED")
	stated := u.Status.Set
	if !u.DeletedAt.Value.IsZero() {
		r.applyFlag(u, "isDeleted", u.DeletedAt.At, true, stated)
	}
	for i, c := range layout.columns {
		if c != nil && c.field == nil {
			r.indirectColumn(u, c.name, values[i], stated)
		}
	}
	return u
}

// keyLayout is the keys of an object, with the column that each stands for.
type keyLayout struct {
	keys    []string
	columns []*column
	clash   int
}

// maxLayouts bounds the layouts that a reader remembers.
const maxLayouts = 16

func (r *reader) layoutOf(values []scan.Value) *keyLayout {
	for _, known := range r.layouts {
		if slices.EqualFunc(values, known.keys, func(v scan.Value, key string) bool { return v.Key == key }) {
			return known
		}
	}
	layout := &keyLayout{}
	for _, v := range values {
		layout.keys = append(layout.keys, v.Key)
	}
	layout.columns, layout.clash = match(r.source, layout.keys)
	r.reportKeys(layout)
	r.layouts = slices.Insert(r.layouts[:min(len(r.layouts), maxLayouts-1)], 0, layout)
	return layout
}

func (r *reader) reportKeys(layout *keyLayout) {
	for i, key := range layout.keys {
		switch c, meaning := layout.columns[i], r.source.columns[columnKey(key)]; {
		case c == nil && meaning == own:
		case c == nil && meaning == unused:
			r.ignoreUnused(key)
		case c == nil:
			r.ignore(key)
		case c.name != "id" && c.name != "password": // what becomes of these depends on their values
			r.mapped(key, c.target())
		}
	}
}

// indirectColumn reads a column that only says something about a field.
func (r *reader) indirectColumn(u *Record, name string, v scan.Value, stated bool) {
	var flag bool
	var when time.Time
	unset := noValue(v) || v.Text == "0"
	switch {
	case name == "emailVerifiedAt":
		if (unset || r.decode(v, &when)) && !u.EmailVerified.Set {
			u.EmailVerified = Field[bool]{!when.IsZero(), true, at(v)}
		}
	case noValue(v):
	case name == "authentikId":
		r.addIdentity(u, "authentik", v)
	case name == "disabledAt":
		if !unset && r.decode(v, &when) && !when.IsZero() {
			r.applyFlag(u, "isDisabled", at(v), true, stated)
		}
	case name == "disabledUntil":
		if v.Text == "infinity" || !unset && r.decode(v, &when) && when.After(r.options.Now) {
			r.note("Users whose ban has not ended are deactivated, and stay so until an admin restores them.")
			r.applyFlag(u, "isDisabled", at(v), true, stated)
		}
	case r.decode(v, &flag):
		r.applyFlag(u, name, at(v), flag, stated)
	}
}

// set reads v into a field, unless v is missing.
func (r *reader) set(f anyField, v scan.Value, noNone bool) {
	if v.Kind != scan.Missing {
		_, isText := f.target().(*string)
		empty := blank(v) && (!isText || v.Text == "") || isScalar(f.target()) && noValue(v)
		f.mark(at(v), r.decode(v, f.target()) && (!noNone || !empty))
	}
}

var (
	roles = map[string]string{"user": "USER", "member": "USER", "regular": "USER",
		"admin": "ADMIN", "administrator": "ADMIN", "owner": "OWNER"}

	statuses = map[string]string{"active": "ACTIVE", "enabled": "ACTIVE", "deleted": "DELETED",
		"deactivated": "DEACTIVATED", "inactive": "DEACTIVATED", "disabled": "DEACTIVATED",
		"suspended": "DEACTIVATED", "blocked": "DEACTIVATED", "banned": "DEACTIVATED"}
)

func (r *reader) choice(f *Field[string], choices map[string]string, otherwise string) {
	word := strings.ToLower(strings.TrimSpace(f.Value))
	if f.Value, f.Set = choices[word]; !f.Set && word != "" {
		r.fail(f.At, otherwise)
	}
}

// applyFlag applies a flag to the role or the status. It must agree with one that the file stated;
// among flags alone, the one that allows least wins.
func (r *reader) applyFlag(u *Record, name string, where Position, flag, stated bool) {
	if name == "isAdmin" {
		if !u.Role.Set {
			u.Role = Field[string]{"USER", true, where}
			if flag {
				u.Role.Value = "ADMIN"
			}
		} else if flag == (u.Role.Value == "USER") {
			r.fail(where, "this contradicts the role; correct one of them")
		}
		return
	}
	status := "ACTIVE"
	switch {
	case name == "isDeleted" && !flag:
		return
	case name == "isDeleted":
		status = "DELETED"
	case flag == (name == "isDisabled"):
		status = "DEACTIVATED"
	}
	switch current := u.Status.Value; {
	case current == "DELETED" || current == status:
	case stated:
		r.fail(where, "this contradicts the status; correct one of them")
	case current == "" || status != "ACTIVE":
		u.Status = Field[string]{status, true, where}
	}
}

// deactivate records a ban that a source has found in v.
func (r *reader) deactivate(u *Record, v scan.Value) {
	r.applyFlag(u, "isDisabled", at(v), true, false)
}

// hadSecondFactor keeps a user who had one from getting in with a password alone.
func (r *reader) hadSecondFactor(u *Record, v scan.Value) {
	r.note("Second factors do not carry over. Users who had one must set up a new one when they sign in.")
	u.MFARequired = Field[bool]{true, true, at(v)}
}

// addIdentity links the user to a subject at a provider, unless they are linked to it.
func (r *reader) addIdentity(u *Record, provider string, subject scan.Value) {
	identity := Identity{At: at(subject), Provider: provider}
	same := func(other Identity) bool { return other.Provider == provider && other.Subject == identity.Subject }
	if !blank(subject) && r.decode(subject, &identity.Subject) && !slices.ContainsFunc(u.Identities.Value, same) {
		u.Identities = Field[[]Identity]{append(u.Identities.Value, identity), true, identity.At}
	}
}

// providerName spells another product's name for a provider as Roster's settings do.
func providerName(name string) string {
	return strings.NewReplacer(".", "-", " ", "-").Replace(strings.ToLower(name))
}

// setGroups makes the user a member of the group that each object of a list names under key.
func (r *reader) setGroups(u *Record, list scan.Value, key string) {
	names := list
	names.Items = nil
	for _, group := range list.Items {
		names.Items = append(names.Items, group.Get(key))
	}
	r.set(&u.Groups, names, true)
}

// mappedUsers is how many users are searched for fields that a source's own code has set.
const mappedUsers = 1000

// emitUser makes the checks that hold for every format, and hands the user over.
func (r *reader) emitUser(u *Record) error {
	for _, f := range []*Field[string]{&u.ID, &u.Username, &u.Email, &u.PasswordHash} {
		f.Value = strings.TrimSpace(f.Value)
	}
	if u.Username.Value == "" && u.Email.Value == "" && len(r.problems) == 0 {
		r.fail(u.At, "this user has neither a username nor an email; give one, or remove the user")
	}
	if u.ID.Set && !strings.HasPrefix(u.ID.Value, "usr_") {
		r.ignore(u.ID.At.Name)
		r.note("Ids that are not Roster's own were ignored. To keep them, name that column externalId.")
		u.ID = Field[string]{}
	}
	r.checkPassword(u)
	if r.users++; r.users <= mappedUsers {
		r.mapFields(u)
	}
	return r.emit(Item{User: u})
}

func (r *reader) mapFields(u *Record) {
	for _, c := range columns {
		if c.field == nil {
			continue
		}
		if where, set := c.field(u).state(); set && where.Name != "" && columnKey(where.Name) != "authentikid" {
			r.mapped(where.Name, c.name)
		}
	}
}
