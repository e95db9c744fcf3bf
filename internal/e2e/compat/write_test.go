package compat

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	h "github.com/roster/roster/internal/e2e/harness"
)

var write = flag.String("write", "", "write the fixtures of this migration number")

const deposit = `mutation { updateWalletBalance(input: {walletId: %q, amount: "9007199254740993", memo: "Café", idempotencyKey: "first"}) { balance } }`

// everything leaves out the times of last use, which the asking itself moves.
const everything = `{
	users(filter: {status: [ACTIVE, DEACTIVATED, DELETED]}, orderBy: {field: USERNAME, direction: ASC}, first: 10) { totalCount edges { cursor node {
		id name locale preferences username email pendingEmail emailVerified firstName lastName displayName picture pubkey externalId role isAdmin adminGrantedBy
		adminExpiresAt appRoles status hasPassword mustChangePassword mfaEnabled mfaRequired totpEnabled recoveryCodesLeft provider authentikId
		scimManaged extensions subscriptions metadata subdomainLimit createdAt updatedAt lastLoginAt deletedAt
		passkeys { id name createdAt } identities { id provider subject email createdAt lastLoginAt }
		subdomains { nodes { id name createdAt } } groups { nodes { id name description createdAt members { totalCount } } }
		wallets(includeDeleted: true) { nodes { id name currency balance createdAt deletedAt entries { nodes { id amount balanceAfter memo createdAt } } } }
		sessions { nodes { id provider ip userAgent createdAt expiresAt } } apiKeys { nodes { id name prefix scopes createdAt expiresAt revokedAt } }
		presharedKeys { nodes { id label prefix used createdAt revokedAt client { id name active createdAt } } } } } }
	found: users(filter: {search: "zoe odegard"}) { nodes { id } }
	byName: users(orderBy: {field: NAME, direction: ASC}) { edges { cursor } }
	userStats { totalUsers adminUsers activeUsers deactivatedUsers deletedUsers mfaUsers ssoUsers }
	auditEvents(first: 100) { nodes { id action actorId actorName targetId targetName ip changes createdAt } } }`

// populate puts a row into every table.
func populate(t *testing.T, s *h.Server) (c contents) {
	owner := s.Owner()
	id := s.CreateUser(h.Vars{"username": "Zoë", "email": "Zoe@Example.com", "emailVerified": true, "password": h.Password, "role": "ADMIN",
		"firstName": "Zoë", "lastName": "Ødegård", "displayName": `O'Neil \ "Z"`, "picture": "https://example.com/z.png", "externalId": "mc_1",
		"pubkey": "7e7e9c42a91bfef19fa929e5fda1b72e0ebc1a4c1141673e2794234d86addf4e", "authentikId": "abc", "appRoles": []string{"editor"},
		"extensions": []string{"x"}, "subscriptions": []string{"s"}, "metadata": h.Vars{"plan": []any{1, "é", nil}}, "subdomainLimit": 2,
		"locale": "nb-NO"})
	zoe := s.Login("Zoë", h.Password)
	made := zoe.Must(`mutation { createPresharedKey(label: "office") { secret } createWallet(name: "Main") { id } old: createWallet(name: "Old", currency: "EUR") { id }
		claimSubdomain(name: "zoe") { id } updateProfile(input: {email: "next@example.com", preferencesPatch: {theme: "dark"}}) { id } createGroup(name: "Équipe", description: "d") { id } }`)
	c = contents{Query: everything, OwnerSession: owner.Token, Session: zoe.Token, APIKey: zoe.NewKey("PROFILE_READ").Token,
		PresharedKey: made.Str("createPresharedKey.secret"), Wallet: made.Str("createWallet.id"), Passkey: h.NewAuthenticator(t, site)}
	c.ClientToken = zoe.Must(`mutation { registerClient(key: %q, name: "laptop") { token } }`, c.PresharedKey).Str("registerClient.token")
	app := zoe.EnrollTOTP(s.Clock)
	c.TOTPSecret, c.RecoveryCode = app.Secret, app.RecoveryCodes[0]
	c.Passkey.Add(zoe, "Phone")
	s.NewApplication("skipConsent: true").SignIn(owner)
	owner.Must(deposit, c.Wallet)
	c.ResetToken = owner.Must(`mutation { deleteWallet(id: %q) { id } addGroupMembers(id: %q, userIds: [%q]) { id } deactivateUser(id: %q) { id }
		deleteUser(id: %q) { id } createPasswordResetLink(userId: %q) { token } }`, made.Str("old.id"), made.Str("createGroup.id"), id,
		s.CreateUser(h.Vars{"username": "off", "password": h.Password, "mustChangePassword": true}), s.CreateUser(h.Vars{"username": "gone"}),
		s.CreateUser(h.Vars{"email": "invited@example.com"})).Str("createPasswordResetLink.token")
	owner.Must(`mutation { deleteUser(id: %q, hard: true) { id } }`, s.CreateUser(h.Vars{"username": "purged"}))
	owner.Must(`mutation { createWebhook(input: {url: "https://hooks.invalid/roster", events: ["wallet.purged"]}) { secret } }`)
	zoe.Fails("INVALID_CREDENTIALS", h.LoginMutation, h.Vars{"identifier": "off", "password": "wrong"})
	c.Answer, c.WrittenAt = owner.Must(everything).Raw, s.Clock.Now()
	return c
}

// It runs without -write too, so that it cannot rot between releases.
func TestWriteFixtures(t *testing.T) {
	h.Run(t, func(t *testing.T, s *h.Server) {
		c := populate(t, s)
		s.Stop()
		c.Rows = map[string]int{}
		for table, rows := range s.DB.Dump(t) {
			duringImports := strings.HasPrefix(table, "staged_") || table == "queued_updates" || table == "committed_imports"
			if c.Rows[table] = len(rows); len(rows) == 0 && !duringImports {
				t.Errorf("%s is empty, so the fixtures would not cover it", table)
			}
		}
		if *write == "" {
			return
		}
		described, err := json.MarshalIndent(c, "", "  ")
		h.Equal(t, err, nil)
		var zipped bytes.Buffer
		zipper, dir := gzip.NewWriter(&zipped), filepath.Join("testdata", *write)
		_, err = zipper.Write(dump(t, s.DB))
		h.Equal(t, errors.Join(err, zipper.Close(), os.MkdirAll(dir, 0o755), os.WriteFile(filepath.Join(dir, dumpNames[s.DB.Engine]), zipped.Bytes(), 0o644),
			os.WriteFile(filepath.Join(dir, s.DB.Engine+".json"), append(described, '\n'), 0o644)), nil)
	}, settings...)
}

func dump(t *testing.T, db h.Database) []byte {
	if db.Engine == "sqlite" {
		return read(t, db.URL)
	}
	script, err := exec.Command("pg_dump", "--inserts", "--no-owner", "--no-privileges", db.URL).Output()
	h.Equal(t, err, nil)
	return regexp.MustCompile(`(?m)^\\(un)?restrict .*$`).ReplaceAll(script, nil) // commands of psql, not SQL
}
