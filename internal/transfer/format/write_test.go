package format_test

import (
	"encoding/csv"
	"encoding/json"
	"errors"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/roster/roster/internal/testenv/seeded"
	"github.com/roster/roster/internal/transfer/format"
)

func TestMain(m *testing.M) { seeded.Main(m) }

// text favours what CSV, JSON and spreadsheets treat specially. It does not end in white space.
var text = rapid.Custom(func(t *rapid.T) string {
	special := rapid.RuneFrom([]rune("=+-@'\"\\,;|[]{}\t\r\n ＝é\u2028a1"))
	s := rapid.StringOf(rapid.OneOf(special, special, rapid.Rune())).Draw(t, "text")
	return strings.ReplaceAll(s, "\x00", "") + rapid.SampledFrom([]string{"x", "'", `"`, "=", "]", ";"}).Draw(t, "end")
})

var instant = rapid.Map(rapid.Int64Range(0, 4e15), func(n int64) time.Time { return time.UnixMicro(n).UTC() })

// some draws a field that is Set, and may be empty if none is allowed.
func some[T any](t *rapid.T, g *rapid.Generator[T], none bool) format.Field[T] {
	if none && rapid.Bool().Draw(t, "none") {
		return format.Field[T]{Set: true}
	}
	return format.Of(g.Draw(t, "value"))
}

func list[T any](item func(*rapid.T) T) *rapid.Generator[[]T] {
	return rapid.SliceOfN(rapid.Custom(item), 1, 3)
}

// user draws what CSV can hold or, with whole, everything.
func user(t *rapid.T, whole bool) *format.Record {
	word := func(t *rapid.T) string { return text.Draw(t, "word") }
	detail := func(t *rapid.T) (string, time.Time) {
		if !whole {
			return "", time.Time{}
		}
		return word(t), instant.Draw(t, "time")
	}
	u := &format.Record{
		ID: format.Of("usr_1"), Username: format.Of(strings.TrimSpace(word(t))), Email: some(t, rapid.Just("+a@example.com"), true),
		Provider: some(t, text, false), Role: some(t, rapid.SampledFrom([]string{"USER", "ADMIN", "OWNER"}), false),
		Status: format.Of("DEACTIVATED"), DeletedAt: format.Of(time.Time{}), SubdomainLimit: some(t, rapid.IntRange(0, 9999), false),
		CreatedAt: some(t, instant, false), UpdatedAt: some(t, instant, false), LastLoginAt: some(t, instant, true), PasswordHash: format.Of(oldHash),
		Metadata: some(t, rapid.Just(json.RawMessage(`{"z":12345678901234567890.10,"a":["<é>\n",null,{}]}`)), true),
	}
	u.Preferences = some(t, rapid.Just(json.RawMessage(`{"theme":"dark"}`)), true)
	if rapid.Bool().Draw(t, "deleted") {
		u.Status, u.DeletedAt = format.Of("DELETED"), some(t, instant, false)
	}
	for _, f := range []*format.Field[string]{&u.PendingEmail, u.ProfileField("firstName"), u.ProfileField("lastName"), u.ProfileField("displayName"), u.ProfileField("picture"),
		u.ProfileField("locale"), &u.Pubkey, &u.ExternalID} {
		*f = some(t, text, true)
	}
	for _, f := range []*format.Field[bool]{&u.EmailVerified, &u.MFARequired, &u.MustChangePassword, &u.EmailSelfSet, &u.MustVerifyEmail} {
		*f = some(t, rapid.Bool(), false)
	}
	for _, f := range []*format.Field[[]string]{&u.AppRoles, &u.Extensions, &u.Subscriptions} {
		*f = some(t, list(word), true)
	}
	u.Identities = some(t, list(func(t *rapid.T) format.Identity {
		s, when := detail(t)
		return format.Identity{Provider: word(t), Subject: word(t), ID: s, Issuer: s, Email: s, CreatedAt: when, LastLoginAt: when}
	}), true)
	u.Groups = some(t, list(func(t *rapid.T) format.Group {
		s, when := detail(t)
		return format.Group{Name: word(t), ID: s, Description: s, Source: s, SCIMManaged: whole, SCIMExternalID: s, CreatedAt: when}
	}), true)
	u.Subdomains = some(t, list(func(t *rapid.T) format.Subdomain {
		s, when := detail(t)
		return format.Subdomain{Name: word(t), ID: s, CreatedAt: when}
	}), true)
	u.AdminGrantedBy, u.AdminExpiresAt = some(t, text, true), some(t, instant, true)
	if whole {
		u.SCIMManaged, u.StatusSetBySCIM, u.SCIMExternalID = some(t, rapid.Bool(), false), some(t, rapid.Bool(), false), some(t, text, true)
		u.Wallets = some(t, list(func(t *rapid.T) format.Wallet {
			s, when := detail(t)
			w := format.Wallet{Name: word(t), ID: s, Currency: word(t), CreatedAt: when, DeletedAt: when}
			for _, amount := range rapid.SliceOfN(rapid.Int64Range(-1<<60, 1<<60), 0, 4).Draw(t, "amounts") {
				w.Balance += amount
				w.Entries = append(w.Entries, format.Entry{ID: s, Change: s, Memo: s, IdempotencyKey: s, Amount: amount, BalanceAfter: w.Balance, CreatedAt: when})
			}
			return w
		}), true)
	}
	return u
}

// property lets the helpers report to rapid, so that it can shrink a failure.
type property struct {
	*testing.T
	check *rapid.T
}

func (p property) Errorf(format string, args ...any) { p.check.Fatalf(format, args...) }
func (p property) Fatalf(format string, args ...any) { p.check.Fatalf(format, args...) }

func TestJSONLReadsBackAsWritten(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		t := property{t, rt}
		users := []*format.Record{user(rt, true), {Email: format.Of("absent@example.com")}}
		groups := users[0].Groups.Value
		r := read(t, export(t, format.JSONL, format.WriteOptions{Hashes: true}, groups, users...), format.Options{})
		wantProblems(t, r)
		same(t, []any{groups, users, []string(nil)}, []any{r.groups, r.users, r.ignored})
	})
}

func TestCSVHoldsNoFormulaAndReadsBackAsWritten(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		t := property{t, rt}
		users := []*format.Record{user(rt, false), user(rt, false)}
		out := export(t, format.CSV, format.WriteOptions{Hashes: true, BOM: rapid.Bool().Draw(rt, "bom")}, nil, users...)
		rows, err := csv.NewReader(strings.NewReader(out)).ReadAll()
		if err != nil || len(rows) != 3 {
			t.Fatalf("%d rows: %v", len(rows), err)
		}
		for _, cell := range append(rows[1], rows[2]...) {
			if strings.IndexAny(strings.TrimLeft(cell, " \n"), "=+-@\t\r＝") == 0 {
				t.Fatalf("a spreadsheet would run %q", cell)
			}
		}
		r := read(t, out, format.Options{})
		wantProblems(t, r)
		same(t, []any{users, []string(nil)}, []any{r.users, r.ignored})
	})
}

func TestHashesLeaveOnlyOnRequestAndPasswordsNever(t *testing.T) {
	u := &format.Record{Username: format.Of("a"), Password: format.Of("hunter2"), PasswordHash: format.Of(oldHash)}
	for _, name := range []string{format.CSV, format.JSONL} {
		for _, hashes := range []bool{false, true} {
			if out := export(t, name, format.WriteOptions{Hashes: hashes}, nil, u); strings.Contains(out, oldHash) != hashes || strings.Contains(out, "hunter2") {
				t.Errorf("with hashes %v: %s", hashes, out)
			}
		}
	}
}

type fullDisk struct{}

var errFull = errors.New("no space left")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestAFailedWriteIsReported(t *testing.T) {
	for _, name := range []string{format.CSV, format.JSONL} {
		w, _ := format.NewWriter(fullDisk{}, name, format.WriteOptions{})
		same(t, true, errors.Is(errors.Join(w.User(&format.Record{}), w.Flush()), errFull))
	}
}

func TestTheUsersOfEverySampleComeBackFromLinesWithoutTheirPasswords(t *testing.T) {
	paths, err := filepath.Glob("testdata/*")
	same(t, nil, err)
	tried := 0
	for _, path := range paths {
		users := readPath(t, path, format.Options{DropUnusableHashes: true}).users
		for _, u := range users {
			u.ID = format.Of("usr_0shphhcm3nz1xawk76wrxb39dw")
		}
		lines, err := format.Lines(users)
		same(t, nil, err)
		items, err := format.ReadLines(t.Context(), lines)
		same(t, nil, err)
		for i, u := range users {
			u.Password, u.PasswordHash, u.NotAPassword, u.HashDropped = format.Field[string]{}, format.Field[string]{}, "", false
			same(t, format.Item{User: u}, items[i])
			tried++
		}
	}
	if tried < len(paths) {
		t.Errorf("only %d users were read", tried)
	}
}
