package transfer

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/core/caller"
	"github.com/roster/roster/internal/transfer/format"
)

// How much of a long file a report holds.
const (
	maxProblems = 1000
	maxNotes    = 200
	maxSample   = 20
)

// Report is the outcome of an import. Unless Written, it says what would happen.
type Report struct {
	Format  string `json:"format"`
	DryRun  bool   `json:"dryRun"`
	Written bool   `json:"written"`
	Counts
	// Invalid counts the records that have problems.
	Invalid      int       `json:"invalid"`
	ProblemCount int       `json:"problemCount"`
	Problems     []Problem `json:"problems"`
	// Warnings say what may let the wrong people in, or keep the right ones out.
	Warnings []string `json:"warnings"`
	// Mapping says which field each column or key went into.
	Mapping []format.Mapping `json:"mapping"`
	// Ignored names the columns and keys that were passed over.
	Ignored []string `json:"ignored"`
	Notes   []string `json:"notes"`
	Sample  []Sample `json:"sample"`
}

func newReport(dryRun bool) *Report {
	return &Report{
		DryRun: dryRun, Problems: []Problem{}, Warnings: []string{}, Mapping: []format.Mapping{},
		Ignored: []string{}, Notes: []string{}, Sample: []Sample{},
	}
}

// WaysIn count the new users who are active, each by the first way that they have.
type WaysIn struct {
	Password int `json:"password"`
	SSO      int `json:"sso"`
	None     int `json:"none"`
}

// Counts are what an import does with the valid records.
type Counts struct {
	Created   int `json:"created"`
	Updated   int `json:"updated"`
	Unchanged int `json:"unchanged"`
	// Admins counts the users who become admins or owners.
	Admins        int    `json:"admins"`
	GroupsCreated int    `json:"groupsCreated"`
	WaysIn        WaysIn `json:"waysIn"`
	// HashesDropped counts the new users who lost a hash that cannot be checked.
	HashesDropped int `json:"hashesDropped"`
	// differing counts the users whom an update would change; firstDiffering is the first one's line.
	differing, firstDiffering int
	// queued counts the updates that are made after the commit.
	queued int
}

func (c *Counts) countUnchanged(d *draft) {
	if c.Unchanged++; !d.differs {
		return
	}
	if c.differing++; c.differing == 1 || d.at.Line < c.firstDiffering {
		c.firstDiffering = d.at.Line
	}
}

// Problem is a [format.Problem] as the HTTP route shows it.
type Problem struct {
	File    string `json:"file,omitempty"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Name    string `json:"name"`
	Message string `json:"message"`
	// Text is the place and the message together.
	Text string `json:"text"`
}

// Sample is one of the file's first valid users.
type Sample struct {
	Line          int           `json:"line"`
	Action        action        `json:"action"`
	Username      *string       `json:"username"`
	Email         *string       `json:"email"`
	Role          caller.Role   `json:"role"`
	Status        db.UserStatus `json:"status"`
	Name          string        `json:"name"`
	EmailVerified bool          `json:"emailVerified"`
	ExternalID    *string       `json:"externalId"`
	HasPassword   bool          `json:"hasPassword"`
	Providers     []string      `json:"providers"`
	Groups        []string      `json:"groups"`
}

// sampleOf shows the user as they would be, with the name, providers and groups that the file gives.
func sampleOf(d *draft) Sample {
	r, u := d.record, d.user
	s := Sample{
		Line: d.at.Line, Action: d.action, Username: u.Username, Email: u.Email, Role: u.Role, Status: u.Status,
		Name: cmp.Or(r.ProfileField("displayName").Value,
			strings.TrimSpace(r.ProfileField("firstName").Value+" "+r.ProfileField("lastName").Value)),
		EmailVerified: u.EmailVerified, ExternalID: u.ExternalID, HasPassword: u.HasPassword() || d.needsHashing(),
		Providers: []string{}, Groups: []string{},
	}
	for _, identity := range r.Identities.Value {
		s.Providers = append(s.Providers, identity.Provider)
	}
	for _, group := range r.Groups.Value {
		s.Groups = append(s.Groups, group.Name)
	}
	return s
}

type action string

const (
	create action = "CREATE"
	update action = "UPDATE"
	keep   action = "KEEP"
)

func (r *Report) addProblem(p format.Problem) {
	if r.ProblemCount++; len(r.Problems) < maxProblems {
		r.Problems = append(r.Problems, Problem{p.File, p.At.Line, p.At.Column, p.At.Name, p.Message, p.Error()})
	}
}

func (r *Report) note(sentence string) {
	if len(r.Notes) < maxNotes && !slices.Contains(r.Notes, sentence) {
		r.Notes = append(r.Notes, sentence)
	}
}

// recordSet holds numbers of records, in a bit each.
type recordSet []uint64

func (s *recordSet) add(n int) {
	for len(*s) <= n/64 {
		*s = append(*s, 0)
	}
	(*s)[n/64] |= 1 << (n % 64)
}

func (s recordSet) has(n int) bool { return n/64 < len(s) && s[n/64]&(1<<(n%64)) != 0 }

func (s recordSet) size() (n int) {
	for _, word := range s {
		n += bits.OnesCount64(word)
	}
	return n
}
