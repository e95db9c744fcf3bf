package ldap

import (
	"testing"

	"github.com/roster/roster/providers/internal/providertest"
)

// This looks inside the provider, since a test may connect to loopback only.
func TestOtherHostsGetTLSUnlessItIsSwitchedOff(t *testing.T) {
	for _, c := range []struct {
		url, startTLS, address string
		want                   transport
	}{
		{"ldap://ldap.example.com", "", "ldap.example.com:389", startTLS},
		{"ldap://localhost.example.com", "", "localhost.example.com:389", startTLS},
		{"ldap://ldap.example.com", "false", "ldap.example.com:389", plainText},
		{"ldaps://ldap.example.com", "false", "ldap.example.com:636", ldaps},
		{"ldap://[::1]:3893/", "", "[::1]:3893", plainText},
	} {
		built, err := New(providertest.Config(providertest.Settings{"URL": c.url, "START_TLS": c.startTLS, "BASE_DN": "dc=example"}))
		if err != nil {
			t.Fatal(err)
		}
		if p := built.(*provider); p.transport != c.want || p.address != c.address {
			t.Errorf("%+v: got %s to %s", c, p.transport, p.address)
		}
	}
}
