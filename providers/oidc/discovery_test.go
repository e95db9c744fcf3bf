package oidc_test

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/roster/roster/internal/testenv"
	"github.com/roster/roster/internal/testenv/fakeoidc"
	"github.com/roster/roster/providers/internal/providertest"
)

// eventually retries across the cooldown.
func eventually(t *testing.T, try func() error) {
	t.Helper()
	deadline := time.Now().Add(time.Minute)
	for err := try(); err != nil; err = try() {
		if time.Now().After(deadline) {
			t.Fatal(err)
		}
		time.Sleep(100 * time.Millisecond)
	}
}

func TestDiscoveryIsLazyAndRetried(t *testing.T) {
	t.Parallel()
	fake, p := start(t, quirks{Down: true})
	if n := fake.Requests(fakeoidc.Discovery); n != 0 {
		t.Errorf("New made %d requests", n)
	}
	try := func() error {
		_, err := p.LoginURL(t.Context(), newAttempt())
		return err
	}
	providertest.WantUnavailable(t, try(), "503")
	fake.Set(quirks{})
	eventually(t, try)
	must(login(t, p))(t)
}

func TestCallerLeavesASlowProviderWhenItsContextEnds(t *testing.T) {
	_, p := start(t, quirks{Delay: time.Hour})
	errLeft := errors.New("left")
	ctx, cancel := context.WithTimeoutCause(t.Context(), 20*time.Millisecond, errLeft)
	defer cancel()
	if _, err := p.LoginURL(ctx, newAttempt()); !errors.Is(err, errLeft) {
		t.Errorf("got %v", err)
	}
}

func TestSilentProviderTimesOut(t *testing.T) {
	t.Parallel()
	_, p := start(t, quirks{Delay: time.Hour})
	_, err := p.LoginURL(t.Context(), newAttempt())
	providertest.WantUnavailable(t, err, "Timeout")
}

func TestIssuerMismatchShowsBothValues(t *testing.T) {
	fake := fakeoidc.Start(t)
	trimmed := strings.TrimSuffix(fake.Issuer(), "/")
	p := build(t, fake.Settings(), settings{"ISSUER": trimmed})
	providertest.WantFinding(t, p, true, `"`+trimmed+`"`, `"`+trimmed+`/"`, "slash")
	_, err := p.LoginURL(t.Context(), newAttempt())
	providertest.WantUnavailable(t, err, "slash")
}

func TestGlobalIssuerNeedsDiscoveryURL(t *testing.T) {
	fake, p := start(t, quirks{})
	fake.Set(quirks{GlobalIssuer: true})
	discovery := fake.URL(fakeoidc.Discovery)
	providertest.WantFinding(t, p, true, "ROSTER_PROVIDER_CORP_DISCOVERY_URL to "+discovery)
	providertest.WantFinding(t, build(t, fake.Settings()), true, "404", "DISCOVERY_URL")
	must(login(t, build(t, fake.Settings(), settings{"DISCOVERY_URL": discovery})))(t)
}

func TestCheckSaysWhatToChange(t *testing.T) {
	for want, q := range map[string]quirks{
		"your tenant's URL":       {Discovery: claims{"issuer": "https://login.example.com/{tenantid}/v2.0"}},
		"not an OpenID discovery": {Discovery: claims{"issuer": nil}},
		"jwks_uri":                {Discovery: claims{"jwks_uri": nil}},
		"must use https":          {Discovery: claims{"token_endpoint": "http://id.example.com/token"}},
		"end_session_endpoint":    {Discovery: claims{"end_session_endpoint": "javascript:alert(1)"}},
		"only with HS256":         {Discovery: claims{"id_token_signing_alg_values_supported": []string{"HS256"}}},
		"code flow":               {Discovery: claims{"response_types_supported": []string{"id_token"}}},
		"S256":                    {Discovery: claims{"code_challenge_methods_supported": []string{"plain"}}},
		"Signing Key":             {Signing: fakeoidc.SharedSecret},
		"provider's keys":         {Broken: fakeoidc.Keys},
	} {
		fake, p := start(t, quirks{})
		providertest.WantFinding(t, p, false, "signing keys (1)")
		fake.Set(q)
		providertest.WantFinding(t, p, true, want)
	}
}

func TestCheckPointsOutScopes(t *testing.T) {
	_, p := start(t, quirks{Discovery: claims{"scopes_supported": []string{"openid", "email", "groups"}}})
	providertest.WantFinding(t, p, false, `"groups"`, "ROSTER_PROVIDER_CORP_SCOPES")
	providertest.WantFinding(t, p, false, `does not list the scope "profile"`)
}

func TestOddDiscoveryAnswersAreRefused(t *testing.T) {
	fake := fakeoidc.Start(t)
	for want, handler := range map[string]http.Handler{
		"302":   http.RedirectHandler(fake.URL(fakeoidc.Discovery), http.StatusFound),
		"1 MiB": http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(make([]byte, 2<<20)) }),
	} {
		server := httptest.NewServer(handler)
		defer server.Close()
		providertest.WantFinding(t, build(t, fake.Settings(), settings{"DISCOVERY_URL": server.URL}), true, want)
	}
}

func TestPrivateCertificateNeedsCAFile(t *testing.T) {
	fake := fakeoidc.Start(t)
	response, err := http.Get(fake.URL(fakeoidc.Discovery))
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	document := must(io.ReadAll(response.Body))(t)

	cert, key := testenv.Certificate(t)
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(document) }))
	server.TLS = &tls.Config{Certificates: []tls.Certificate{must(tls.LoadX509KeyPair(cert, key))(t)}}
	server.Config.ErrorLog = log.New(io.Discard, "", 0)
	server.StartTLS()
	defer server.Close()

	providertest.WantFinding(t, build(t, fake.Settings(), settings{"DISCOVERY_URL": server.URL}), true, "CA_FILE")
	must(login(t, build(t, fake.Settings(), settings{"DISCOVERY_URL": server.URL, "CA_FILE": cert})))(t)
}
