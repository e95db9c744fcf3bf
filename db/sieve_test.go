package db

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/internal/core/caller"
	"github.com/roster/roster/internal/core/text"
)

// seedTraits stores users of whom nearly all, some, the oldest few or none have each trait.
func seedTraits(s *testStore, r *rand.Rand) (filters []*UserFilter) {
	const size = 4500
	var users []*User
	var members []*Membership
	for n := range size {
		users = append(users, s.draft(fmt.Sprint("u", n), func(u *User) {
			rare, old := r.IntN(100) == 0, n < 60
			u.Email = new(fmt.Sprint("m", n, []string{"@all.example", "@qx.test", "@qxé.王"}[max(0, r.IntN(150)-147)]))
			u.EmailVerified, u.MFAEnabled = n < size-700, rare
			u.AppRoles = List[string]{"member", "rare"}[:max(1, r.IntN(100)-97)]
			u.Metadata = JSON(fmt.Sprintf(`{"a": {"n": %d.0, "old": %t}, "list": [{"b": 1}]}`, n%200, old))
			if old {
				u.Extensions, u.PasswordHash, u.Role = List[string]{"old"}, new("hash"), caller.Admin
				members = append(members, &Membership{GroupID: "old", UserID: u.ID})
			}
			if n < 900 { // of whom the newest hundred are deleted, so that sorting them first is not enough
				members = append(members, &Membership{GroupID: "early", UserID: u.ID})
			}
			if n%3 > 0 {
				u.LastLoginAt = new(epoch.Add(time.Duration(r.IntN(size)) * time.Minute))
				members = append(members, &Membership{GroupID: "most", UserID: u.ID})
			}
			if n%50 == 7 || n/100 == 8 {
				u.Status = Deleted
			}
		}))
	}
	s.insert(users...)
	put(s, &Group{ID: "old", NameKey: "old"}, &Group{ID: "most", NameKey: "most"}, &Group{ID: "early", NameKey: "early"})
	s.change(func(tx *Tx) error { return tx.Memberships.Insert(s.ctx, members...) })
	s.change(func(tx *Tx) error { return tx.Analyze(s.ctx) })
	for _, part := range []string{"example", "@qx.test", "qx", "x", "王", "xé", "nowhere", "m44"} {
		filters = append(filters, &UserFilter{Search: &part}, &UserFilter{Email: &StringFilter{Contains: &part}},
			&UserFilter{Email: &StringFilter{EndsWith: &part}})
	}
	for _, flag := range []bool{true, false} {
		filters = append(filters, &UserFilter{EmailVerified: &flag}, &UserFilter{MFAEnabled: &flag},
			&UserFilter{HasPassword: &flag}, &UserFilter{IsAdmin: &flag}, &UserFilter{LastLoginAt: &TimeFilter{IsNull: &flag}},
			&UserFilter{Metadata: []*JSONFilter{{Path: []string{"a", "old"}, EqBoolean: &flag}}},
			&UserFilter{Metadata: []*JSONFilter{{Path: []string{"list"}, Exists: &flag}}})
	}
	for _, name := range []string{"member", "rare", "old", "most", "early"} {
		filters = append(filters, &UserFilter{AppRole: &name}, &UserFilter{Extension: &name}, &UserFilter{GroupID: &name})
	}
	early := &TimeFilter{Lt: new(epoch.Add(50 * time.Minute))}
	return append(filters, &UserFilter{CreatedAt: early}, &UserFilter{LastLoginAt: early},
		&UserFilter{UpdatedAt: &TimeFilter{Lt: &users[700].UpdatedAt}},
		&UserFilter{Status: []UserStatus{Deleted}}, &UserFilter{Username: &StringFilter{StartsWith: new("u12")}},
		&UserFilter{Metadata: []*JSONFilter{{Path: []string{"a", "n"}, EqNumber: new(7.0)}}},
		&UserFilter{Username: &StringFilter{In: []string{"u1", "u4400"}}})
}

func TestEveryWayThroughTheSieveFindsWhatAPlainScanDoes(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		r := rand.New(rand.NewPCG(3, 4))
		filters := seedTraits(s, r)
		for range 15 {
			a, b := filters[r.IntN(len(filters))], filters[r.IntN(len(filters))]
			both := []*UserFilter{a, b}
			filters = append(filters, []*UserFilter{{And: both}, {Or: both}, {And: both[:1], Not: b}}[r.IntN(3)])
		}
		for i, f := range filters {
			order := []UserOrder{NewestFirst, {"LAST_LOGIN_AT", "DESC"}, {"USERNAME", "ASC"}, {"ROLE", "DESC"}}[r.IntN(4)]
			if f.UpdatedAt != nil || text.OrEmpty(f.GroupID) == "early" { // whose matches are then at the far end
				order = NewestFirst
			}
			var want []string
			sorted := fmt.Sprintf("%s %s NULLS LAST, t.id %[2]s", userKeys[order.Field].column, order.Direction)
			check(t, s.Users.selectOnly(Columns()).Apply(must(s.Users.selecting(s.ctx, f))).OrderExpr(sorted).Scan(s.ctx, &want))

			expect := func(w Window, from int) *Page[User] {
				page := must(s.Users.Page(s.ctx, UserQuery{Filter: f, Order: order, Window: w, Only: Columns()}))
				var got []string
				for _, u := range page.Items {
					got = append(got, u.ID)
				}
				if from = min(max(0, from), len(want)); !slices.Equal(got, want[from:min(from+20, len(want))]) {
					t.Fatalf("filter %d by %v: the page from %d has other users than the scan", i, order, from)
				}
				return page
			}
			first, offset := expect(Window{}, 0), r.IntN(len(want)+5)
			equal(t, []int{i, must(first.Count()), must(first.CountUpTo(100))}, []int{i, len(want), min(100, len(want))})
			expect(Window{Last: new(20)}, len(want)-20)
			if middle := expect(Window{Offset: &offset}, offset); len(middle.Items) > 0 {
				expect(Window{After: new(middle.Cursor(middle.Items[0]))}, offset+1)
			}
		}
	})
}

func TestARecountCorrectsWhatAnOlderReplicaLeft(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		s.user("ada")
		s.user("grace", func(u *User) { u.AppRoles = List[string]{"editor"} })
		s.script(`UPDATE users SET app_roles = '["editor"]', email_verified = TRUE WHERE username = 'ada'`)
		for _, want := range [][]int{{2, 1}, {0, 0}} {
			totals, users, err := s.Recount(s.ctx)
			check(t, err)
			equal(t, []int{totals, users}, want)
		}
		page := must(s.Users.Page(s.ctx, UserQuery{Filter: &UserFilter{AppRole: new("editor")}, Order: NewestFirst}))
		equal(t, must(page.Count()), 2)
		equal(t, value[int](t, s, "SELECT count(DISTINCT tags) FROM users"), 1)
	})
}

func TestAnAbandonedQueryStopsThoughItHasFoundARow(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		const endless = "(WITH RECURSIVE endless (n) AS (SELECT 1 UNION ALL SELECT n % 2 + 2 FROM endless) SELECT n FROM endless)"
		ctx, cancel := context.WithTimeout(s.ctx, 50*time.Millisecond)
		defer cancel()
		q := engine.Stoppable(s.Users.db.NewSelect().TableExpr(endless + " AS t").Where("n = 1").Limit(2))
		if err := s.Users.db.Slow(ctx, func() error { return q.Scan(ctx, new([]int)) }); !IsUnavailable(err) {
			t.Fatalf("the query ended with %v", err)
		}
		check(t, s.Users.db.Slow(s.ctx, func() error { return s.Ping(s.ctx) }))
		const running = `SELECT count(*) FROM pg_stat_activity
			WHERE datname = current_database() AND query LIKE '%endless%' AND pid <> pg_backend_pid()`
		for deadline := time.Now().Add(time.Minute); s.engine.Postgres() && value[int](t, s, running) > 0; {
			if time.Sleep(20 * time.Millisecond); time.Now().After(deadline) {
				t.Fatal("PostgreSQL is still running the query")
			}
		}
	})
}

func TestLookupsThatShareAStatementAreNeverStale(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		var clients sync.WaitGroup
		for i := range 8 {
			u := s.user(fmt.Sprint("u", i))
			clients.Go(func() {
				for limit := range 25 {
					s.script("UPDATE users SET subdomain_limit = ? WHERE id = ?", limit, u.ID)
					gone, hangUp := context.WithCancel(s.ctx)
					clients.Go(func() { _, _ = s.Users.ByID(gone, u.ID) })
					clients.Go(hangUp)
					if got, err := s.Users.ByID(s.ctx, u.ID); err != nil || got.ID != u.ID || got.SubdomainLimit != limit {
						t.Errorf("after setting %d, read %+v, %v", limit, got, err)
					}
				}
			})
		}
		clients.Wait()
	})
}
