package harness

import (
	"database/sql"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/roster/roster/internal/core/mailbox"
	"github.com/roster/roster/internal/testenv"
)

// Main is the TestMain of every package that uses the harness.
func Main(m *testing.M) { testenv.Main(m) }

// Database is an empty database for one test.
type Database struct {
	// Engine is "sqlite" or "postgres".
	Engine, URL string
}

// SQLite returns a SQLite database, for a test to which the engine does not matter.
func SQLite(t testing.TB) Database {
	return Database{"sqlite", filepath.Join(t.TempDir(), "roster.db")}
}

// Postgres returns a PostgreSQL database, or skips the test.
func Postgres(t testing.TB) Database { return Database{"postgres", testenv.PostgresURL(t)} }

// EachDatabase runs a test in parallel with others, once on each database.
func EachDatabase(t *testing.T, test func(t *testing.T, db Database)) {
	t.Helper()
	t.Parallel()
	t.Run("sqlite", func(t *testing.T) { test(t, SQLite(t)) })
	t.Run("postgres", func(t *testing.T) { test(t, Postgres(t)) })
}

// Query runs SQL behind the server's back, and returns each row's columns as text.
func (db Database) Query(t testing.TB, query string) (table [][]string) {
	t.Helper()
	driver, source := "pgx", db.URL
	if db.Engine == "sqlite" {
		driver, source = "sqlite", db.URL+"?_pragma=busy_timeout(10000)"
	}
	pool, err := sql.Open(driver, source)
	if err != nil {
		t.Fatal(err)
	}
	defer pool.Close()
	rows, err := pool.Query(query)
	if err != nil {
		t.Fatalf("%s: %v", query, err)
	}
	defer rows.Close()
	for rows.Next() {
		names, _ := rows.Columns()
		cells, targets := make([]sql.NullString, len(names)), make([]any, len(names))
		for i := range cells {
			targets[i] = &cells[i]
		}
		if err := rows.Scan(targets...); err != nil {
			t.Fatal(err)
		}
		row := make([]string, len(cells))
		for i, cell := range cells {
			row[i] = cell.String
		}
		table = append(table, row)
	}
	if err := rows.Err(); err != nil {
		t.Fatalf("%s: %v", query, err)
	}
	return table
}

// Dump returns the rows of every table, each as one line of text, by table.
func (db Database) Dump(t testing.TB) map[string][]string {
	t.Helper()
	list := "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()"
	if db.Engine == "sqlite" {
		list = "SELECT name FROM pragma_table_list WHERE type = 'table' AND name NOT LIKE 'sqlite%'"
	}
	tables := map[string][]string{}
	for _, name := range db.Query(t, list) {
		tables[name[0]] = nil
		for _, row := range db.Query(t, "SELECT * FROM "+name[0]) {
			tables[name[0]] = append(tables[name[0]], strings.Join(row, "|"))
		}
	}
	return tables
}

// faults selects a description of each thing that does not add up.
const faults = `
WITH expected (name, total) AS (
	SELECT 'users/' || status || '/' || role, count(*) FROM users GROUP BY 1
	UNION ALL SELECT 'users/mfa', count(*) FROM users WHERE status <> 'DELETED'
		AND (id IN (SELECT user_id FROM totp_seeds) OR id IN (SELECT user_id FROM passkeys))
	UNION ALL SELECT 'users/sso', count(*) FROM users WHERE status <> 'DELETED' AND id IN (SELECT user_id FROM identities)
	UNION ALL SELECT 'users/verified', count(*) FROM users WHERE status <> 'DELETED' AND email_verified
	UNION ALL SELECT 'users/password', count(password_hash) FROM users WHERE status <> 'DELETED'
	UNION ALL SELECT 'roles/' || e.value, count(*) FROM users, {roles} WHERE status <> 'DELETED' GROUP BY 1
	UNION ALL SELECT 'members/' || group_id, count(*) FROM group_members JOIN users ON id = user_id
		WHERE status <> 'DELETED' GROUP BY 1
	UNION ALL SELECT 'signups/' || {day}, count(*) FROM users WHERE status <> 'DELETED' GROUP BY 1
)
SELECT 'the counter ' || name FROM (SELECT name, total FROM expected UNION ALL SELECT name, -total FROM counters) c
	GROUP BY name HAVING sum(total) <> 0
UNION ALL SELECT 'the ledger of ' || id FROM wallets w WHERE (balance, entry_count) <>
	(SELECT coalesce(sum(amount), 0), count(*) FROM wallet_entries WHERE wallet_id = w.id)
UNION ALL SELECT 'the credentials of the inactive ' || id FROM users WHERE status <> 'ACTIVE' AND id IN (
	SELECT user_id FROM sessions UNION SELECT user_id FROM api_keys WHERE revoked_at IS NULL
	UNION SELECT user_id FROM preshared_keys WHERE revoked_at IS NULL UNION SELECT user_id FROM clients WHERE active)`

// searchFaults does the same for SQLite's search index.
const searchFaults = `CREATE VIRTUAL TABLE temp.entries USING fts5vocab (main, user_grams, instance);
CREATE VIRTUAL TABLE temp.tags USING fts5vocab (main, user_tags, instance);
SELECT 'the search index, at row ' || seq FROM (
	SELECT doc AS seq, term FROM temp.entries
	UNION ALL SELECT doc, '#' || term FROM temp.tags
	UNION ALL SELECT DISTINCT seq, e.value FROM users,
		json_each('["' || replace(roster_user_grams(search_text, username_key, email_key, display_name_key), ' ', '","')
			|| '"]') e WHERE e.value <> ''
	UNION ALL SELECT seq, '#' || e.value FROM users, json_each('["' ||
		replace(roster_tags(app_roles, extensions, subscriptions, metadata), ' ', '","') || '"]') e WHERE e.value <> ''
) GROUP BY seq, term HAVING count(*) <> 2`

// Check fails the test unless counters, ledgers, names and the search index add up,
// no inactive user has a credential, and no audit event holds a secret.
func (db Database) Check(t testing.TB) {
	t.Helper()
	var found [][]string
	day := "to_char(created_at AT TIME ZONE 'UTC', 'YYYY-MM-DD')"
	roles := "json_array_elements_text(app_roles::json) e (value)"
	if db.Engine == "sqlite" {
		roles = "json_each(app_roles) e"
		if _, err := os.Stat(db.URL); err != nil {
			t.Fatal(err)
		}
		day, found = "substr(created_at, 1, 10)", db.Query(t, searchFaults)
	}
	for _, row := range append(found, db.Query(t, strings.NewReplacer("{day}", day, "{roles}", roles).Replace(faults))...) {
		t.Errorf("the database is inconsistent in %s", row[0])
	}
	db.checkNames(t)
	for _, row := range db.Query(t, "SELECT action, changes FROM audit_events") {
		if secret.MatchString(row[1]) {
			t.Errorf("the event %s holds a secret: %s", row[0], row[1])
		}
	}
}

// checkNames fails the test unless user_names has each user's names and no others.
// A name has its mailbox.NameKey, unless another user has that.
func (db Database) checkNames(t testing.TB) {
	t.Helper()
	holders, unexplained := map[string]string{}, map[string]string{}
	for _, row := range db.Query(t, "SELECT name_key, user_id FROM user_names") {
		holders[row[0]], unexplained[row[0]] = row[1], row[1]
	}
	for _, row := range db.Query(t, "SELECT id, username, email FROM users") {
		for _, name := range slices.DeleteFunc(row[1:], func(name string) bool { return name == "" }) {
			held := slices.DeleteFunc(mailbox.Spellings(name), func(key string) bool { return holders[key] != row[0] })
			if len(held) == 0 || holders[mailbox.NameKey(name)] == "" {
				t.Errorf("the database is inconsistent in the names of %s, which lack %s", row[0], name)
			}
			for _, key := range held {
				delete(unexplained, key)
			}
		}
	}
	for key, userID := range unexplained {
		t.Errorf("the database is inconsistent in the names of %s, which have %s", userID, key)
	}
}
