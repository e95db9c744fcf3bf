package transfer

import (
	"context"
	"time"

	"github.com/roster/roster/internal/rules"
)

const (
	// On PostgreSQL no lock shows that an import is alive. It counts as dead once it has taken no
	// step for abandonedAfter. If it is only slow, it is merely helped.
	abandonedAfter = 5 * time.Second
	// A server looks for a dead import every watchInterval, and whoever waits for one every awaitInterval.
	watchInterval, awaitInterval = 2 * time.Second, 100 * time.Millisecond
)

// FinishAbandoned finishes any committed import whose process dies, until ctx ends.
func FinishAbandoned(ctx context.Context, env *rules.Env) {
	for wait := time.Duration(0); sleep(ctx, wait) == nil; {
		wait = watchInterval
		if _, err := finishIfAbandoned(ctx, env, false); err != nil && ctx.Err() == nil {
			env.Log.Warn("could not check for, or finish, an interrupted import", "error", err)
			wait = time.Minute
		}
	}
}

// awaitCommitted returns once no import has queued updates left to make.
func awaitCommitted(ctx context.Context, env *rules.Env, hasImportLock bool) error {
	for first := true; ; first = false {
		alive, err := finishIfAbandoned(ctx, env, hasImportLock)
		if err != nil || !alive {
			return err
		}
		if first {
			env.Log.InfoContext(ctx, "waiting for an import to finish its updates")
		}
		if err := sleep(ctx, awaitInterval); err != nil {
			return err
		}
	}
}

// finishIfAbandoned reports whether it has left a committed import alone, since that is alive.
func finishIfAbandoned(ctx context.Context, env *rules.Env, hasImportLock bool) (alive bool, _ error) {
	committed, err := env.Store.CommittedImports.Current(ctx)
	if committed == nil {
		return false, err
	}
	if !env.Store.HasOneWriter() && env.Now().Sub(committed.WorkedAt) < abandonedAfter {
		return true, nil
	}
	if !hasImportLock {
		unlock, err := env.Store.LockImports(ctx, false)
		if unlock == nil {
			return true, err
		}
		defer unlock()
	}
	env.Log.InfoContext(ctx, "finishing an interrupted import")
	if err := env.FinishStaging(ctx); err != nil {
		return false, err
	}
	err = newFinisher(env, committed.ID).run(ctx, func(step stepResult) {
		for _, o := range step.overtaken {
			env.Log.WarnContext(ctx, "an import did not update a user, because of a change that was made meanwhile",
				"user", o.user.ID, "reason", o.reason)
		}
	})
	if err == nil {
		env.Log.InfoContext(ctx, "an interrupted import is finished")
	}
	return false, err
}

func sleep(ctx context.Context, d time.Duration) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(d):
		return nil
	}
}
