package signin

import (
	"context"
	"errors"
	"strings"

	"github.com/roster/roster/db"
	"github.com/roster/roster/internal/accounts"
	"github.com/roster/roster/internal/caller"
	"github.com/roster/roster/internal/fault"
	"github.com/roster/roster/internal/fold"
	"github.com/roster/roster/internal/rules"
	"github.com/roster/roster/internal/text"
	"github.com/roster/roster/internal/throttle"
	"github.com/roster/roster/providers"
)

// maxIdentifierBytes is more than any name has.
const maxIdentifierBytes = 2048

// attempt is one throttled check of a password.
type attempt struct {
	provider             *rules.Provider
	identifier, password string
	// wrong is the refusal, and action the event that records it.
	wrong  *fault.Error
	action string

	// user is whom the identifier named before the check, if anyone.
	user *db.User
	// counters begins with the one that a right password clears.
	counters []throttle.Counter
}

// errChanged means that the user's hash changed during the check.
var errChanged = errors.New("the password changed while it was checked")

// run checks the password, and if it is right calls then in a transaction.
func (a attempt) run(ctx context.Context, env *rules.Env, then func(*rules.Tx, providers.Identity) error) error {
	// The hash also changes when an imported one is replaced, so check again.
	for range 3 {
		if err := a.once(ctx, env, then); !errors.Is(err, errChanged) {
			return err
		}
	}
	return a.wrong
}

func (a attempt) once(ctx context.Context, env *rules.Env, then func(*rules.Tx, providers.Identity) error) error {
	if err := a.prepare(ctx, env); err != nil {
		return err
	}
	who, err := a.check(ctx)
	if errors.Is(err, providers.ErrInvalidCredentials) {
		// Hanging up must not save an attempt from being counted.
		return env.Change(context.WithoutCancel(ctx), a.fail)
	} else if err != nil && a.provider.Name != rules.Local {
		return env.ProviderFault(ctx, a.provider, err)
	} else if err != nil {
		return err
	}
	return env.Change(ctx, func(tx *rules.Tx) error {
		if err := a.confirm(tx, who); err != nil {
			return err
		}
		return then(tx, who)
	})
}

// prepare picks the counters and refuses an attempt that they say must wait.
func (a *attempt) prepare(ctx context.Context, env *rules.Env) (err error) {
	r := env.Store.Read(ctx)
	a.identifier = a.identifier[:min(len(a.identifier), maxIdentifierBytes)]
	if a.user, err = r.UserByName(strings.ToValidUTF8(a.identifier, "")); err != nil {
		return err
	}
	// Unknown names are counted as known ones are, so that waits tell nothing.
	// A directory may ignore spaces inside a name.
	account, userID := strings.Join(strings.Fields(fold.Key(a.identifier)), " "), ""
	if a.user != nil {
		account, userID = a.user.ID, a.user.ID
	}
	address := throttle.Address(caller.From(ctx))
	a.counters = []throttle.Counter{
		throttle.PasswordsPerAccountAndAddress.On(a.provider.Name, account, address).Of(userID),
		throttle.PasswordsPerAddress.On(address),
	}
	// Sparing the user's own addresses keeps a stranger from locking them out.
	known, err := r.KnowsAddress(userID, address)
	if err != nil {
		return err
	} else if !known {
		a.counters = append(a.counters, throttle.PasswordsPerAccount.On(a.provider.Name, account).Of(userID))
	}
	return throttle.Check(r, env.Now(), a.counters...)
}

func (a *attempt) check(ctx context.Context) (providers.Identity, error) {
	if a.password == "" || len(a.password) > accounts.MaxLoginPasswordBytes || len(a.identifier) == maxIdentifierBytes {
		return providers.Identity{}, providers.ErrInvalidCredentials
	}
	return a.provider.Provider.(providers.Password).Authenticate(ctx, a.identifier, a.password)
}

// fail keeps the identifier out of the log: people type passwords there.
func (a *attempt) fail(tx *rules.Tx) error {
	if a.user != nil {
		// Counters refer to the user, who may just have been purged.
		if user, err := db.Get[db.User](tx.Reader, a.user.ID); err != nil {
			return err
		} else if user == nil {
			return a.wrong
		}
	}
	if err := throttle.Charge(tx, a.counters...); err != nil {
		return err
	}
	return tx.Refuse(a.wrong, a.action, a.user, rules.Details{"provider": a.provider.Name})
}

// confirm accepts a right password unless things changed while it was checked.
// A guess made alongside many wrong ones gets their answer, and so tells nothing.
func (a *attempt) confirm(tx *rules.Tx, who providers.Identity) error {
	if a.provider.Name == rules.Local {
		now, err := db.Lock[db.User](tx.Tx, who.Subject)
		if err != nil {
			return err
		}
		if now == nil || a.user == nil || now.ID != a.user.ID || now.Status != db.Active ||
			text.OrEmpty(now.PasswordHash) != text.OrEmpty(a.user.PasswordHash) {
			return errChanged
		}
	}
	if err := throttle.Check(tx.Reader, tx.Now, a.counters...); err != nil {
		return err
	}
	return throttle.Clear(tx, a.counters[0])
}
