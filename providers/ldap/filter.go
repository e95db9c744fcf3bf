package ldap

import (
	"regexp"
	"slices"
	"strings"

	goldap "github.com/go-ldap/ldap/v3"

	"github.com/roster/roster/providers/internal/setup"
)

var placeholder = regexp.MustCompile(`\{[A-Za-z]+\}`)

// readFilter reads a search filter that must use at least one of the allowed
// placeholders. Without one, it would give everyone the same answer.
func readFilter(read *setup.Reader, key, fallback string, allowed ...string) string {
	filter := read.Text(key, fallback)
	if filter == "" {
		return ""
	}
	used := placeholder.FindAllString(filter, -1)
	if len(used) == 0 || slices.ContainsFunc(used, func(name string) bool { return !slices.Contains(allowed, name) }) {
		read.Fail(key, "must contain %s, and no other placeholder", strings.Join(allowed, " or "))
	} else if _, err := goldap.CompileFilter(filter); err != nil {
		read.Fail(key, "is not an LDAP filter: %v", err)
	}
	return filter
}

// fill puts the values in place of their placeholders, escaped (RFC 4515,
// section 3) and in one pass, so that no value is read as syntax.
func fill(filter string, values map[string]string) string {
	return placeholder.ReplaceAllStringFunc(filter, func(name string) string {
		return goldap.EscapeFilter(values[name])
	})
}
