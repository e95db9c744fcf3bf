package transfer

import (
	"context"
	"time"

	"github.com/roster/roster/internal/rules"
)

// abandonedAfter is how often a server looks for a committed import to take over. On PostgreSQL,
// where no lock shows that an import is alive, it must have taken no step for that long.
const abandonedAfter = 2 * time.Second

// FinishAbandoned finishes the committed imports whose process has died.
func FinishAbandoned(ctx context.Context, env *rules.Env) error {
	committed, err := env.Store.CommittedImports.All(ctx)
	if err != nil || len(committed) == 0 {
		return err
	}
	if !env.Store.HasOneWriter() && env.Now().Sub(committed[0].WorkedAt) < abandonedAfter {
		return nil
	}
	unlock, err := env.Store.LockImports(ctx, false)
	if unlock == nil {
		return err
	}
	defer unlock()
	if err := env.FinishStaging(ctx); err != nil {
		return err
	}
	return finishCommitted(ctx, env)
}

// KeepFinishingAbandoned is [FinishAbandoned] for a server, until ctx ends.
func KeepFinishingAbandoned(ctx context.Context, env *rules.Env) {
	for wait := time.Duration(0); ; {
		select {
		case <-ctx.Done():
			return
		case <-time.After(wait):
		}
		wait = abandonedAfter
		if err := FinishAbandoned(ctx, env); err != nil && ctx.Err() == nil {
			env.Log.Warn("could not check for, or finish, an interrupted import", "error", err)
			wait = time.Minute
		}
	}
}

// finishCommitted makes the queued updates of other imports. The caller must have the import lock.
func finishCommitted(ctx context.Context, env *rules.Env) error {
	committed, err := env.Store.CommittedImports.All(ctx)
	if err != nil {
		return err
	}
	for _, c := range committed {
		env.Log.InfoContext(ctx, "finishing an earlier import")
		err := newFinisher(env, c.ID).run(ctx, func(step stepResult) {
			for _, user := range step.overtaken {
				env.Log.WarnContext(ctx, "an import did not update a user, because of a change that was made meanwhile",
					"user", user.id, "reason", user.reason)
			}
		})
		if err != nil {
			return err
		}
		env.Log.InfoContext(ctx, "an earlier import is finished")
	}
	return nil
}
