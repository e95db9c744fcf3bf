package transfer

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/roster/roster/internal/core/caller"
	h "github.com/roster/roster/internal/e2e/harness"
	"github.com/roster/roster/internal/rules/housekeeping"
	"github.com/roster/roster/internal/transfer"
	"github.com/roster/roster/internal/transfer/format"
)

// richUsers returns JSON lines of users who have one of everything.
func richUsers(n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, `{"username": "u%d", "passwordHash": %q, "appRoles": ["new"], "groups": ["staff", "old"], `+
			`"identities": [{"provider": "authentik", "subject": "s%[1]d"}], "subdomains": [{"name": "sub%[1]d"}], `+
			`"pubkey": "%064[1]x", "wallets": [{"name": "w"}]}`+"\n", i, oldHash)
	}
	return b.String()
}

const everythingImported = `{
	users(first: 1, filter: {appRole: "new"}) { totalCount nodes { username } }
	found: users(first: 1, filter: {search: "u0"}) { totalCount }
	linked: users(filter: {authentikId: "s0"}) { totalCount }
	user(username: "u0") { username }
	groups { nodes { name members(first: 1) { totalCount nodes { username } } } }
	auditEvents(filter: {action: ["user.imported", "users.imported"]}) { totalCount }
	userStats { totalUsers }
	features { pageFeatures }
}`

// withOldGroup returns a server on SQLite, and what it shows before an import.
func withOldGroup(t *testing.T) (s *h.Server, before string) {
	t.Parallel()
	s = h.Start(t, h.SQLite(t))
	s.Owner().Must(`mutation { createGroup(name: "old") { id } }`)
	s.CreateUser(h.Vars{"username": "ada"})
	return s, s.Owner().Must(everythingImported).String()
}

// importPausing imports as the operator, and calls meanwhile once some users are stored.
func importPausing(t *testing.T, s *h.Server, file string, meanwhile func()) error {
	ctx, paused := caller.With(context.Background(), caller.Operator("test")), false
	_, err := transfer.Import(ctx, s.Env, []format.Input{{Name: "users.jsonl", Path: save(t, file)}}, transfer.Options{
		Update: true, OnProgress: func(step string, _ float64) {
			if step == "Writing" && !paused {
				paused = true
				h.Equal(t, column(t, s.DB, "SELECT count(*) > 0 FROM staged_users"), "1")
				meanwhile()
			}
		},
	})
	h.Equal(t, paused, true)
	return err
}

func TestALargeImportStaysHiddenAndHoldsUpNobodyUntilAllOfItAppears(t *testing.T) {
	s, before := withOldGroup(t)
	file := `{"username": "ada", "displayName": "Ada", "groups": ["staff"]}` + "\n" + richUsers(1100)
	h.Equal(t, importPausing(t, s, file, func() {
		owner := s.Login(h.OwnerName, h.Password)
		h.Equal(t, owner.Must(everythingImported).String(), before)
		h.Equal(t, user(s, "ada", "displayName").Null("displayName"), true)
		s.Anonymous().Fails("INVALID_CREDENTIALS", h.LoginMutation, h.Vars{"identifier": "u0", "password": oldPassword})
		for _, table := range []string{"users", "identities", "subdomains", "wallets", "user_groups"} {
			id := column(t, s.DB, "SELECT max(id) FROM "+table)
			h.Equal(t, owner.Must(`{ node(id: %q) { id } }`, id).Null("node"), true)
		}
		h.Contains(t, owner.Fails("CONFLICT", `mutation { createUser(input: {username: "u0"}) { id } }`).Message, "import")
		s.CreateUser(h.Vars{"username": "meanwhile"})
		h.Equal(t, strings.Count(succeeds(t, s.CLI("", "export")).Stdout, "u0"), 0)
		h.Equal(t, housekeeping.Sweep(t.Context(), s.Env), nil)
	}), nil)
	after := s.Owner().Must(everythingImported)
	h.Equal(t, []int{after.Int("users.totalCount"), after.Int("auditEvents.totalCount"), after.Int("userStats.totalUsers"),
		after.Int("groups.nodes.1.members.totalCount")}, []int{1100, 1101, 1103, 1101})
	h.Equal(t, user(s, "ada", "displayName").Str("displayName"), "Ada")
	s.Login("u0", oldPassword)
	s.DB.Check(t)
}

func TestALargeImportThatMeetsAConflictMidwayLeavesNothing(t *testing.T) {
	s, _ := withOldGroup(t)
	err := importPausing(t, s, richUsers(1600), func() { s.CreateUser(h.Vars{"username": "early", "authentikId": "s1599"}) })
	h.Contains(t, fmt.Sprint(err), "nothing was written")
	h.Equal(t, column(t, s.DB, "SELECT username FROM users ORDER BY 1"), "ada,early,owner")
	h.Equal(t, column(t, s.DB, "SELECT name FROM user_groups"), "old")
	s.DB.Check(t)
}

// killImport starts the command, and kills it as soon as a condition in SQL holds.
func killImport(t *testing.T, db h.Database, when string, args ...string) {
	process := exec.Command(os.Args[0], append([]string{"import"}, args...)...)
	process.Env = append(h.Environ(db), asCommand+"=1")
	h.Equal(t, process.Start(), nil)
	ended := make(chan error, 1)
	go func() { ended <- process.Wait() }()
	for column(t, db, "SELECT 1 WHERE "+when) != "1" {
		if len(ended) > 0 {
			t.Fatal("the import ended before it was killed: ", <-ended)
		}
	}
	h.Equal(t, process.Process.Kill(), nil)
	t.Log(<-ended)
}

func TestAnImportKilledBesideAServerIsAllOrNothing(t *testing.T) {
	for name, c := range map[string]struct {
		killWhen string
		users    int
	}{
		"while it stores the users": {"EXISTS (SELECT 1 FROM staged_users)", 0},
		"while it records the events": {
			"EXISTS (SELECT 1 FROM staged_events) AND NOT EXISTS (SELECT 1 FROM staged_users)", 1500,
		},
	} {
		t.Run(name, func(t *testing.T) {
			s, before := withOldGroup(t)
			killImport(t, s.DB, c.killWhen, save(t, richUsers(1500)))
			h.Equal(t, s.Owner().Must(everythingImported).Int("users.totalCount"), c.users)
			h.Eventually(t, "the server to clear up", func() bool {
				h.Equal(t, housekeeping.Sweep(t.Context(), s.Env), nil)
				return column(t, s.DB, `SELECT EXISTS (SELECT 1 FROM staged_events) OR EXISTS (SELECT 1 FROM staged_users)
					OR EXISTS (SELECT 1 FROM staged_groups)`) == "0"
			})
			h.Equal(t, column(t, s.DB, "SELECT count(*) FROM audit_events WHERE action = 'user.imported'"), fmt.Sprint(c.users))
			h.Equal(t, s.Owner().Must(everythingImported).String() == before, c.users == 0)
			s.DB.Check(t)
		})
	}
}

func TestAnUpdateHoldsUpNoSignInWhileItsFileIsRead(t *testing.T) {
	const ada = `{"username": "ada", "displayName": "%s"}` + "\n"
	h.Run(t, func(t *testing.T, s *h.Server) {
		s.CreateUser(h.Vars{"username": "ada", "password": h.Password})
		var others strings.Builder
		for i := range 1001 {
			fmt.Fprintf(&others, `{"username": "u%d"}`+"\n", i)
		}
		// The others are new in the first file, and unchanged in the second.
		for i, name := range []string{"First", "Second"} {
			file, signIns := save(t, fmt.Sprintf(ada, name)+others.String()), 0
			report, err := transfer.Import(caller.With(t.Context(), caller.Operator("test")), s.Env,
				[]format.Input{{Path: file}}, transfer.Options{Update: true, OnProgress: func(string, float64) {
					s.Login("ada", h.Password)
					signIns++
				}})
			h.Equal(t, err, nil)
			h.Equal(t, []any{report.Updated, report.Unchanged, signIns > 0}, []any{1, i * 1001, true})
			h.Equal(t, user(s, "ada", "displayName").Str("displayName"), name)
		}
		s.DB.Check(t)
	})
}

func TestUpdatesThatDoNotFitInMemoryAreReadAgain(t *testing.T) {
	s, _ := withOldGroup(t)
	succeeds(t, importText(s, manyUsers(1100)))
	file := "username,first_name,ignored\nnewcomer,New,\n"
	for i := range 1050 {
		file += fmt.Sprintf("u%d,Changed,%s\n", i, strings.Repeat("x", 16<<10))
	}
	succeeds(t, importText(s, file, "--update"), "Created 1 user", "Updated 1050 users")
	h.Equal(t, column(t, s.DB, "SELECT count(*) FROM users WHERE first_name = 'Changed'"), "1050")
	s.DB.Check(t)
}
