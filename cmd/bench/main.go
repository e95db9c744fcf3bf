// Command bench measures Roster against its speed targets. It seeds varied users,
// starts the real binary with default settings, and drives it with wrk on each
// database, beside a bare net/http handler. Run it from a checkout:
//
//	go run ./cmd/bench --users 100000 --larger 1000000
//
// It needs wrk, and PostgreSQL's server programs for a throwaway cluster. It reads
// memory from /proc, so it shows that only on Linux. docs/performance.md explains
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

	dir, binary string
}

// subject is the server on a database with some number of users, and its figures.
type subject struct {
	*bench
	users   int
	server  *server
	cases   map[string]benchCase
	results results
}

func main() {
	b := &bench{}
	users := flag.Int("users", 100_000, "how many users to seed")
	larger := flag.Int("larger", 0, "also seed a database with so many users, and run each read on both in turn")
	flag.DurationVar(&b.duration, "duration", 2*time.Second, "how long each round of a case runs, in whole seconds")
	flag.IntVar(&b.rounds, "rounds", 3, "how often each case runs; the medians are shown")
	flag.StringVar(&b.profiles, "profiles", "", "a folder to write a CPU profile of each case to")
	only := flag.String("only", "", "run only the cases that match this regular expression")
	databases := flag.String("databases", "sqlite,postgres", "which databases to measure")
	flag.Parse()
	sizes := []int{*users}
	if *larger != 0 {
		sizes = append(sizes, *larger)
	}
	var err error
	if b.only, err = regexp.Compile(*only); err == nil {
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
	if _, err := exec.LookPath("wrk"); err != nil {
		return errors.New("wrk is not installed")
	}
	if b.dir, err = os.MkdirTemp("", "roster-bench-"); err != nil {
		return err
	}
	defer os.RemoveAll(b.dir)
	b.binary = filepath.Join(b.dir, "roster")
	if output, err := exec.Command("go", "build", "-o", b.binary, "github.com/roster/roster/cmd/roster").CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, output)
	}
	for _, engine := range databases {
		if err := b.onDatabase(engine, sizes); err != nil {
			return fmt.Errorf("%s: %w", engine, err)
		}
	}
	return nil
}

func (b *bench) onDatabase(engine string, sizes []int) error {
	var subjects []*subject
	for _, users := range sizes {
		s := &subject{bench: b, users: users, results: results{}}
		url, remove, err := s.newDatabase(engine)
		if err != nil {
			return err
		}
		defer remove()
		fmt.Printf("\n## %s, %d users\n\n", engine, users)
		if err := s.importSeed(url); err != nil {
			return err
		}
		if s.server, err = b.start(url); err != nil {
			return err
		}
		defer s.server.stop()
		subjects = append(subjects, s)
	}
	if err := b.measureCases(subjects, engine); err != nil || !b.only.MatchString("burst") {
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
