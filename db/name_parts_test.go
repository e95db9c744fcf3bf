package db

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/roster/roster/internal/core/fold"
	"github.com/roster/roster/internal/core/text"
	"github.com/roster/roster/internal/testenv"
)

// namedByIndex returns the ids of the users whom a filter's index names, and whether it has one.
func namedByIndex(t *testing.T, s *testStore, f *UserFilter) (ids []string, indexed bool) {
	shortcuts := must(s.Users.shortcuts(s.ctx, f))
	if len(shortcuts) > 0 {
		check(t, s.Users.selectOnly(Columns()).Apply(shortcuts[0].Where).Scan(s.ctx, &ids))
	}
	return ids, len(shortcuts) > 0
}

func TestTheIndexNamesEveryoneWhoHasAPartOfAName(t *testing.T) {
	test := func(t *testing.T, s *testStore) {
		c, tried := newCrowd(t, s), 0
		for range 50 {
			s.change(func(tx *Tx) error {
				_, err := c.change(s.ctx, tx)
				return err
			})
			keys := make([]string, len(c.users))
			for i, u := range c.users {
				keys[i] = fold.Key(text.OrEmpty(u.DisplayName))
			}
			for _, key := range []string{keys[c.IntN(20)], keys[c.IntN(20)], keys[c.IntN(len(keys))]} {
				name := []rune(key)
				from := c.IntN(len(name) + 1)
				part := string(name[from:min(len(name), from+1+c.IntN(1+c.IntN(12)))])
				f, has := &StringFilter{Contains: &part}, strings.Contains
				if c.IntN(3) == 0 {
					part, f, has = string(name[from:]), &StringFilter{EndsWith: &part}, strings.HasSuffix
				}
				named, indexed := namedByIndex(t, s, &UserFilter{DisplayName: f})
				if !indexed {
					continue
				}
				tried++
				slices.Sort(named)
				for i, u := range c.users {
					if _, found := slices.BinarySearch(named, u.ID); has(keys[i], part) && !found {
						t.Fatalf("the index does not name %q for %q (at the end: %t)", keys[i], part, f.EndsWith != nil)
					}
				}
			}
		}
		if tried < 75 {
			t.Errorf("only %d parts had an index", tried)
		}
	}
	eachStore(t, test)
	t.Run("postgres with letters of every script", func(t *testing.T) {
		if runtime.GOOS != "linux" {
			t.Skip("the locale C.UTF-8 may be missing")
		}
		test(t, openStore(t, testenv.PostgresURLWith(t, "TEMPLATE template0 LC_CTYPE 'C.UTF-8'")))
	})
}

func TestTheIndexOfANameIsNotMisledByOtherFieldsOrByWhatFollows(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		var users []*User
		for n := range 30 {
			users = append(users, s.draft(fmt.Sprint("u", n), withEmail(fmt.Sprintf("m%d@corp.example.com", n)),
				func(u *User) { u.DisplayName = new("Kwame Boateng") }))
		}
		odd := s.draft("kwame+example@corp", withEmail("kwame+a@example.co"),
			func(u *User) { u.DisplayName = new("Kwame Asante (example)") })
		s.insert(append(users, odd)...)
		for i, f := range []*UserFilter{
			{DisplayName: &StringFilter{Contains: new("Kwame A")}}, {DisplayName: &StringFilter{Contains: new("example")}},
			{Username: &StringFilter{Contains: new("@")}}, {Username: &StringFilter{EndsWith: new("p")}},
			{Email: &StringFilter{Contains: new("kwame")}}, {Email: &StringFilter{Contains: new("kw")}},
			{Email: &StringFilter{Contains: new("+")}}, {Email: &StringFilter{Contains: new("@ex")}},
			{Email: &StringFilter{EndsWith: new(".co")}}, {Email: &StringFilter{EndsWith: new("@Example.co")}},
			{Email: &StringFilter{EndsWith: new("a@example.co")}},
		} {
			if named, _ := namedByIndex(t, s, f); !slices.Equal(named, []string{odd.ID}) {
				t.Errorf("for filter %d, the index names %d users", i, len(named))
			}
		}
	})
}
