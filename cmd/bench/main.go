// Command bench measures Roster against its speed targets. It seeds varied users,
// starts the real binary with default settings, and drives it with wrk on each
// database, beside a bare net/http handler. Run it from a checkout:
//
//	go run ./cmd/bench --users 100000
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
	users    int
	duration time.Duration
	rounds   int
	only     *regexp.Regexp
	profiles string

	dir, binary string
}

func main() {
	b := &bench{}
	flag.IntVar(&b.users, "users", 100_000, "how many users to seed")
	flag.DurationVar(&b.duration, "duration", 2*time.Second, "how long each round of a case runs, in whole seconds")
	flag.IntVar(&b.rounds, "rounds", 3, "how often each case runs; the round with the median rate is shown")
	flag.StringVar(&b.profiles, "profiles", "", "a folder to write a CPU profile of each case to")
	only := flag.String("only", "", "run only the cases that match this regular expression")
	databases := flag.String("databases", "sqlite,postgres", "which databases to measure")
	flag.Parse()
	var err error
	if b.only, err = regexp.Compile(*only); err == nil {
		err = b.run(strings.Split(*databases, ","))
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run(databases []string) (err error) {
	if b.users < minUsers || b.duration < time.Second || b.rounds < 1 {
		return fmt.Errorf("give at least %d users, one second and one round", minUsers)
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
	if err := b.writeSeed(); err != nil {
		return err
	}
	for _, engine := range databases {
		if err := b.onDatabase(engine); err != nil {
			return fmt.Errorf("%s: %w", engine, err)
		}
	}
	return nil
}

func (b *bench) onDatabase(engine string) error {
	url := filepath.Join(b.dir, "roster.db")
	switch engine {
	case "sqlite":
	case "postgres":
		cluster, remove, err := testenv.ThrowawayPostgres()
		if err != nil {
			return err
		}
		defer remove()
		url = cluster
	default:
		return errors.New("the databases are sqlite and postgres")
	}
	fmt.Printf("\n## %s, %d users\n\n", engine, b.users)
	if err := b.importSeed(url); err != nil {
		return err
	}
	s, err := b.start(url)
	if err != nil {
		return err
	}
	defer s.stop()
	if err := b.measureCases(s, engine); err != nil || !b.only.MatchString("burst") {
		return err
	}
	return b.loginBurst(s)
}
