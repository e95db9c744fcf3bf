package db

import (
	"testing"
	"time"

	"github.com/roster/roster/internal/testenv"
)

// A sign-up reads the names and then waits for the users, whom the load has locked.
func TestASignUpDuringABulkLoadDoesNotMakeEitherStartOver(t *testing.T) {
	url := testenv.PostgresURL(t)
	importer, server := openStore(t, url), openStore(t, url)
	loads, signUps, signedUp := 0, 0, make(chan error)
	signUp := func(tx *Tx) error {
		signUps++
		return tx.script("SELECT 1 FROM user_names; SELECT 1 FROM users")
	}
	check(t, importer.Write(t.Context(), func(tx *Tx) error {
		return tx.Bulk(bulkRows, 0, func(UserInserter) (err error) {
			if loads++; loads > 1 {
				return nil
			}
			go func() { signedUp <- server.Write(t.Context(), signUp) }()
			for waiting := false; !waiting && err == nil; time.Sleep(5 * time.Millisecond) {
				waiting, err = scalar[bool](tx.Reader, raw(`SELECT count(*) > 0 FROM pg_locks
					WHERE NOT granted AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`))
			}
			return err
		})
	}))
	check(t, <-signedUp)
	if loads != 1 || signUps != 1 {
		t.Errorf("after a deadlock, the load ran %d times and the sign-up %d", loads, signUps)
	}
}
