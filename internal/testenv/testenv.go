// Package testenv starts the real servers that Roster's tests run against:
// PostgreSQL, an OpenID provider from npm and OpenLDAP. Each listens on
// loopback only and stops with the test that asked for it.
package testenv

import (
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
)

// Missing skips the test because what is not installed. With CI=true it fails
// the test instead, so that a green run has left nothing out.
func Missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") == "true" {
		t.Fatalf("%s is not installed, and CI=true requires it", what)
	}
	t.Skipf("%s is not installed", what)
}

// FreeAddr returns a loopback host:port on which nothing listens.
func FreeAddr(t testing.TB) string {
	t.Helper()
	addr, err := freeAddr()
	must(t, err)
	return addr
}

func freeAddr() (string, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	return listener.Addr().String(), listener.Close()
}

// findProgram looks on PATH, then in the folders that match the patterns,
// highest version first. It returns "" when there is no such program.
func findProgram(name string, patterns ...string) string {
	candidates := []string{name}
	for _, pattern := range patterns {
		matches, _ := filepath.Glob(filepath.Join(pattern, name))
		slices.Reverse(matches)
		candidates = append(candidates, matches...)
	}
	for _, candidate := range candidates {
		if path, err := exec.LookPath(candidate); err == nil {
			return path
		}
	}
	return ""
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
