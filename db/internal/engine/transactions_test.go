package engine

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/roster/roster/internal/core/fault"
)

func TestATransactionReadsItsWritesInTheirOrderHoweverManyWait(t *testing.T) {
	const writes = maxQueued / 20
	eachStore(t, func(t *testing.T, s *Engine) {
		check(t, s.Write(t.Context(), func(tx *Conn) error {
			check(t, putMeta(t.Context(), tx, "n"))
			// Each statement differs, and holds only if the one before it has run.
			for i := range writes {
				check(t, tx.Script(Deferred(t.Context()), "UPDATE meta SET value = ? WHERE value = ?", fmt.Sprint(i+1),
					fmt.Sprint(i)))
			}
			if got := getMeta(t, tx, "n"); got != fmt.Sprint(writes) {
				t.Errorf("got %q", got)
			}
			return putMeta(t.Context(), tx, "last")
		}))
		if got := getMeta(t, s.Reads(), "last"); got != "0" {
			t.Errorf("the write before the commit left %q", got)
		}
	})
}

func putLong(ctx context.Context, tx *Conn, name string) error {
	return tx.Script(Deferred(ctx), "INSERT INTO meta VALUES (?, ?)", name, strings.Repeat("x", longStatement))
}

func putPrepared(ctx context.Context, tx *Conn, n int, name string) error {
	return ExecPrepared(ctx, tx, n, func(args []any) Write {
		return tx.NewInsert().Model(&map[string]any{"name": args[0], "value": fmt.Sprint(n)}).Table("meta")
	}, name)
}

func TestLongAndPreparedWritesKeepTheirPlaceAmongTheOthers(t *testing.T) {
	eachStore(t, func(t *testing.T, s *Engine) {
		ctx := t.Context()
		check(t, s.Write(ctx, func(tx *Conn) error {
			for n := range maxPrepared + 10 {
				name := fmt.Sprint("it's ", n)
				remove := func() error { return tx.Script(Deferred(ctx), "DELETE FROM meta WHERE name = ?", name) }
				if n%50 == 0 {
					check(t, errors.Join(putLong(ctx, tx, name), remove()))
				}
				check(t, errors.Join(putPrepared(ctx, tx, n, name), remove(), putPrepared(ctx, tx, n, name)))
			}
			if err := putPrepared(ctx, tx, 0, "\x00"); !IsUnstorable(err) {
				t.Errorf("a text with NUL gave %v", err)
			}
			return putLong(ctx, tx, "last")
		}))
		if n := scalar[int](t, s.Reads(), "SELECT count(*) FROM meta WHERE name IN ('last', 'it''s ' || value)"); n != maxPrepared+11 {
			t.Errorf("%d rows are as they were written", n)
		}
	})
}

func TestATransactionThatEndsBadlyLeavesNoWriteAndNoLock(t *testing.T) {
	eachStore(t, func(t *testing.T, s *Engine) {
		check(t, s.Write(t.Context(), func(tx *Conn) error { return putMeta(t.Context(), tx, "taken") }))
		endings := map[string]func(ctx context.Context, tx *Conn, cancel func()) error{
			"a refusal":            func(context.Context, *Conn, func()) error { return errors.New("refused") },
			"a panic":              func(context.Context, *Conn, func()) error { panic("in a rule") },
			"a failing last write": func(ctx context.Context, tx *Conn, _ func()) error { return putMeta(ctx, tx, "taken") },
			"a failing long write": func(ctx context.Context, tx *Conn, _ func()) error { return putLong(ctx, tx, "taken") },
			"a failing long write that was ignored": func(ctx context.Context, tx *Conn, _ func()) error {
				_ = putLong(ctx, tx, "taken")
				_ = putLong(ctx, tx, "free")
				return nil
			},
			"a failing prepared write": func(ctx context.Context, tx *Conn, _ func()) error { return putPrepared(ctx, tx, 0, "taken") },
			"a panic beside a long write": func(ctx context.Context, tx *Conn, _ func()) error {
				_ = putLong(ctx, tx, "long")
				panic("in a rule")
			},
			"a cancellation": func(ctx context.Context, tx *Conn, cancel func()) error {
				cancel()
				return putMeta(ctx, tx, "late")
			},
		}
		if s.Postgres() { // SQLite undoes only the statement
			endings["an error that was ignored"] = func(ctx context.Context, tx *Conn, _ func()) error {
				_ = putMeta(ctx, tx, "taken")
				_ = tx.Script(t.Context(), "SELECT 1")
				return nil
			}
		}
		for name, end := range endings {
			ctx, cancel := context.WithCancel(t.Context())
			err := func() (err error) {
				defer func() {
					if cause := recover(); cause != nil {
						err = fmt.Errorf("%v", cause)
					}
				}()
				return s.Write(ctx, func(tx *Conn) error {
					if err := sendMeta(ctx, tx, name); err != nil {
						return err
					}
					return errors.Join(putMeta(t.Context(), tx, name+", waiting"), end(ctx, tx, cancel))
				})
			}()
			cancel()
			if err == nil || fault.Is(err, fault.Conflict) != strings.HasPrefix(name, "a failing") || s.Pool().InUse != 0 {
				t.Errorf("%s: got %v, with %d connections in use", name, err, s.Pool().InUse)
			}
			// Either name would be refused if it were stored, and wait if it were locked.
			check(t, s.Write(t.Context(), func(tx *Conn) error {
				return errors.Join(putMeta(t.Context(), tx, name), putMeta(t.Context(), tx, name+", waiting"))
			}))
		}
	})
}
