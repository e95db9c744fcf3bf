// Command bench measures Roster against its speed targets. It seeds varied users,
// starts the real binary with default settings, and drives it with wrk on each
// database, beside a bare net/http handler. Run it from a checkout:
//
//	go run ./cmd/bench --users 100000 --larger 1000000
//	go run ./cmd/bench --against main
//	go run ./cmd/bench --users 1000000 --cliffs
//	go run ./cmd/bench --soak 500
//
// It needs wrk, and PostgreSQL's server programs for a throwaway cluster. It reads
// memory from /proc, so it shows that only on Linux. docs/reference/performance.md explains
// the figures.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/roster/roster/internal/testenv"
)

// bench is one run.
type bench struct {
	duration time.Duration
	rounds   int
	only     *regexp.Regexp
	profiles string
	// baseline is the commit to compare with, if any.
	baseline string
	cliffs   bool
	// kills is set for a soak.
	kills int

	dir string
}

// subject is one build of the server on a database of its own, and its figures.
type subject struct {
	*bench
	// label tells it from the other subject of the run.
	label, binary string
	users         int
	// renameEvery is set to give some users another name than in the first seed.
	renameEvery int
	server      *server
	cases       map[string]benchCase
	results     results
}

func main() {
	b := &bench{}
	users := flag.Int("users", 100_000, "how many users to seed")
	larger := flag.Int("larger", 0, "also seed a database with so many users, and run each read on both in turn")
	flag.DurationVar(&b.duration, "duration", 2*time.Second, "how long each round of a case runs, in whole seconds")
	flag.IntVar(&b.rounds, "rounds", 3, "how often each case runs; the medians are shown")
	flag.StringVar(&b.profiles, "profiles", "", "a folder to write a CPU profile of each case to")
	flag.StringVar(&b.baseline, "against", "", "also build this commit, and run each case on both builds in turn")
	flag.BoolVar(&b.cliffs, "cliffs", false, "instead measure filters, totals, and traffic beside long work")
	flag.IntVar(&b.kills, "soak", 0, "instead kill servers so many times under writes, and check that nothing is lost")
	seed := flag.String("seed", "", "only write the users to this file, for roster import")
	only := flag.String("only", "", "run only the cases that match this regular expression")
	databases := flag.String("databases", "sqlite,postgres", "which databases to measure")
	flag.Parse()
	sizes := []int{*users}
	if *larger != 0 {
		sizes = append(sizes, *larger)
	}
	var err error
	if *seed != "" {
		err = (&subject{bench: b, users: *users}).writeSeed(*seed, 0, *users)
	} else if b.only, err = regexp.Compile(*only); err == nil {
		err = b.run(strings.Split(*databases, ","), sizes)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run(databases []string, sizes []int) (err error) {
	if sizes[0] < minUsers || b.duration < time.Second || b.rounds < 1 {
		return fmt.Errorf("give at least %d users, one second and one round", minUsers)
	}
	if len(sizes) > 1 && sizes[1] <= sizes[0] {
		return errors.New("--larger must be more than --users")
	}
	if larger := len(sizes) > 1; (larger && b.baseline != "") || (b.cliffs && (larger || b.baseline != "")) {
		return errors.New("give only one of --larger, --against and --cliffs")
	}
	if _, err := exec.LookPath("wrk"); err != nil {
		return errors.New("wrk is not installed")
	}
	if b.dir, err = os.MkdirTemp("", "roster-bench-"); err != nil {
		return err
	}
	defer os.RemoveAll(b.dir)
	subjects, err := b.buildSubjects(sizes)
	if err != nil {
		return err
	}
	for _, engine := range databases {
		if err := b.onDatabase(engine, subjects); err != nil {
			return fmt.Errorf("%s: %w", engine, err)
		}
	}
	return nil
}

// buildSubjects returns the checkout at each size, and then the baseline.
func (b *bench) buildSubjects(sizes []int) (subjects []subject, err error) {
	binary := filepath.Join(b.dir, "roster")
	for _, users := range sizes {
		subjects = append(subjects, subject{bench: b, label: fmt.Sprintf("%d users", users), binary: binary, users: users})
	}
	if b.baseline != "" {
		baseline := subject{bench: b, label: "baseline", binary: binary + "-baseline", users: sizes[0]}
		if err := buildCommit(b.baseline, b.dir, baseline.binary); err != nil {
			return nil, err
		}
		subjects = append(subjects, baseline)
	}
	return subjects, build("", binary)
}

// onDatabase has each subject import its own users, since two builds may differ in their tables.
func (b *bench) onDatabase(engine string, planned []subject) error {
	if b.kills > 0 {
		return b.runSoak(engine, &planned[0])
	}
	if b.cliffs {
		return b.findCliffs(engine, &planned[0])
	}
	var subjects []*subject
	for _, plan := range planned {
		s := &plan
		s.results = results{}
		url, remove, err := s.newDatabase(engine)
		if err != nil {
			return err
		}
		defer remove()
		fmt.Printf("\n## %s, %s\n\n", engine, s.label)
		if err := s.importSeed(url, 0, s.users); err != nil {
			return err
		}
		if s.server, err = b.start(s.binary, url); err != nil {
			return err
		}
		defer s.server.stop()
		subjects = append(subjects, s)
	}
	if err := b.measureCases(subjects, engine); err != nil || b.baseline != "" {
		return err
	}
	if err := subjects[0].measureEvents(engine); err != nil || !b.only.MatchString("burst") {
		return err
	}
	return subjects[0].loginBurst()
}

// newDatabase gives each subject a cluster of its own, so that they share no cache.
func (s *subject) newDatabase(engine string) (url string, remove func(), err error) {
	switch engine {
	case "sqlite":
		dir, err := os.MkdirTemp(s.dir, "")
		return filepath.Join(dir, "roster.db"), func() { os.RemoveAll(dir) }, err
	case "postgres":
		return testenv.ThrowawayPostgres()
	}
	return "", nil, errors.New("the databases are sqlite and postgres")
}
