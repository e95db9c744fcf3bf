package db

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/paging"
	"github.com/roster/roster/internal/core/caller"
	"github.com/roster/roster/internal/core/ids"
)

func seed(t *testing.T, s *testStore) {
	var users []*User
	for n := range 6000 {
		at, name := epoch.Add(time.Duration(n)*time.Hour), fmt.Sprintf("%x", n*7919)
		u := &User{ID: ids.User.New(at), Username: &name, Email: new(name + "@example.com"), DisplayName: &name,
			ExternalID: &name,
			Role:       caller.User, Status: Active, Metadata: EmptyJSON, CreatedAt: at, UpdatedAt: at, LastLoginAt: &at}
		if n%1000 == 0 {
			u.Role, u.Status, u.Email, u.LastLoginAt = caller.Admin, Deactivated, nil, nil
		}
		users = append(users, u)
	}
	s.insert(users...)
	if s.engine.Postgres() {
		conn, err := pgx.Connect(t.Context(), s.url)
		check(t, err)
		defer conn.Close(t.Context())
		_, err = conn.Exec(t.Context(), "VACUUM users") // as autovacuum would
		check(t, err)
	}
	s.change(func(tx *Tx) error { return tx.Analyze(s.ctx) })
}

func listOf(t *testing.T, s *testStore, f *UserFilter, order UserOrder) paging.List[User] {
	list, err := s.Users.list(t.Context(), UserQuery{Filter: f, Order: order})
	check(t, err)
	return list
}

func plan(t *testing.T, s *testStore, query *bun.SelectQuery) string {
	var lines []string
	if s.engine.Postgres() {
		check(t, query.NewRaw("EXPLAIN ?", query).Scan(t.Context(), &lines))
	} else {
		check(t, query.NewRaw("EXPLAIN QUERY PLAN ?", query).Scan(t.Context(), new([]int), new([]int), new([]int), &lines))
	}
	return strings.Join(lines, "\n")
}

var scansUsers = regexp.MustCompile(`(?m)Seq Scan on users|^SCAN (t|users)( USING (COVERING )?INDEX users_by_\w+)?$`)

func TestTheManualSaysWhichFiltersScan(t *testing.T) {
	page, err := os.ReadFile("../docs/reference/performance.md")
	check(t, err)
	yes, word, day := true, new("1eef"), &TimeFilter{Gte: &epoch, Lt: new(epoch.Add(24 * time.Hour))}
	eachStore(t, func(t *testing.T, s *testStore) {
		if seed(t, s); !s.engine.Postgres() { // as if the table had grown: one so small is as quick to scan for a flag
			s.script(`UPDATE sqlite_stat1 SET stat = '100000' || substr(stat, instr(stat, ' '))
				WHERE tbl = 'users' AND stat LIKE '6000 %';
				CREATE VIEW new_statistics AS SELECT 1; DROP VIEW new_statistics`)
		}
		for _, c := range []struct {
			name string
			UserFilter
		}{
			{"search", UserFilter{Search: word}}, {"search", UserFilter{Search: new("qz")}},
			{"search", UserFilter{Search: new("王")}}, {"ids", UserFilter{IDs: []string{"a", "b"}}},
			{"role", UserFilter{Role: []caller.Role{caller.Admin}}}, {"isAdmin", UserFilter{IsAdmin: &yes}},
			{"status", UserFilter{Status: []UserStatus{Deactivated}}},
			{"pubkey", UserFilter{Pubkey: new(strings.Repeat("a", 64))}}, {"externalId", UserFilter{ExternalID: word}},
			{"authentikId", UserFilter{AuthentikID: word}}, {"identity", UserFilter{Identity: &IdentityKey{"p", "s"}}},
			{"groupId", UserFilter{GroupID: word}}, {"walletId", UserFilter{WalletID: word}},
			{"createdAt", UserFilter{CreatedAt: day}}, {"updatedAt", UserFilter{UpdatedAt: day}},
			{"lastLoginAt", UserFilter{LastLoginAt: day}}, {"eq", UserFilter{Username: &StringFilter{Eq: word}}},
			{"eq", UserFilter{DisplayName: &StringFilter{Eq: word}}},
			{"in", UserFilter{Email: &StringFilter{In: []string{"a", "b"}}}},
			{"startsWith", UserFilter{Email: &StringFilter{StartsWith: word}}},
			{"isNull", UserFilter{Email: &StringFilter{IsNull: &yes}}},
			{"or", UserFilter{Or: []*UserFilter{{ExternalID: word}, {Username: &StringFilter{Eq: word}}}}},
			{"or", UserFilter{Or: []*UserFilter{{AppRole: word}, {MFAEnabled: &yes}}}},
			{"contains", UserFilter{Email: &StringFilter{Contains: word}}},
			{"endsWith", UserFilter{Email: &StringFilter{EndsWith: new(".de")}}},
			{"contains", UserFilter{Username: &StringFilter{Contains: new("@")}}},
			{"contains", UserFilter{DisplayName: &StringFilter{Contains: new("qz")}}},
			{"ilike", UserFilter{Email: &StringFilter{Ilike: new("%a_")}}},
			{"appRole", UserFilter{AppRole: word}}, {"extension", UserFilter{Extension: word}},
			{"subscription", UserFilter{Subscription: word}}, {"provider", UserFilter{Provider: word}},
			{"metadata", UserFilter{Metadata: []*JSONFilter{{Path: []string{"a"}, EqString: word}}}},
			{"emailVerified", UserFilter{EmailVerified: &yes}}, {"mfaEnabled", UserFilter{MFAEnabled: &yes}},
			{"hasPassword", UserFilter{HasPassword: &yes}}, {"hasPassword", UserFilter{HasPassword: new(false)}},
			{"not", UserFilter{Not: &UserFilter{ExternalID: word}}},
		} {
			row, got := "Scan", ""
			if shortcuts := must(s.Users.shortcuts(s.ctx, &c.UserFilter)); len(shortcuts) > 0 {
				got = plan(t, s, s.Users.db.NewSelect().TableExpr("users AS t").ColumnExpr("t.*").Apply(shortcuts[0].Where))
				if !scansUsers.MatchString(got) {
					row = "Use an index"
				}
			}
			if !regexp.MustCompile(`(?m)^\| ` + row + " \\|.*`" + c.name + "`").Match(page) {
				t.Errorf("%s is not in the row %q:\n%s", c.name, row, got)
			}
		}
	})
}

func TestEveryPageOfEveryOrderIsOneRangeOfAnIndex(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		seed(t, s)
		middle, err := s.Users.ByUsername(t.Context(), fmt.Sprintf("%x", 3001*7919))
		check(t, err)
		for field := range userKeys {
			for _, direction := range []OrderDirection{"ASC", "DESC"} {
				for _, after := range []*User{nil, middle} {
					got := plan(t, s, listOf(t, s, nil, UserOrder{field, direction}).Query(after))
					seeks := after == nil || strings.Contains(got, "SEARCH") || strings.Contains(got, "Index Cond")
					if !strings.Contains(got, "users_by_") || strings.Contains(got, "Sort") ||
						strings.Contains(got, "TEMP B-TREE") || !seeks {
						t.Errorf("%s %s:\n%s", field, direction, got)
					}
				}
			}
		}
		if got := plan(t, s, s.Users.activeAdmins(caller.Owner, epoch)); scansUsers.MatchString(got) {
			t.Errorf("looking for an owner scans:\n%s", got)
		}
		if got := plan(t, s, s.Users.inPunycode()); !strings.Contains(got, "user_names_in_punycode") {
			t.Errorf("each start reads all names:\n%s", got)
		}
	})
}
