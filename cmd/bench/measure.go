package main

import (
	"bytes"
	"cmp"
	_ "embed"
	"fmt"
	"math/rand/v2"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

var (
	//go:embed load.lua
	loadScript string
	//go:embed report.lua
	reportScript string
)

// result is one round of one case.
type result struct {
	rate     float64
	p50, p99 time.Duration
	megabyte int
}

// measureCases runs every case once a round, the bare ones included, so that a
// machine whose speed drifts affects all alike. Writes come after all reads.
func (b *bench) measureCases(s *server, engine string) error {
	guide := &scout{server: s}
	cases := slices.DeleteFunc(b.cases(guide), func(c benchCase) bool { return !b.only.MatchString(c.name) })
	if guide.err != nil {
		return guide.err
	}
	// The logins that fetched the tokens are no part of the memory under read load.
	if err := b.restart(s); err != nil {
		return err
	}
	isWrite := func(c benchCase) bool { return c.name == "updateUser" || c.name == "login" }
	results := map[string][]result{}
	for _, writes := range []bool{false, true} {
		phase := slices.DeleteFunc(slices.Clone(cases), func(c benchCase) bool { return isWrite(c) != writes })
		for round := 0; round < b.rounds && len(phase) > 0; round++ {
			if err := b.round(s, engine, phase, results); err != nil {
				return err
			}
		}
	}
	printTable(engine, cases, results)
	return nil
}

func (b *bench) round(s *server, engine string, cases []benchCase, results map[string][]result) error {
	bare, err := b.bareHandler()
	if err != nil {
		return err
	}
	results[bareCase] = append(results[bareCase], bare)
	for _, c := range cases {
		if c.against == argonCase {
			results[argonCase] = append(results[argonCase], b.bareArgon())
		}
		r, err := b.drive(s, engine, c)
		if err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
		results[c.name] = append(results[c.name], r)
	}
	return nil
}

// drive loads the server with a case. The script checks each answer's form, and
// a few are first checked against their own request.
func (b *bench) drive(s *server, engine string, c benchCase) (result, error) {
	var lines bytes.Buffer
	for i := range rotation {
		r := c.request(i)
		if i%100 == 0 {
			if _, err := s.send(r); err != nil {
				return result{}, err
			}
		}
		fmt.Fprintf(&lines, "%s %s\n", r.token, r.body())
	}
	file := filepath.Join(b.dir, "requests")
	if err := os.WriteFile(file, lines.Bytes(), 0o600); err != nil {
		return result{}, err
	}
	profiled := make(chan error, 1)
	go func() { profiled <- b.profile(s, engine+" "+c.name) }()
	peak := watchMemory(s.cmd.Process.Pid)
	r, err := b.wrk(s.url+"/graphql", b.durationOf(c), loadScript, file, strconv.Itoa(c.least), strconv.Itoa(c.most), strconv.Itoa(rand.IntN(1e7)))
	r.megabyte = peak()
	return r, cmp.Or(err, <-profiled)
}

// durationOf runs logins for longer, since those still under way at the end are
// not counted, and each takes a third of a second.
func (b *bench) durationOf(c benchCase) time.Duration {
	if c.against == argonCase {
		return 5 * b.duration
	}
	return b.duration
}

func (b *bench) profile(s *server, name string) error {
	if b.profiles == "" {
		return nil
	}
	profile, err := get(fmt.Sprintf("http://%s/debug/pprof/profile?seconds=%.0f", s.metrics, b.duration.Seconds()))
	if err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(b.profiles, strings.NewReplacer(" ", "-", ",", "", "(", "-", ")", "").Replace(name)+".prof"), profile, 0o600)
}

func (b *bench) wrk(url string, duration time.Duration, script string, args ...string) (r result, err error) {
	file := filepath.Join(b.dir, "script.lua")
	if err := os.WriteFile(file, []byte(script+reportScript), 0o600); err != nil {
		return r, err
	}
	options := []string{"-t1", "-c16", fmt.Sprintf("-d%.0fs", duration.Seconds()), "--timeout", "10s", "-s", file, url, "--"}
	output, err := exec.Command("wrk", append(options, args...)...).CombinedOutput()
	_, figures, _ := strings.Cut(string(output), "RESULT ")
	var p50, p99, failed int
	if _, scanErr := fmt.Sscan(figures, &r.rate, &p50, &p99, &failed); err != nil || scanErr != nil {
		return r, fmt.Errorf("wrk failed: %s", output)
	} else if failed > 0 {
		return r, fmt.Errorf("%d answers were wrong or missing", failed)
	}
	r.p50, r.p99 = time.Duration(p50)*time.Microsecond, time.Duration(p99)*time.Microsecond
	return r, nil
}

// bareHandler is driven without the load script, whose work would slow it down
// and so flatter every share.
func (b *bench) bareHandler() (result, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return result{}, err
	}
	body := bytes.Repeat([]byte("x"), 200)
	bare := &http.Server{Handler: http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(body) })}
	go func() { _ = bare.Serve(listener) }() // it ends with Close
	defer bare.Close()
	return b.wrk("http://"+listener.Addr().String(), b.duration, "")
}

func median(rounds []result) result {
	slices.SortFunc(rounds, func(a, b result) int { return cmp.Compare(a.rate, b.rate) })
	return rounds[len(rounds)/2]
}

func printTable(engine string, cases []benchCase, results map[string][]result) {
	fmt.Println("| Case | req/s | Share | Target | p50, ms | p99, ms | MB |\n|---|--:|--:|--:|--:|--:|--:|")
	for _, name := range []string{bareCase, argonCase} {
		if rounds := results[name]; rounds != nil {
			fmt.Printf("| %s | %.0f | | | | | |\n", name, median(rounds).rate)
		}
	}
	for _, c := range cases {
		r, share, verdict := median(results[c.name]), "", ""
		target := map[string]float64{"sqlite": c.sqlite, "postgres": c.postgres}[engine]
		if base := results[c.against]; base != nil {
			ratio := r.rate / median(base).rate
			share = fmt.Sprintf("%.1f%%", 100*ratio)
			if target > 0 {
				verdict = fmt.Sprintf("%.3g%%", 100*target)
			}
			if ratio < target {
				verdict += " **missed**"
			}
		}
		fmt.Printf("| %s | %.0f | %s | %s | %.1f | %.1f | %d |\n", c.name, r.rate, share, verdict, r.p50.Seconds()*1000, r.p99.Seconds()*1000, r.megabyte)
	}
}
