package db

import (
	"fmt"
	"testing"
)

func TestSQLitesStatisticsFollowALargeTableWithoutAnotherSample(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		if s.engine.Postgres() {
			t.Skip("autovacuum keeps PostgreSQL's")
		}
		// The last events all have one action, which a new sample would show.
		grow := func(from, to, perAction int) string {
			s.script(`WITH RECURSIVE numbers (n) AS (SELECT ? UNION ALL SELECT n + 1 FROM numbers WHERE n < ?)
				INSERT INTO audit_events (id, action, changes, created_at) SELECT n, n / ?, '{}', '' FROM numbers`,
				from, to, perAction)
			s.change(func(tx *Tx) error { return tx.Analyze(s.ctx) })
			return value[string](t, s, "SELECT stat FROM sqlite_stat1 WHERE idx = 'audit_events_by_action'")
		}
		equal(t, grow(1, 100, 100), "100 50 1")
		equal(t, grow(101, wellSampled+1000, 1)[:5], fmt.Sprint(wellSampled+1000, " "))
		sample := value[string](t, s, "SELECT substr(stat, 5) FROM sqlite_stat1 WHERE idx = 'audit_events_by_action'")
		equal(t, grow(wellSampled+1001, 60_000, 1_000_000), "60000"+sample)
	})
}
