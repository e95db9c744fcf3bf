// Package app wires Roster's parts together, and runs the server.
package app

import (
	"context"
	"fmt"
	"log/slog"
	"runtime"
	"time"

	"github.com/roster/roster/cmd/internal/config"
	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/command"
	"github.com/roster/roster/internal/core/jwt"
	"github.com/roster/roster/internal/core/outbound"
	"github.com/roster/roster/internal/core/passhash"
	"github.com/roster/roster/internal/core/strength"
	"github.com/roster/roster/internal/rules"
	"github.com/roster/roster/internal/rules/webhooks"
	"github.com/roster/roster/providers/local"
)

// Process is all that the program takes from outside.
type Process = command.Process

// hashQueue is how many password checks may wait for each one that runs: a few
// seconds' worth. Any more get RATE_LIMITED.
const hashQueue = 128

// OpenStore opens the database and migrates it.
func OpenStore(ctx context.Context, p *Process, c *config.Config) (store *db.Store, applied, version int, err error) {
	if store, err = db.Open(ctx, c.DatabaseURL, c.DatabasePoolSize); err != nil {
		return nil, 0, 0, fmt.Errorf("ROSTER_DATABASE_URL: %w", err)
	}
	if applied, version, err = store.Migrate(ctx); err != nil {
		store.Close()
		return nil, 0, 0, fmt.Errorf("%s: %w", c.Database(), err)
	}
	log := newLogger(p.Stderr, c.Settings)
	if indexes, err := store.RestoreIndexes(ctx); err != nil {
		log.Warn("lists of users may be slow, since indexes are missing; run roster migrate as the role that owns the tables",
			"indexes", indexes, "error", err)
	} else if len(indexes) > 0 {
		log.Warn("indexes were missing, and have been made again", "indexes", indexes)
	}
	unifyNames(ctx, store, log)
	renewSortKeys(ctx, store, log) // which is quicker before an upgrade adds to the search indexes
	if err := store.EnsureSearchIndex(ctx); err != nil {
		log.Warn("searches and filters on names may scan, since their indexes cannot be made; "+
			"if the pg_trgm extension is missing, run CREATE EXTENSION pg_trgm as a privileged role and restart", "error", err)
	}
	return store, applied, version, nil
}

// unifyNames runs at every start, since a replica of an older version may have stored
// an address in punycode after the migration.
func unifyNames(ctx context.Context, store *db.Store, log *slog.Logger) {
	namesakes, err := store.UnifyNames(ctx)
	if err != nil {
		log.Warn("addresses in punycode could not be checked for users who share one", "error", err)
	}
	for _, pair := range namesakes {
		log.Warn("two users have one address, in Unicode and in punycode; each signs in with their own spelling "+
			"until you change or purge one", "address", pair.Name, "unicodeUser", pair.FirstID, "punycodeUser", pair.SecondID)
	}
}

// renewSortKeys finishes the migration that adds the order by name, and repeats it when the
// collation tables change. What fails here is left to housekeeping.
func renewSortKeys(ctx context.Context, store *db.Store, log *slog.Logger) {
	reported := time.Now()
	err := store.RenewSortKeys(ctx, func(done int) {
		if time.Since(reported) > 5*time.Second {
			log.Info("preparing the order of users by name", "users", done)
			reported = time.Now()
		}
	})
	if err != nil {
		log.Warn("some users may be out of place in the order by name", "error", err)
	}
}

// Open returns what the rules run on. Close its store when done.
func Open(ctx context.Context, p *Process, c *config.Config) (*rules.Env, error) {
	if err := requireSecretKey(c); err != nil {
		return nil, err
	}
	store, _, _, err := OpenStore(ctx, p, c)
	if err != nil {
		return nil, err
	}
	sealer, err := loadSealer(ctx, store, c)
	if err != nil {
		store.Close()
		return nil, err
	}
	strength.Load(c.PasswordMinScore > 0)
	cores := runtime.GOMAXPROCS(0)
	env := &rules.Env{
		Store: store, Settings: c.Settings, Sealer: sealer, Hasher: passhash.New(cores, hashQueue*cores),
		Log: newLogger(p.Stderr, c.Settings), Clock: p.Clock, Outbound: outbound.New(c.OutboundAllowedNetworks),
		Publisher: webhooks.NewPublisher(), SigningKey: &jwt.KeyCache{},
	}
	env.Hasher.Sealer = sealer
	if p.RememberHashes {
		env.Hasher.RememberForTests()
	}
	for _, name := range c.Providers {
		provider := c.Outside[name]
		if name == rules.Local {
			provider = &rules.Provider{Provider: local.New(store, env.Hasher), Name: name, Type: name, Label: "Password"}
		}
		env.Providers = append(env.Providers, provider)
	}
	return env, nil
}
