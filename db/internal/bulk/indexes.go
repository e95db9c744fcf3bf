package bulk

import (
	"context"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/roster/roster/db/internal/engine"
)

// indexChange finds, in the migrations, the indexes that [Load] builds anew, and any that is dropped.
var indexChange = regexp.MustCompile(
	`(?m)^CREATE INDEX (\w+) ON (?:users|user_names)\s[^;]+;|^DROP INDEX (?:IF EXISTS )?(\w+);`)

// RestoreIndexes makes again the indexes of users that PostgreSQL lacks, and returns
// their names. A pg_dump that starts during [Load] leaves them out without a word:
// it lists those of its snapshot, and describes them after they are gone.
func RestoreIndexes(ctx context.Context, e *engine.Engine, migrations []string) (restored []string, err error) {
	if !e.Postgres() {
		return nil, nil
	}
	// The usual case takes no lock.
	if missing, err := missingIndexes(ctx, e.Reads(), migrations); err != nil || len(missing) == 0 {
		return nil, err
	}
	err = e.Write(engine.Large(ctx), func(tx *engine.Conn) error {
		if err := tx.Lock(ctx, engine.MigrationLock); err != nil {
			return err
		}
		missing, err := missingIndexes(ctx, tx, migrations)
		if err != nil {
			return err
		}
		restored = slices.Sorted(maps.Keys(missing))
		for _, name := range restored {
			if err := tx.Script(ctx, missing[name]); err != nil {
				return err
			}
		}
		return nil
	})
	return restored, err
}

// missingIndexes returns their definitions by name.
func missingIndexes(ctx context.Context, db *engine.Conn, migrations []string) (map[string]string, error) {
	missing := map[string]string{}
	for _, match := range indexChange.FindAllStringSubmatch(strings.Join(migrations, "\n"), -1) {
		if created, dropped := match[1], match[2]; created != "" {
			missing[created] = match[0]
		} else {
			delete(missing, dropped)
		}
	}
	var present []string
	err := db.NewSelect().TableExpr("pg_index AS i").Column("c.relname").Join("JOIN pg_class AS c ON c.oid = i.indexrelid").
		Where("i.indrelid IN ('users'::regclass, 'user_names'::regclass)").Scan(ctx, &present)
	for _, name := range present {
		delete(missing, name)
	}
	return missing, err
}
