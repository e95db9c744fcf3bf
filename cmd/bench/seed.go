package main

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/roster/roster/internal/core/passhash"
)

const (
	password = "benchmark-password-1"
	minUsers = 5000
	// The first users are admins, and the next ones sign in; all of them are active.
	admins, members = 20, 1000
)

var (
	firstNames = strings.Fields(`Amara José Wei Olga Noah Fatima Björn Priya Liam Chloé Mateo Yuki Ahmed Sofia Kwame Ingrid Ravi Émile
		Hana Diego Zoë Omar Marta Jonas Leila Pavel Nora Tariq Elena Hugo Aisha Felix Mei Anders Lucía Ivan Sara Kenji Greta Samir`)
	syllables = strings.Fields(`an ber cas dor el fen gar hol is jan kov lind mar nov ols pet quin ros sten tor ul vas wen xu yam zim
		ado bri chen dal eri fra gon hei ito ker lam mon nak oka par ram sch tan val wat ez son ski ova`)
	domains = []string{"example.com", "example.org", "mail.example.net", "corp.example"}
)

// Users were created evenly over a span of time.
var seedStart = time.Date(2023, 1, 1, 0, 0, 0, 0, time.UTC)

const seedSpan = 3 * 365 * 24 * time.Hour

// person is the same for the same number in every run.
type person struct {
	Username      string     `json:"username"`
	Email         string     `json:"email,omitempty"`
	FirstName     string     `json:"firstName"`
	LastName      string     `json:"lastName"`
	DisplayName   string     `json:"displayName,omitempty"`
	Role          string     `json:"role"`
	Status        string     `json:"status"`
	EmailVerified bool       `json:"emailVerified"`
	AppRoles      []string   `json:"appRoles,omitempty"`
	PasswordHash  string     `json:"passwordHash"`
	CreatedAt     time.Time  `json:"createdAt"`
	UpdatedAt     time.Time  `json:"updatedAt"`
	LastLoginAt   *time.Time `json:"lastLoginAt,omitempty"`

	Groups        []string       `json:"groups,omitempty"`
	Extensions    []string       `json:"extensions,omitempty"`
	Subscriptions []string       `json:"subscriptions,omitempty"`
	Metadata      map[string]any `json:"metadata,omitempty"`
}

func (s *subject) person(n int) person {
	r := rand.New(rand.NewPCG(uint64(n), 1))
	first, last := firstNames[r.IntN(len(firstNames))], ""
	for range 4 {
		last += syllables[r.IntN(len(syllables))]
	}
	created := seedStart.Add(seedSpan / time.Duration(s.users) * time.Duration(n))
	later := func() time.Time { return created.Add(time.Duration(r.Int64N(int64(seedSpan / 6)))) }
	p := person{
		Username: fmt.Sprintf("%s%d", last[:6], n), FirstName: first, LastName: strings.ToUpper(last[:1]) + last[1:],
		Role: "USER", Status: "ACTIVE", CreatedAt: created, UpdatedAt: later(),
	}
	if r.IntN(100) < 97 {
		p.Email, p.EmailVerified = fmt.Sprintf("%s.%d@%s", last, n, domains[r.IntN(len(domains))]), r.IntN(3) > 0
	}
	if r.IntN(100) < 95 {
		p.DisplayName = p.FirstName + " " + p.LastName
	}
	if r.IntN(100) < 70 {
		p.LastLoginAt = new(later())
	}
	if r.IntN(10) == 0 {
		p.AppRoles = []string{"editor"}
	}
	switch {
	case n < admins:
		p.Role = "ADMIN"
	case n >= admins+members && r.IntN(100) < 3:
		p.Status = []string{"DEACTIVATED", "DEACTIVATED", "DELETED"}[r.IntN(3)]
	}
	if s.cliffs {
		p.addFiltered(r, n < s.users/100)
	}
	return p
}

// addFiltered gives a person what the filters look for: something that nearly all have, or one in a hundred.
func (p *person) addFiltered(r *rand.Rand, founder bool) {
	oneInHundred := func(value string) []string { return []string{value}[:max(0, 1-r.IntN(100))] }
	p.AppRoles = slices.Concat(p.AppRoles, []string{"member"}, oneInHundred("auditor"))
	p.Extensions, p.Subscriptions = oneInHundred("beta"), oneInHundred("yearly")
	if p.Groups = []string{"everyone"}; founder {
		p.Groups = append(p.Groups, "founders")
	}
	if p.Metadata = map[string]any{"plan": "free"}; r.IntN(100) == 0 {
		p.Metadata = map[string]any{"plan": "gold", "seats": r.IntN(50)}
	}
	if r.IntN(100) == 0 {
		p.Email = p.Username + "@partner.example"
	}
	if r.IntN(100) == 0 {
		p.DisplayName = p.FirstName + " the Younger"
	}
	p.EmailVerified = p.Email != ""
}

func (s *subject) seedFile() string { return filepath.Join(s.dir, "users.jsonl") }

// writeSeed writes the people numbered from first to before end.
func (s *subject) writeSeed(path string, first, end int) error {
	hash, err := passhash.New(1, 1).Hash(context.Background(), password)
	if err != nil {
		return err
	}
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	buffered := bufio.NewWriter(file)
	encoder := json.NewEncoder(buffered)
	for n := first; n < end && err == nil; n++ {
		p := s.person(n)
		if p.PasswordHash = hash; s.renameEvery > 0 && n%s.renameEvery == 0 {
			p.DisplayName = "Renamed " + p.LastName
		}
		err = encoder.Encode(p)
	}
	return errors.Join(err, buffered.Flush(), file.Close())
}

func (s *subject) importSeed(url string, first, end int) error {
	if err := s.writeSeed(s.seedFile(), first, end); err != nil {
		return err
	}
	return s.runImport(url)
}

func (s *subject) runImport(url string, flags ...string) error {
	var output strings.Builder
	cmd := command(s.binary, url, append([]string{"import", s.seedFile()}, flags...)...)
	cmd.Stdout, cmd.Stderr = &output, &output
	started := time.Now()
	if err := cmd.Start(); err != nil {
		return err
	}
	peak := watchMemory(cmd.Process.Pid)
	if err := cmd.Wait(); err != nil {
		return fmt.Errorf("import: %w: %s", err, &output)
	}
	fmt.Printf("Import: %.1f s, %d MB.\n", time.Since(started).Seconds(), peak())
	return nil
}
