package setup

import (
	"fmt"

	"github.com/roster/roster/providers"
)

// Report collects the findings of a [providers.Checker].
type Report []providers.Finding

// Note adds a finding that keeps nobody from signing in.
func (r *Report) Note(format string, args ...any) {
	*r = append(*r, providers.Finding{Message: fmt.Sprintf(format, args...)})
}

// Problem adds a finding that keeps people from signing in.
func (r *Report) Problem(format string, args ...any) {
	*r = append(*r, providers.Finding{Problem: true, Message: fmt.Sprintf(format, args...)})
}
