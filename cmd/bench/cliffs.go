package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"
)

// The targets of the cases that look for cliffs.
const (
	longestWait     = time.Second
	afterImport     = 2
	filterTarget    = 50
	totalTarget     = 10
	keptBesideSlow  = 0.5
	slowClients     = 8
	updateEvery     = 10
	maxFilterTerms  = 100
	latencySamples  = 15
	plainPageQuery  = `{ users(first: 20) { nodes ` + row + ` } }`
	filteredPage    = `{ users(first: 20, filter: %s) { countUpTo(limit: 1000) nodes ` + row + ` } }`
	everyoneOfGroup = `{ group(id: %q) { members(first: 20) { totalCount nodes ` + row + ` } } }`
)

// cliffs is a run that imports beside a working server, and then tries what a large table makes slow.
type cliffs struct {
	*subject
	engine, url string
	admin       string
}

func (b *bench) findCliffs(engine string, s *subject) (err error) {
	c := &cliffs{subject: s, engine: engine}
	var remove func()
	if c.url, remove, err = s.newDatabase(engine); err != nil {
		return err
	}
	defer remove()
	fmt.Printf("\n## %s, %s\n\n", engine, s.label)
	if err := s.importSeed(c.url, 0, admins+sessions); err != nil {
		return err
	}
	s.server = &server{binary: s.binary, databaseURL: c.url}
	if err := b.restart(s.server); err != nil {
		return err
	}
	defer s.server.stop()
	if c.admin, err = s.signIn(0); err != nil {
		return err
	}
	for _, part := range []struct {
		name string
		run  func() error
	}{
		{"", c.importBesideTraffic}, {"filters", c.filters}, {"totals", c.totals}, {"slow queries", c.slowQueries},
		{"update", c.updateBesideTraffic}, {"export", c.exportBesideTraffic},
		{"backup", c.backupBesideTraffic}, {"purge", c.purgeBesideTraffic},
	} {
		if part.name != "" && !b.only.MatchString(part.name) {
			continue
		}
		if err := part.run(); err != nil {
			return fmt.Errorf("%s: %w", part.name, err)
		}
	}
	return nil
}

func (s *subject) signIn(n int) (token string, err error) {
	guide := &scout{server: s.server}
	return strings.Join(guide.find(tokens, s.login(n)), ""), guide.err
}

// latency is the median time of a query that one client repeats.
func (c *cliffs) latency(query string) (time.Duration, error) {
	var took []time.Duration
	for begun := time.Now(); len(took) < latencySamples && (len(took) < 3 || time.Since(begun) < time.Second); {
		started := time.Now()
		if _, err := c.server.send(request{token: c.admin, Query: query}); err != nil {
			return 0, err
		}
		took = append(took, time.Since(started))
	}
	slices.Sort(took)
	return took[len(took)/2], nil
}

// usualLatency is that of the plain first page, once it is warm.
func (c *cliffs) usualLatency() (usual time.Duration, err error) {
	var medians []time.Duration
	for range 21 {
		if usual, err = c.latency(plainPageQuery); err != nil {
			return 0, err
		}
		medians = append(medians, usual)
	}
	slices.Sort(medians)
	return medians[len(medians)/2], nil
}

func milliseconds(d time.Duration) float64 { return d.Seconds() * 1000 }

func (c *cliffs) importBesideTraffic() error {
	if err := c.writeSeed(c.seedFile(), admins+sessions, c.users); err != nil {
		return err
	}
	if err := c.besideTraffic("import", func() error { return c.runImport(c.url) }); err != nil {
		return err
	}
	first, err := c.usualLatency()
	if err == nil {
		err = c.restart(c.server)
	}
	if err != nil {
		return err
	}
	usual, err := c.usualLatency()
	fmt.Printf("The first page takes %.2f ms right after the import, and %.2f ms after a restart%s. Ready in %d ms.\n",
		milliseconds(first), milliseconds(usual), missedIf(first > afterImport*usual), c.server.readyIn.Milliseconds())
	if file, err := os.Stat(c.url); err == nil {
		fmt.Printf("The file has %d bytes a user.\n", file.Size()/int64(c.users))
	}
	return err
}

// updateBesideTraffic imports all the users again, of whom a tenth have changed.
func (c *cliffs) updateBesideTraffic() error {
	c.renameEvery = updateEvery
	if err := c.writeSeed(c.seedFile(), 0, c.users); err != nil {
		return err
	}
	return c.besideTraffic("update", func() error { return c.runImport(c.url, "--update") })
}

func (c *cliffs) exportBesideTraffic() error {
	return c.besideTraffic("export", command(c.binary, c.url, "export", "--format", "csv").Run)
}

func (c *cliffs) backupBesideTraffic() error {
	if c.engine != "sqlite" { // pg_dump is an ordinary reader, as an export is
		return nil
	}
	file := filepath.Join(c.dir, "backup.db")
	defer os.Remove(file)
	return c.besideTraffic("backup", command(c.binary, c.url, "backup", file).Run)
}

func (c *cliffs) purgeBesideTraffic() error {
	c.server.flags = []string{"--purge-after", "1s"}
	if err := c.restart(c.server); err != nil {
		return err
	}
	return c.besideTraffic("purge", func() (err error) {
		done := request{token: c.admin, Query: `{ userStats { deletedUsers } }`, want: `"deletedUsers":0}`}
		for deadline := time.Now().Add(10 * time.Minute); time.Now().Before(deadline); time.Sleep(time.Second) {
			if _, err = c.server.send(done); err == nil {
				break
			}
		}
		return err
	})
}

// besideTraffic does some work while one client each signs in, changes a user and asks /readyz.
func (c *cliffs) besideTraffic(name string, work func() error) error {
	user, err := c.signIn(admins)
	if err != nil {
		return err
	}
	send := func(r request) error {
		_, err := c.server.send(r)
		return err
	}
	clients := []*steadyClient{
		{name: "logins", call: func(i int) error { return send(c.login(admins + i%sessions)) }},
		{name: "changes", call: func(i int) error {
			return send(request{token: user, Variables: map[string]any{"name": fmt.Sprint(name, " ", i)},
				Query: `mutation($name: String) { updateProfile(input: {displayName: $name}) { id } }`})
		}},
		{name: "/readyz", call: func(int) error { return c.server.ready() }},
	}
	ctx, stop := context.WithCancel(context.Background())
	var running sync.WaitGroup
	for _, client := range clients {
		running.Go(func() { client.run(ctx) })
	}
	started := time.Now()
	err = work()
	stop()
	running.Wait()
	fmt.Printf("Beside the %s, of %.0f s:", name, time.Since(started).Seconds())
	for _, client := range clients {
		fmt.Printf(" %d %s, %d refused, longest %.0f ms%s;", client.calls, client.name, client.refused,
			milliseconds(client.longest), missedIf(client.refused > 0 || client.longest > longestWait))
	}
	fmt.Println()
	return err
}

// steadyClient makes one call after another, with a short pause.
type steadyClient struct {
	name           string
	call           func(i int) error
	calls, refused int
	longest        time.Duration
}

func (c *steadyClient) run(ctx context.Context) {
	for ; ctx.Err() == nil; time.Sleep(200 * time.Millisecond) {
		started := time.Now()
		if err := c.call(c.calls); err != nil {
			c.refused++
		}
		c.calls++
		c.longest = max(c.longest, time.Since(started))
	}
}

// slowQueries compares viewer's rate with and without clients that repeat a filter of as many
// tests as are allowed, none of which an index can serve.
func (c *cliffs) slowQueries() error {
	token, err := c.signIn(admins)
	if err != nil {
		return err
	}
	viewer := benchCase{name: "viewer", least: 1, most: 1, request: func(int) request {
		return request{token: token, Query: `{ viewer ` + row + ` }`}
	}}
	slow := request{token: c.admin, Query: `{ users(first: 100, filter: {or: [` +
		strings.Repeat(`{email: {ilike: "%e%e%q_z%"}}`, maxFilterTerms) + `]}) { totalCount nodes { id } } }`}
	var alone, beside []result
	for range c.rounds {
		r, err := c.drive(c.engine, viewer)
		if err != nil {
			return err
		}
		alone = append(alone, r)
		ctx, hangUp := context.WithCancel(context.Background())
		var clients sync.WaitGroup
		for range slowClients {
			clients.Go(func() { c.repeat(ctx, slow) })
		}
		time.Sleep(time.Second)
		r, err = c.drive(c.engine, viewer)
		hangUp()
		if clients.Wait(); err != nil {
			return err
		}
		beside = append(beside, r)
		time.Sleep(3 * time.Second)
	}
	usual, kept := median(alone, byRate).rate, median(beside, byRate).rate
	fmt.Printf("\nviewer has %.0f req/s, and %.0f%% of that beside %d slow clients%s.\n\n", usual, 100*kept/usual,
		slowClients, missedIf(kept < keptBesideSlow*usual))
	return nil
}

// repeat stops the benchmark if the server takes the request for a mistake, since it would then cause no load.
func (c *cliffs) repeat(ctx context.Context, r request) {
	for ctx.Err() == nil {
		if _, err := c.server.sendUntil(ctx, r); err != nil && ctx.Err() == nil &&
			!strings.Contains(err.Error(), "UNAVAILABLE") {
			panic(err)
		}
	}
}
