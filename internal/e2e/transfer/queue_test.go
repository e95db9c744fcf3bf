package transfer

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/roster/roster/internal/core/caller"
	h "github.com/roster/roster/internal/e2e/harness"
	"github.com/roster/roster/internal/rules/housekeeping"
	"github.com/roster/roster/internal/transfer"
	"github.com/roster/roster/internal/transfer/format"
)

// moved returns JSON lines that give each of manyUsers a new address and display name.
func moved(n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, `{"username": "u%d", "email": "u%[1]d@moved.example", "displayName": "Moved", `+
			`"role": "USER", "status": "ACTIVE", "passwordHash": %q}`+"\n", i, oldHash)
	}
	return b.String()
}

const (
	countMoved = "SELECT count(*) FROM users WHERE display_name = 'Moved'"
	countLeft  = "SELECT (SELECT count(*) FROM queued_updates) + (SELECT count(*) FROM committed_imports)"
	lastEvent  = `{ auditEvents(first: 1) { nodes { action actorName changes } } }`
)

// updatePausing imports with --update, and calls meanwhile at the first progress of a step.
func updatePausing(ctx context.Context, t *testing.T, s *h.Server, file, step string, meanwhile func()) (*transfer.Report, error) {
	if s.DB.Engine == "postgres" { // so that the server does not take over, however long the pause is
		s.DB.Query(t, `CREATE OR REPLACE FUNCTION alive() RETURNS trigger LANGUAGE plpgsql
			AS 'BEGIN NEW.worked_at = now() + interval ''1 hour''; RETURN NEW; END'`)
		s.DB.Query(t, `CREATE OR REPLACE TRIGGER alive BEFORE INSERT OR UPDATE ON committed_imports
			FOR EACH ROW EXECUTE FUNCTION alive()`)
	}
	paused := false
	report, err := transfer.Import(ctx, s.Env, []format.Input{{Path: save(t, file)}}, transfer.Options{
		Update: true, OnProgress: func(now string, _ float64) {
			if now == step && !paused {
				paused = true
				meanwhile()
			}
		},
	})
	h.Equal(t, paused, true)
	return report, err
}

func asOperator(t *testing.T) context.Context {
	return caller.With(t.Context(), caller.Operator("test"))
}

func TestQueuedUpdatesGiveWhatOneTransactionGives(t *testing.T) {
	var file strings.Builder
	file.WriteString(`{"username": "newcomer", "groups": ["staff"]}` + "\n")
	for i := range 520 {
		fmt.Fprintf(&file, `{"email": "u%d@example.com", "lastName": "null", "password": "never stored", %s}`+"\n", i, []string{
			fmt.Sprintf(`"identities": [{"provider": "authentik", "subject": "s%d"}], "subdomains": ["sub%[1]d"]`, i),
			fmt.Sprintf(`"pubkey": "%064x", "externalId": "x%[1]d", "emailVerified": true, "firstName": "=a b"`, i),
			`"groups": ["staff", "a;b"], "appRoles": ["a,b"], "metadata": {"n": 12345678901234567890, "s": "\n"}`,
			`"isDisabled": true, "locale": "de-CH", "mfaRequired": true, "wallets": [{"name": "w"}]`,
			`"deletedAt": "2024-01-01T00:00:00Z"`, `"role": "ADMIN"`, `"subdomainLimit": 7`, `"displayName": null`,
		}[i%8])
	}
	file.WriteString(strings.ReplaceAll(moved(600)[len(moved(520)):], `"USER"`, "null"))
	made := regexp.MustCompile(`"[a-z]+_[0-9a-z]{26}"|"\d{4}-[^"]+Z"`)
	h.EachDatabase(t, func(t *testing.T, served h.Database) {
		var exports, events []string
		for _, db := range []h.Database{served, h.SQLite(t)} {
			cli := func(input string, args ...string) h.Result { return succeeds(t, h.CLI(h.Environ(db), input, args...)) }
			if db == served {
				h.Start(t, db)
			} else {
				cli("", "migrate")
			}
			cli(manyUsers(600), "import", "-")
			h.Contains(t, cli(file.String(), "import", "-", "--update").Stdout, "Updated 600 users")
			exports = append(exports, made.ReplaceAllString(cli("", "export", "--with-hashes", "--role", "user,admin").Stdout, "*"))
			events = append(events, fmt.Sprint(db.Query(t,
				"SELECT action, count(*) FROM audit_events WHERE actor_name = 'cli' AND action <> 'user.created' GROUP BY 1 ORDER BY 1")))
			h.Equal(t, column(t, db, countLeft), "0")
			db.Check(t)
		}
		h.Equal(t, sortedLines(exports[0]), sortedLines(exports[1]))
		h.Equal(t, events[0], events[1])
	})
}

func sortedLines(text string) []string { return slices.Sorted(strings.Lines(text)) }

func TestNobodyWaitsForQueuedUpdatesAndChangesMadeMeanwhileStay(t *testing.T) {
	h.Run(t, func(t *testing.T, s *h.Server) {
		succeeds(t, importText(s, manyUsers(601)))
		file := moved(600) + `{"username": "u600", "emailVerified": true}`
		owner, id := s.Owner(), func(name string) string { return user(s, name, "id").Str("id") }
		promoted, taken := id("u598"), id("u599")
		key := &caller.Caller{Kind: caller.APIKey, UserID: id("owner"), Name: "owner", Role: caller.Owner, Status: caller.OK,
			Scopes: []caller.Scope{caller.UsersWrite}}
		report, err := updatePausing(caller.With(t.Context(), key), t, s, file, "Updating", func() {
			h.Equal(t, column(t, s.DB, "SELECT count(*) FROM queued_updates WHERE record LIKE '%$2b$%'"), "0")
			s.Login("u0", oldPassword)
			s.Login("u595", oldPassword)
			owner.Must(`mutation { deactivateUser(id: %q) { id } }`, id("u596"))
			owner.Must(`mutation { deleteUser(id: %q, hard: true) { id } }`, id("u597"))
			owner.Must(`mutation { updateUser(id: %q, input: {role: ADMIN}) { id } }`, promoted)
			owner.Must(`mutation { updateUser(id: %q, input: {email: "unproven@example.com"}) { id } }`, id("u600"))
			s.CreateUser(h.Vars{"email": "u599@moved.example"})
		})
		h.Equal(t, err, nil)
		h.Equal(t, []any{report.Written, report.Updated, report.Unchanged, len(report.Warnings)}, []any{true, 597, 2, 2})
		h.Contains(t, strings.Join(report.Warnings, " "), promoted, "they have been promoted",
			taken, `"u599"`, "another user in Roster has this email")
		user(s, "u600", "emailVerified").Is("emailVerified", "false")
		user(s, "u596", "status displayName").Is("", `{"status": "DEACTIVATED", "displayName": "Moved"}`)
		user(s, "u598", "role email").Is("", `{"role": "ADMIN", "email": "u598@example.com"}`) // a key cannot change an admin's
		h.Equal(t, []string{column(t, s.DB, countMoved), column(t, s.DB, countLeft)}, []string{"597", "0"})
		owner.Must(lastEvent).Is("auditEvents.nodes.0", `{"action": "users.imported", "actorName": "owner",
			"changes": {"format": "jsonl", "created": 0, "updated": 597, "skipped": 2}}`)
		s.DB.Check(t)
	})
}

func TestANewUserGetsTheirPasswordInAStepThatAlsoQueuesUpdates(t *testing.T) {
	s, _ := withOldGroup(t)
	succeeds(t, importText(s, manyUsers(500)))
	file := moved(500)
	for i := range 999 { // with the last, whole batches, of which a part waits for the updates
		file += fmt.Sprintf(`{"username": "new%d"}`+"\n", i)
	}
	file += fmt.Sprintf(`{"username": "last", "password": %q}`, oldPassword)
	succeeds(t, importText(s, file, "--update"), "Created 1000 users", "Updated 500 users")
	s.Login("last", oldPassword)
}

func TestAnExportWaitsForQueuedUpdates(t *testing.T) {
	h.Run(t, func(t *testing.T, s *h.Server) {
		succeeds(t, importText(s, manyUsers(600)))
		var out strings.Builder
		exported := make(chan error, 1)
		_, err := updatePausing(asOperator(t), t, s, moved(600), "Updating", func() {
			go func() {
				_, err := transfer.Export(asOperator(t), s.Env, &out, transfer.ExportOptions{Format: format.CSV})
				exported <- err
			}()
			h.Eventually(t, "the export to wait", func() bool { return strings.Contains(s.Log(), "waiting for an import") })
		})
		h.Equal(t, errors.Join(err, <-exported), nil)
		h.Equal(t, strings.Count(out.String(), "Moved"), 600)
	})
}

func TestOfTwoImportsThatQueueAtOnceOnlyOneIsWritten(t *testing.T) {
	t.Parallel()
	s := h.Start(t, h.Postgres(t)) // on SQLite they take turns
	succeeds(t, importText(s, manyUsers(600)))
	checked, committed, ended := make(chan struct{}), make(chan struct{}), make(chan error, 1)
	go func() {
		_, err := updatePausing(asOperator(t), t, s, strings.ReplaceAll(moved(600), "Moved", "Other"), "Checking", func() {
			close(checked)
			<-committed
		})
		ended <- err
	}()
	<-checked
	_, err := updatePausing(asOperator(t), t, s, moved(600), "Updating", func() {
		close(committed)
		h.Contains(t, fmt.Sprint(<-ended), "Another import is updating users")
	})
	h.Equal(t, err, nil)
	h.Equal(t, []string{column(t, s.DB, countMoved), column(t, s.DB, countLeft)}, []string{"600", "0"})
}

func TestAnImportThatFailsWhileItQueuesChangesNobody(t *testing.T) {
	h.Run(t, func(t *testing.T, s *h.Server) {
		succeeds(t, importText(s, manyUsers(1100)))
		// Records of this size are read again, which reports progress.
		file := strings.ReplaceAll(moved(1100), `"role"`, `"ignored": "`+strings.Repeat("x", 16<<10)+`", "role"`)
		_, err := updatePausing(asOperator(t), t, s, `{"username": "newcomer"}`+"\n"+file, "Queueing", func() {
			s.Login("u0", oldPassword)
			s.CreateUser(h.Vars{"email": "u1099@moved.example"})
		})
		h.Contains(t, fmt.Sprint(err), "nothing was written")
		h.Equal(t, []string{column(t, s.DB, countMoved), column(t, s.DB, countLeft),
			column(t, s.DB, "SELECT count(*) FROM users WHERE username = 'newcomer'")}, []string{"0", "0", "0"})
		s.DB.Check(t)
	})
}

func TestAnUpdateKilledBeforeItsCommitChangesNobody(t *testing.T) {
	s, _ := withOldGroup(t) // on PostgreSQL, all before the commit is one transaction
	succeeds(t, importText(s, manyUsers(4000)))
	killImport(t, s.DB, "EXISTS (SELECT 1 FROM queued_updates)", save(t, moved(4000)), "--update")
	if column(t, s.DB, "SELECT (SELECT count(*) FROM committed_imports) + ("+countMoved+")") != "0" {
		t.Skip("the machine is so busy that the kill came after the commit")
	}
	h.Equal(t, strings.Count(succeeds(t, s.CLI("", "export")).Stdout, "Moved"), 0)
	h.Eventually(t, "the server to clear up", func() bool {
		h.Equal(t, housekeeping.Sweep(t.Context(), s.Env), nil)
		return column(t, s.DB, countLeft) == "0"
	})
	h.Equal(t, column(t, s.DB, countMoved), "0")
	s.DB.Check(t)
}

func TestTheServersFinishAnUpdateThatIsKilledAfterItsCommit(t *testing.T) {
	h.Run(t, func(t *testing.T, s *h.Server) {
		owner := s.Owner().On(s.Replica())
		succeeds(t, importText(s, manyUsers(1500)))
		killImport(t, s.DB, "("+countMoved+") > 0", save(t, moved(1500)), "--update")
		s.Clock.Advance(10 * time.Second)
		for _, left := range []string{"1000", "500", "0"} {
			h.Eventually(t, "the servers to go on", func() bool {
				return column(t, s.DB, "SELECT 1 WHERE ("+countLeft+") <= "+left) == "1"
			})
		}
		h.Equal(t, column(t, s.DB, countMoved), "1500")
		h.Equal(t, column(t, s.DB, "SELECT count(*) FROM audit_events WHERE action = 'user.updated' AND actor_name = 'cli'"), "1500")
		owner.Must(lastEvent).Is("auditEvents.nodes.0", `{"action": "users.imported", "actorName": "cli",
			"changes": {"format": "jsonl", "created": 0, "updated": 1500, "skipped": 0}}`)
		s.DB.Check(t)
	})
}

func TestAnExportOrAnotherImportFirstFinishesAnUpdateThatWasStopped(t *testing.T) {
	for _, next := range []string{"export", "import"} {
		t.Run(next, func(t *testing.T) {
			s, _ := withOldGroup(t)
			succeeds(t, importText(s, manyUsers(600)))
			ctx, stop := context.WithCancel(asOperator(t))
			defer stop()
			backup := h.SQLite(t)
			report, err := updatePausing(ctx, t, s, moved(600), "Updating", func() {
				succeeds(t, s.CLI("", "backup", backup.URL))
				stop()
			})
			h.Equal(t, []any{err, report.Written}, []any{nil, true})
			h.Contains(t, report.Warnings[0], "The import is committed")

			if next == "export" {
				h.Equal(t, strings.Count(succeeds(t, h.CLI(h.Environ(backup), "", "export")).Stdout, "Moved"), 600)
			} else {
				succeeds(t, h.CLI(h.Environ(backup), `{"username": "u599", "displayName": "Later"}`, "import", "-", "--update"))
				h.Equal(t, column(t, backup, countMoved), "599")
			}
			h.Equal(t, column(t, backup, countLeft), "0")
			backup.Check(t)
		})
	}
}

// A backup can hold these rows, so every later version must finish them.
func TestAnImportCommittedInFormat9IsFinished(t *testing.T) {
	h.Run(t, func(t *testing.T, s *h.Server) {
		id := s.CreateUser(h.Vars{"username": "ada"})
		unlock, err := s.Env.Store.LockImports(t.Context(), true) // or housekeeping could discard the first row
		h.Equal(t, err, nil)
		s.DB.Query(t, `INSERT INTO queued_updates (import_id, number, record, checked_email)
			VALUES ('A', 1, '{"id":"`+id+`","username":"ada","displayName":"Moved"}', '')`)
		s.DB.Query(t, `INSERT INTO committed_imports (id, actor_kind, actor_id, actor_name, actor_role, scopes, credential_id, ip,
				format, created, updated, skipped, worked_at)
			SELECT 'A', 'TRUSTED', '', 'cli', 'OWNER', '["USERS_WRITE"]', '', '', 'csv', 0, 1, 0, created_at FROM users LIMIT 1`)
		unlock()
		h.Eventually(t, "the server to finish", func() bool {
			s.Clock.Advance(time.Second)
			return column(t, s.DB, countMoved) == "1"
		})
	})
}
