package testenv

import (
	"fmt"
	"net"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// StartPgBouncer puts PgBouncer, in transaction mode with few server connections,
// in front of the database at a URL, and returns the URL that goes through it.
func StartPgBouncer(t testing.TB, database string) string {
	t.Helper()
	program := findProgram("pgbouncer", "/usr/sbin")
	if program == "" {
		Missing(t, "PgBouncer")
	}
	target, err := url.Parse(database)
	must(t, err)
	server := fmt.Sprintf("host=%s port=%s user=%s", target.Hostname(), target.Port(), target.User.Username())
	if password, ok := target.User.Password(); ok {
		server += " password=" + password
	}
	dir, err := os.MkdirTemp("", "roster-pgbouncer-") // a test's own folder is closed to other users
	must(t, err)
	t.Cleanup(func() { os.RemoveAll(dir) })
	target.Host = FreeAddr(t)
	host, port, _ := net.SplitHostPort(target.Host)
	config := filepath.Join(dir, "pgbouncer.ini")
	must(t, os.WriteFile(config, fmt.Appendf(nil, "[databases]\n* = %s\n[pgbouncer]\nlisten_addr = %s\nlisten_port = %s\n"+
		"unix_socket_dir =\nauth_type = any\npool_mode = transaction\ndefault_pool_size = 4\n", server, host, port), 0o644))
	cmd := exec.Command(program, config)
	must(t, dropRoot(cmd, dir))
	serve(t, cmd, target.Host)
	return target.String()
}
