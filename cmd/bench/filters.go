package main

import (
	"cmp"
	"fmt"
	"strings"
	"time"
)

// filterCase is a filter in three forms, which match nearly all users, about 1% and none. A form is
// empty where the seed has no such users.
type filterCase struct{ name, all, some, none string }

func (c *cliffs) groupID(name string) (string, error) {
	guide := &scout{server: c.server}
	found := guide.find(userIDs, request{token: c.admin, want: `"id"`,
		Query: fmt.Sprintf(`{ groups(search: %q) { nodes { id } } }`, name)})
	return strings.Join(found, ""), guide.err
}

func (c *cliffs) filterCases() ([]filterCase, error) {
	everyone, err := c.groupID("everyone")
	founders, other := c.groupID("founders")
	forms := func(name, form string, values ...any) filterCase {
		filled := make([]string, 3)
		for i, value := range values {
			if value != nil {
				filled[i] = fmt.Sprintf(form, value)
			}
		}
		return filterCase{name, filled[0], filled[1], filled[2]}
	}
	// The oldest hundredth of the users are the last that the default order reaches.
	early, never := seedStart.Add(seedSpan/100).Format(time.RFC3339), "2001-01-01T00:00:00Z"
	const late = "2040-01-01T00:00:00Z"
	return []filterCase{
		forms("search", `{search: %q}`, "example", "partner", "nobodyhasthis"),
		forms("search of two characters", `{search: %q}`, "ex", "yu", "qz"),
		forms("email endsWith", `{email: {endsWith: %q}}`, nil, "@partner.example", "@nowhere.test"),
		forms("email contains", `{email: {contains: %q}}`, "example", "partner", "nowhere"),
		forms("username contains", `{username: {contains: %q}}`, "1", "yamz", "nobody"),
		forms("username startsWith", `{username: {startsWith: %q}}`, "", "yam", "qqq"),
		forms("displayName contains", `{displayName: {contains: %q}}`, " ", "the younger", "nobody"),
		// 1 in 40 is called Kwame, and 1 in 25 of those has such a last name. Nearly every address has "example".
		forms("displayName contains a common word and more, or one of other fields", `{displayName: {contains: %q}}`,
			nil, "kwame a", "example"),
		forms("email contains a first name", `{email: {contains: %q}}`, nil, nil, "kwame"),
		// A quarter of the addresses are at mail.example.net, and half begin their domain with "example".
		forms("email endsWith, of common runs only", `{email: {endsWith: %q}}`, nil, nil, "@example.net"),
		forms("email contains a sign", `{email: {contains: %q}}`, "@", nil, "+"),
		forms("email contains two letters", `{email: {contains: %q}}`, "ex", "kw", "qk"),
		forms("displayName contains one character", `{displayName: {contains: %q}}`, "a", nil, "!"),
		forms("email isNull", `{email: {isNull: %t}}`, false, true),
		forms("appRole", `{appRole: %q}`, "member", "auditor", "nobody"),
		forms("extension", `{extension: %q}`, nil, "beta", "nobody"),
		forms("subscription", `{subscription: %q}`, nil, "yearly", "nobody"),
		forms("metadata", `{metadata: [{path: ["plan"], eqString: %q}]}`, "free", "gold", "none"),
		forms("metadata exists", `{metadata: [{path: [%q], exists: true}]}`, "plan", "seats", "none"),
		forms("emailVerified", `{emailVerified: %t}`, true, false),
		forms("mfaEnabled", `{mfaEnabled: %t}`, false, nil, true),
		forms("hasPassword", `{hasPassword: %t}`, true, nil, false),
		forms("provider", `{provider: %q}`, "import", nil, "nobody"),
		forms("status", `{status: [%s]}`, "ACTIVE", "DELETED"),
		forms("role", `{role: [%s]}`, "USER", nil, "OWNER"),
		forms("groupId", `{groupId: %q}`, everyone, founders, "grp_none"),
		forms("groupId, by NAME", `{groupId: %q}, orderBy: {field: NAME, direction: ASC}`, everyone, founders),
		forms("createdAt", `{createdAt: {lt: %q}}`, late, early, never),
		forms("updatedAt", `{updatedAt: {lt: %q}}`, late, seedStart.Add(seedSpan/17).Format(time.RFC3339), never),
		forms("lastLoginAt", `{lastLoginAt: {lt: %q}}`, late, seedStart.Add(seedSpan/15).Format(time.RFC3339), never),
	}, cmp.Or(err, other)
}

// times prints how long a query takes, as a multiple of the plain page.
func (c *cliffs) times(query string, usual time.Duration, target float64) error {
	took, err := c.latency(query)
	multiple := float64(took) / float64(usual)
	fmt.Printf(" %.1f ms, %.0f times%s |", milliseconds(took), multiple, missedIf(multiple > target))
	return err
}

func (c *cliffs) filters() error {
	cases, err := c.filterCases()
	usual, other := c.usualLatency()
	if err := cmp.Or(err, other); err != nil {
		return err
	}
	fmt.Printf("\nThe first 20 with countUpTo(limit: 1000). The target is %d times the plain page's %.2f ms.\n\n"+
		"| Filter | Nearly all | About 1%% | None |\n|---|--:|--:|--:|\n", filterTarget, milliseconds(usual))
	for _, f := range cases {
		fmt.Printf("| %s |", f.name)
		for i, filter := range []string{f.all, f.some, f.none} {
			if filter == "" {
				fmt.Print(" |")
				continue
			}
			query := fmt.Sprintf(filteredPage, filter)
			if answer, err := c.server.send(request{token: c.admin, Query: query}); err != nil {
				return err
			} else if strings.Contains(string(answer), `"countUpTo":0,`) != (i == 2) {
				return fmt.Errorf("%s has the wrong users: %s", filter, answer)
			}
			if err := c.times(query, usual, filterTarget); err != nil {
				return err
			}
		}
		fmt.Println()
	}
	return nil
}

func (c *cliffs) totals() error {
	everyone, err := c.groupID("everyone")
	usual, other := c.usualLatency()
	if err := cmp.Or(err, other); err != nil {
		return err
	}
	fmt.Printf("\nThe first 20 with totalCount. The target is %d times the plain page's %.2f ms.\n\n"+
		"| Of | Takes |\n|---|--:|\n", totalTarget, milliseconds(usual))
	counted := func(filter string) string {
		return `{ users(first: 20, filter: {` + filter + `}) { totalCount nodes ` + row + ` } }`
	}
	for _, total := range [][2]string{
		{"emailVerified", counted("emailVerified: true")},
		{"mfaEnabled, which none has", counted("mfaEnabled: true")},
		{"appRole", counted(`appRole: "member"`)},
		{"appRole of 1%", counted(`appRole: "auditor"`)},
		{"groupId", counted(`groupId: "` + everyone + `"`)},
		{"a group's members", fmt.Sprintf(everyoneOfGroup, everyone)},
	} {
		fmt.Printf("| %s |", total[0])
		if err := c.times(total[1], usual, totalTarget); err != nil {
			return err
		}
		fmt.Println()
	}
	return nil
}
