package format

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/roster/roster/internal/transfer/format/internal/scan"
)

// keycloakUser reads a UserRepresentation.
func (r *reader) keycloakUser(v scan.Value) error {
	if !blank(v.Get("serviceAccountClientId")) {
		r.note("Keycloak's service accounts were left out.")
		return nil
	}
	u := r.user(v, "id", "realmRoles", "attributes", "credentials", "requiredActions", "federatedIdentities", "totp")
	r.set(&u.ExternalID, v.Get("id"), true)
	r.set(&u.Metadata, v.Get("attributes"), false)
	r.set(&u.AppRoles, v.Get("realmRoles"), false)
	u.AppRoles.Value = slices.DeleteFunc(u.AppRoles.Value, func(role string) bool {
		return role == "offline_access" || role == "uma_authorization" || strings.HasPrefix(role, "default-roles-")
	})
	for i, group := range u.Groups.Value {
		u.Groups.Value[i].Name = cmp.Or(strings.TrimPrefix(group.Name, "/"), group.Name)
	}
	for _, link := range v.Get("federatedIdentities").Items {
		provider, subject := link.Get("identityProvider"), link.Get("userId")
		provider.Key, subject.Key = "provider", "subject"
		link.Key, link.Items = "federatedIdentities", []scan.Value{provider, subject}
		if identity := (Identity{}); r.part(link, &identity) {
			u.Identities = Field[[]Identity]{append(u.Identities.Value, identity), true, at(link)}
		}
	}
	for _, action := range v.Get("requiredActions").Items {
		switch action.Text {
		case "UPDATE_PASSWORD":
			u.MustChangePassword = Field[bool]{true, true, at(action)}
		case "CONFIGURE_TOTP":
			u.MFARequired = Field[bool]{true, true, at(action)}
		}
	}
	for _, credential := range v.Get("credentials").Items {
		switch kind := credential.Get("type").Text; squash(norm.NFKC.String(kind)) {
		case "password", "":
			r.keycloakPassword(u, credential)
		case "otp", "totp", "hotp", "webauthn":
			r.note("Second factors do not carry over. Users who had one must set up a new one when they sign in.")
			u.MFARequired = Field[bool]{true, true, at(credential)}
		default:
			r.ignore("credentials of type " + kind)
		}
	}
	return r.emitUser(u)
}

// keycloakPassword turns a credential into a PHC string, which emitUser then checks.
func (r *reader) keycloakPassword(u *Record, credential scan.Value) {
	if temporary := credential.Get("temporary"); temporary.Text == "true" {
		u.MustChangePassword = Field[bool]{true, true, at(temporary)}
	}
	// Before version 8, the parts were members of the credential itself.
	secret, data, value := credential, credential, credential.Get("hashedSaltedValue")
	if text := credential.Get("secretData"); !blank(text) {
		secret, _ = text.Embedded()
		data, _ = credential.Get("credentialData").Embedded()
		if value = secret.Get("value"); blank(value) || data.Kind != scan.Object {
			r.fail(at(text), "secretData and credentialData must be JSON in strings, as Keycloak exports them")
			return
		}
		value.Key = text.Key
	}
	if blank(value) {
		r.set(&u.Password, credential.Get("value"), true)
		return
	}
	parameter := func(name, otherwise string) string {
		if list := data.Get("additionalParameters").Get(name).Items; len(list) > 0 {
			return list[0].Text
		}
		return otherwise
	}
	var rounds int64
	if !r.decode(data.Get("hashIterations"), &rounds) {
		return
	}
	tail := strings.TrimRight(secret.Get("salt").Text, "=") + "$" + strings.TrimRight(value.Text, "=")
	switch algorithm := data.Get("algorithm").Text; algorithm {
	case "pbkdf2", "pbkdf2-sha256", "pbkdf2-sha512":
		value.Text = fmt.Sprintf("$%s$i=%d$%s", algorithm, rounds, tail)
	case "argon2":
		version := map[string]int{"1.0": 16, "1.3": 19}[parameter("version", "1.3")]
		value.Text = fmt.Sprintf("$argon2%s$v=%d$m=%s,t=%d,p=%s$%s", parameter("type", "id"), version,
			parameter("memory", "7168"), rounds, parameter("parallelism", "1"), tail)
	}
	// An extension's algorithm, such as bcrypt, keeps a whole hash in the value.
	r.set(&u.PasswordHash, value, true)
}
