package testenv_test

import (
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/roster/roster/internal/testenv"
)

func TestMain(m *testing.M) { testenv.Main(m) }

func execSQL(t *testing.T, url, statement string) error {
	conn, err := pgx.Connect(t.Context(), url)
	if err != nil {
		return err
	}
	defer conn.Close(t.Context())
	_, err = conn.Exec(t.Context(), statement)
	return err
}

func TestEachDatabaseIsEmptyAndEndsWithItsTest(t *testing.T) {
	other := testenv.PostgresURL(t)
	var url string
	t.Run("use", func(t *testing.T) {
		url = testenv.PostgresURL(t)
		for _, url := range []string{url, other} {
			if err := execSQL(t, url, "CREATE TABLE things (id int)"); err != nil {
				t.Fatal(err)
			}
		}
	})
	if execSQL(t, url, "SELECT 1") == nil {
		t.Error("the database outlived its test")
	}
}

func TestPrivateClusterKeepsItsDataAcrossACrash(t *testing.T) {
	server := testenv.StartPostgres(t)
	if err := execSQL(t, server.URL(), "CREATE TABLE things (id int)"); err != nil {
		t.Fatal(err)
	}
	server.Stop()
	if execSQL(t, server.URL(), "SELECT 1") == nil {
		t.Error("a stopped server answered")
	}
	server.Start()
	if err := execSQL(t, server.URL(), "SELECT * FROM things"); err != nil {
		t.Error(err)
	}
}

func TestAuditFailsAServerThatIsNotGraphQL(t *testing.T) {
	server := httptest.NewServer(http.NotFoundHandler())
	defer server.Close()
	results := testenv.GraphQLHTTPAudit(t, server.URL)
	if !slices.ContainsFunc(results, func(r testenv.AuditResult) bool {
		return strings.HasPrefix(r.Name, "MUST") && r.Status == "error" && r.Reason != ""
	}) {
		t.Errorf("no MUST failed: %v", results)
	}
}
