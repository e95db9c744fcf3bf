// Package owned tests what a user owns: keys, clients, wallets and subdomains.
package owned

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	h "github.com/roster/roster/internal/e2e/harness"
)

func TestMain(m *testing.M) { h.Main(m) }

const viewer = `{ viewer { id } }`

// bothReplicas returns the client on its own server and on another.
func bothReplicas(s *h.Server, c *h.Client) [2]*h.Client { return [2]*h.Client{c, c.On(s.Replica())} }

func TestInactiveUsersLoseEveryCredentialAndKeepTheirData(t *testing.T) {
	h.Run(t, func(t *testing.T, s *h.Server) {
		for _, removal := range []string{"deactivateUser", "deleteUser"} {
			ann := s.NewUser(removal, "USER")
			secret, _ := newPresharedKey(ann)
			key, client := ann.NewKey("PROFILE_READ"), register(s, secret)
			s.Owner().Must(add, newWallet(ann), 7)
			ann.Must(claim, removal)

			s.Owner().Must(`mutation { %s(id: %q) { id } }`, removal, ann.ID)
			s.Owner().Fails("CONFLICT", `mutation { createPresharedKey(userId: %q, label: "l") { secret } }`, ann.ID)
			s.Owner().Fails("CONFLICT", claim, removal)
			s.Owner().Must(`mutation { restoreUser(id: %q) { wallets { nodes { balance } } subdomains { totalCount } clients { nodes { active } } } }`, ann.ID).
				Is("restoreUser", `{"wallets": {"nodes": [{"balance": "7"}]}, "subdomains": {"totalCount": 1}, "clients": {"nodes": [{"active": false}]}}`)
			for _, c := range []*h.Client{ann, key, client} {
				c.Fails("UNAUTHENTICATED", viewer)
			}
			s.Anonymous().Fails("INVALID_CREDENTIALS", registerClient, secret)
		}
	})
}

// The tables are read from the database, so one that is added later must either be
// filled here or be named as belonging to nobody.
func TestAHardDeleteLeavesNoRowOfTheUser(t *testing.T) {
	h.Run(t, func(t *testing.T, s *h.Server) {
		shared := []string{"staged_users", "staged_groups", "staged_events", "queued_updates", "committed_imports",
			"audit_events", "counters", "meta", "providers", "purged_users", "schema_migrations", "user_groups", "webhooks",
			"applications", "signing_keys"}
		owner := s.Owner()
		group := owner.Must(`mutation { createGroup(name: "g") { id } }`).Str("createGroup.id")
		app := s.NewApplication("skipConsent: true")
		before := s.DB.Dump(t)

		id := s.CreateUser(h.Vars{"username": "ann", "email": "ann@example.com", "password": h.Password, "authentikId": "a"})
		ann := s.Login("ann", h.Password)
		secret, _ := newPresharedKey(ann)
		register(s, secret)
		ann.NewKey("SCIM")
		app.SignIn(ann)
		ann.EnrollTOTP(s.Clock)
		h.NewAuthenticator(t, "http://localhost").Add(ann, "key")
		ann.Must(claim, "ann")
		wallet := newWallet(ann)
		owner.Must(add, wallet, 5)
		owner.Must(`mutation { addGroupMembers(id: %q, userIds: [%q]) { id } createPasswordResetLink(userId: %[2]q) { url } }`, group, id)
		ann.Must(deleteWallet, wallet)
		h.Contains(t, owner.Fails("CONFLICT", `mutation { deleteUser(id: %q, hard: true) { id } }`, id).Message, wallet)
		ann.Must(`mutation { restoreWallet(id: %q) { id } }`, wallet)
		owner.Must(add, wallet, -5)

		for table, rows := range s.DB.Dump(t) {
			if !slices.Contains(shared, table) && len(rows) <= len(before[table]) {
				t.Errorf("the user has no row in %s, so this test does not cover it", table)
			}
		}
		owner.Must(`mutation { deleteUser(id: %q, hard: true) { id } }`, id)
		for table, rows := range s.DB.Dump(t) {
			left := strings.Join(rows, "\n")
			if table == "purged_users" {
				h.Equal(t, s.DB.Query(t, "SELECT id FROM purged_users"), [][]string{{id}})
			} else if table != "audit_events" && (strings.Contains(left, id) || strings.Contains(left, wallet) || strings.Contains(left, "ann@")) {
				t.Errorf("%s still names the user: %s", table, left)
			}
			// Counts by address alone belong to nobody.
			rows = slices.DeleteFunc(rows, func(row string) bool { return strings.HasPrefix(row, "start/address") })
			if !slices.Contains(shared, table) && len(rows) != len(before[table]) {
				t.Errorf("%s has %d rows, and had %d", table, len(rows), len(before[table]))
			}
		}
		owner.Must(claim, "ann")
	}, "PUBLIC_URL=http://localhost", "SMTP_HOST=127.0.0.1", "SMTP_PORT=1", "SMTP_FROM=roster@example.com")
}

func TestNestedListsOnAPageTakeAConstantNumberOfStatements(t *testing.T) {
	h.Run(t, func(t *testing.T, s *h.Server) {
		owner := s.Owner()
		group := owner.Must(`mutation { createGroup(name: "g") { id } }`).Str("createGroup.id")
		for n := range 100 {
			id := s.CreateUser(h.Vars{"username": fmt.Sprint("u", n), "authentikId": fmt.Sprint("u", n)})
			wallet := owner.Must(`mutation { addGroupMembers(id: %q, userIds: [%q]) { id } createWallet(userId: %[2]q, name: "u%d") { id }
				createPresharedKey(userId: %[2]q, label: "u%[3]d") { secret } claimSubdomain(userId: %[2]q, name: "u%[3]d") { id } }`, group, id, n).Str("createWallet.id")
			owner.Must(add, wallet, n+1)
		}
		const page = `{ users(first: %d) { edges { node { username authentikId identities { subject } passkeys { id } recoveryCodesLeft
			groups(first: 2) { totalCount nodes { name members(first: 1) { totalCount } } } subdomains { nodes { name } }
			sessions { totalCount } apiKeys { nodes { id } } clients { nodes { id } } presharedKeys { nodes { label client { id } } }
			wallets(first: 3) { nodes { name balance user { username } entries(first: 2) { totalCount nodes { amount } } } } } } } }`
		statements := func(size int) (least uint64) {
			for try := range 3 { // background work may run a statement of its own
				before := s.Env.Store.Statements()
				for _, edge := range owner.Must(page, size).List("users.edges") {
					u := edge.At("node")
					for _, path := range []string{"authentikId", "identities.0.subject", "subdomains.nodes.0.name", "presharedKeys.nodes.0.label", "wallets.nodes.0.name", "wallets.nodes.0.user.username"} {
						h.Equal(t, u.Str(path), u.Str("username"))
					}
					h.Equal(t, u.Str("wallets.nodes.0.entries.nodes.0.amount"), u.Str("wallets.nodes.0.balance"))
					h.Equal(t, u.Int("groups.nodes.0.members.totalCount"), 100)
				}
				if n := s.Env.Store.Statements() - before; try == 0 || n < least {
					least = n
				}
			}
			return least
		}
		few := statements(2)
		h.Equal(t, statements(100), few)
		h.Equal(t, few > 10 && few < 30, true)
	})
}
