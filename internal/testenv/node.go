package testenv

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
)

var installNodeModules = sync.OnceValues(func() (string, error) {
	dir, err := findNodeDir()
	if err != nil {
		return "", err
	}
	return dir, npmInstall(dir)
})

// NodeDir returns the folder in which Node finds the tests' npm packages. It
// installs them if they are absent or older than the lock file.
func NodeDir(t testing.TB) string {
	t.Helper()
	if findProgram("node") == "" || findProgram("npm") == "" {
		Missing(t, "Node.js with npm")
	}
	dir, err := installNodeModules()
	must(t, err)
	return dir
}

// packageDir is the folder of the package under test, before any t.Chdir.
var packageDir, _ = os.Getwd()

func findNodeDir() (string, error) {
	for root := packageDir; ; root = filepath.Dir(root) {
		dir := filepath.Join(root, "internal", "testenv", "node")
		if _, err := os.Stat(dir); err == nil {
			return dir, nil
		}
		if root == filepath.Dir(root) {
			return "", fmt.Errorf("%s is not inside Roster's source", packageDir)
		}
	}
}

func npmInstall(dir string) error {
	// The test binaries of several packages get here at the same time.
	name := fmt.Sprintf("roster-npm-%x.lock", sha256.Sum256([]byte(dir)))
	guard, err := os.OpenFile(filepath.Join(os.TempDir(), name), os.O_CREATE|os.O_RDONLY, 0o644)
	if err != nil {
		return err
	}
	defer guard.Close()
	if err := lock(guard); err != nil {
		return err
	}

	wanted, err := os.ReadFile(filepath.Join(dir, "package-lock.json"))
	if err != nil {
		return err
	}
	stamp := filepath.Join(dir, "node_modules", ".installed-lock.json")
	if installed, _ := os.ReadFile(stamp); bytes.Equal(installed, wanted) {
		return nil
	}
	cmd := exec.Command("npm", "ci", "--include=dev", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund")
	cmd.Dir = dir
	if err := run(cmd); err != nil {
		return err
	}
	return os.WriteFile(stamp, wanted, 0o644)
}

// AuditResult is the outcome of one of graphql-http's audits.
type AuditResult struct {
	// Name starts with the requirement's level: MUST, SHOULD or MAY.
	Name string
	// Status is "ok", or else "error", "warn" or "notice", by level.
	Status string
	// Reason says why the audit did not pass.
	Reason string
}

// GraphQLHTTPAudit runs graphql-http's audit suite for the GraphQL over HTTP
// specification against the endpoint at url.
func GraphQLHTTPAudit(t testing.TB, url string) []AuditResult {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "node", filepath.Join(NodeDir(t), "audit.js"), url)
	var stderr strings.Builder
	cmd.Stderr = &stderr
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("run the audit: %v\n%s", err, &stderr)
	}
	var results []AuditResult
	must(t, json.Unmarshal(output, &results))
	return results
}
