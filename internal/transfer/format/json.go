package format

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/roster/roster/internal/transfer/format/internal/scan"
)

// readJSON calls each for every object of a file that has one a line, an array of them, or the
// "users" array of an object (or of each object in an array, as in an export of several realms).
func (r *reader) readJSON(each func(scan.Value) error) error {
	return r.scanning(func(s *scan.Scanner) error {
		record := func() error {
			v, err := s.Value()
			if err != nil {
				return err
			}
			if v.Kind != scan.Object {
				return r.emitFault(&scan.Error{Pos: v.Pos, Message: "a user must be a JSON object, in { and }"})
			}
			return each(v)
		}
		top, lists := record, 0
		if r.wrapped {
			top = func() error {
				err := s.Members(func(key string) error {
					if key != "users" || s.Peek() != '[' {
						return s.Skip()
					}
					if lists++; lists > 1 {
						r.note("The file has several lists of users, which were read as one.")
					}
					return s.Records(true, record, r.emitFault)
				})
				if fault, ok := errors.AsType[*scan.Error](err); ok {
					fault.Final = true
				}
				return err
			}
		}
		for s.Peek() == '[' {
			if err := s.Records(true, top, r.emitFault); err != nil {
				return err
			}
		}
		if err := s.Records(false, top, r.emitFault); err != nil {
			return err
		}
		if r.wrapped && lists == 0 {
			return refuse(`the file has no "users" list; Keycloak writes it to REALM-users-0.json, and only from kc.sh export`)
		}
		return nil
	})
}

// detectJSON tells the formats apart by the keys of the first object. What is not JSON is CSV.
func (f *File) detectJSON(s *scan.Scanner) error {
	var first, user scan.Value
	found := errors.New("found")
	probe := func() error {
		// A fault is for Read to report; the keys before it still tell the format.
		_ = s.Members(func(key string) error {
			if len(first.Items) == 1000 {
				return found
			}
			first.Items = append(first.Items, scan.Value{Kind: scan.Null, Key: key})
			if key != "users" || s.Peek() != '[' {
				return s.Skip()
			}
			f.wrapped = true
			_ = s.Records(true, func() error { user, _ = s.Value(); return found }, nil)
			return found
		})
		return found
	}
	isJSON := s.Peek() == '{'
	if isJSON {
		_ = probe()
	} else if s.Peek() == '[' {
		// A CSV title may start with a bracket too.
		isJSON = true
		_ = s.Records(true, func() error { isJSON = s.Peek() == '{'; return probe() }, nil)
	}
	if s.Err() != nil {
		return s.Err()
	}
	f.wrapped = f.wrapped || first.Has("realm", "mcpServers") && !first.Has("username", "email")
	if !f.wrapped {
		user = first
	}
	detected := JSONL
	switch {
	case !isJSON && f.options.Format != "":
		detected = f.options.Format
	case !isJSON:
		detected = CSV
	case f.wrapped && first.Has("realm"), user.Has("credentials", "realmRoles", "createdTimestamp"):
		detected = Keycloak
	case f.wrapped && first.Has("mcpServers"):
		detected = MCPHub
	case user.Has("model") && user.Has("fields"):
		detected = Django
	case user.Has("_id", "user_id") && user.Has("email_verified", "tenant", "connection", "identifiers"),
		user.Has("_id") && user.Has("passwordHash"):
		detected = Auth0
	}
	if f.options.Format = cmp.Or(f.options.Format, detected); detected != f.options.Format && detected != JSONL {
		f.note(fmt.Sprintf("The file looks like %s, but was read as %s.", detected, f.options.Format))
	}
	return nil
}

// rosterLine reads a line of Roster's own export: a user, or a group by itself.
func (r *reader) rosterLine(v scan.Value) error {
	if group := v.Get("group"); len(v.Items) == 1 && group.Kind == scan.Object {
		g := &Group{}
		r.part(group, g)
		return r.emit(Item{Group: g})
	}
	return r.emitUser(r.user(v))
}

// mcphubUser reads a user of mcp_settings.json, whose "password" is always a hash.
func (r *reader) mcphubUser(v scan.Value) error {
	u := r.user(v, "password")
	r.set(&u.PasswordHash, v.Get("password"), true)
	return r.emitUser(u)
}

// auth0User reads a line of Auth0's export of password hashes, or of its export of profiles.
func (r *reader) auth0User(v scan.Value) error {
	for i, item := range v.Items {
		// The export has MongoDB's wrappers, {"$oid":…} and {"$date":…}.
		if len(item.Items) == 1 && item.Has("$oid", "$date") {
			v.Items[i].Kind, v.Items[i].Text, v.Items[i].Items = item.Items[0].Kind, item.Items[0].Text, item.Items[0].Items
		}
	}
	u := r.user(v, "_id", "alt_id", "user_id", "identifiers", "identities", "user_metadata", "custom_password_hash")
	r.set(&u.Metadata, v.Get("user_metadata"), false)
	for _, key := range []string{"user_id", "alt_id", "_id"} {
		if id := v.Get(key); !blank(id) && !u.ExternalID.Set {
			if key != "user_id" {
				id.Text = "auth0|" + id.Text
			}
			r.set(&u.ExternalID, id, true)
		}
	}
	// Some users have their email and username only here.
	for _, identifier := range v.Get("identifiers").Items {
		switch kind := identifier.Get("type").Text; {
		case kind == "email" && u.Email.Value == "":
			r.set(&u.Email, identifier.Get("value"), false)
			r.set(&u.EmailVerified, identifier.Get("verified"), true)
		case kind == "username" && u.Username.Value == "":
			r.set(&u.Username, identifier.Get("value"), false)
		}
	}
	if custom := v.Get("custom_password_hash"); !blank(custom) && !u.PasswordHash.Set {
		// Only a hash that describes itself can be used; for the rest, say so instead of dropping it.
		if value := custom.Get("hash").Get("value"); !blank(value) && !custom.Has("salt") {
			r.set(&u.PasswordHash, value, true)
		} else {
			r.fail(at(custom), "this custom password hash is not supported; leave it out and send the user a reset link")
		}
	}
	if v.Has("identities") {
		r.ignore("identities")
	}
	return r.emitUser(u)
}
