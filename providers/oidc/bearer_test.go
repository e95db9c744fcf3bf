package oidc_test

import (
	"sync"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/roster/roster/internal/testenv/fakeoidc"
	"github.com/roster/roster/providers/internal/providertest"
)

func TestBearerTokenIsRefused(t *testing.T) {
	fake, p := start(t, quirks{})
	tokens := map[string]string{
		"wrong audience":                  fake.AccessToken(claims{"aud": "other"}),
		"Keycloak's default audience":     fake.AccessToken(claims{"aud": "account", "typ": "Bearer", "client_id": fakeoidc.ClientID}),
		"no audience, and another client": fake.AccessToken(claims{"aud": nil, "client_id": "other"}),
		"no audience or client":           fake.AccessToken(claims{"aud": nil}),
		"expired":                         fake.AccessToken(claims{"exp": time.Now().Add(-time.Minute).Unix()}),
		"no expiry":                       fake.AccessToken(claims{"exp": nil}),
		"empty sub":                       fake.AccessToken(claims{"sub": ""}),
		"logout token":                    fake.LogoutToken(claims{"azp": fakeoidc.ClientID}),
		"the ID token of a logout URL":    must(login(t, p))(t).LogoutHint,
		"Google's ID token":               fake.AccessToken(claims{"at_hash": "x"}),
		"Keycloak's ID token":             fake.AccessToken(claims{"typ": "ID"}),
		"Cognito's ID token":              fake.AccessToken(claims{"token_use": "id"}),
	}
	fake.Set(quirks{Signing: fakeoidc.ForeignKey})
	tokens["wrong key"] = fake.AccessToken(nil)
	for name, token := range tokens {
		t.Run(name, func(t *testing.T) {
			_, err := p.VerifyBearer(t.Context(), token)
			providertest.WantInvalid(t, err)
		})
	}
}

func TestForeignTokenIsRefusedWithoutTheNetwork(t *testing.T) {
	fake, p := start(t, quirks{})
	tokens := []string{"", "opaque", "a.b.c", fakeoidc.Start(t).AccessToken(nil), fake.AccessToken(claims{"iss": nil})}
	for _, signing := range []fakeoidc.Signing{fakeoidc.Unsigned, fakeoidc.SharedSecret, fakeoidc.Encrypted} {
		fake.Set(quirks{Signing: signing})
		tokens = append(tokens, fake.AccessToken(nil))
	}
	for _, token := range tokens {
		_, err := p.VerifyBearer(t.Context(), token)
		providertest.WantInvalid(t, err)
		_, err = p.VerifyLogout(t.Context(), token)
		providertest.WantInvalid(t, err)
	}
	if n := fake.Requests(fakeoidc.Discovery) + fake.Requests(fakeoidc.Keys); n != 0 {
		t.Errorf("made %d requests", n)
	}
}

func TestBearerTokenIsAccepted(t *testing.T) {
	expiry := time.Now().Add(time.Hour).Truncate(time.Second)
	for name, c := range map[string]struct {
		claims   claims
		audience string
		groups   []string
	}{
		"Authentik's":        {claims: claims{"nonce": "n", "groups": "a"}, groups: []string{"a"}},
		"Keycloak's":         {claims: claims{"typ": "Bearer", "aud": []string{"account", fakeoidc.ClientID}, "groups": nil}},
		"Cognito's":          {claims: claims{"aud": nil, "azp": nil, "token_use": "access", "client_id": fakeoidc.ClientID, "groups": nil}},
		"for a set audience": {claims: claims{"aud": "api", "azp": "frontend", "groups": nil}, audience: "web,api"},
		"unreadable groups":  {claims: claims{"groups": 7}, groups: []string{}},
		"too many groups":    {claims: claims{"groups": nil, "_claim_names": claims{"groups": "s"}, "_claim_sources": claims{"s": claims{}}}, groups: []string{}},
	} {
		t.Run(name, func(t *testing.T) {
			fake, p := start(t, quirks{}, settings{"AUDIENCE": c.audience})
			c.claims["exp"] = expiry.Unix()
			got := must(p.VerifyBearer(t.Context(), fake.AccessToken(c.claims)))(t)
			if got.Subject != "alice-id" || !got.ExpiresAt.Equal(expiry) || !cmp.Equal(got.Groups, c.groups) {
				t.Errorf("got %#v", got)
			}
		})
	}
}

func TestSetAudienceReplacesTheClientID(t *testing.T) {
	fake, p := start(t, quirks{}, settings{"AUDIENCE": "api"})
	_, err := p.VerifyBearer(t.Context(), fake.AccessToken(nil))
	providertest.WantInvalid(t, err)
}

func TestOutageIsNotABadToken(t *testing.T) {
	for _, endpoint := range []fakeoidc.Endpoint{fakeoidc.Discovery, fakeoidc.Keys} {
		fake, p := start(t, quirks{Broken: endpoint})
		_, err := p.VerifyBearer(t.Context(), fake.AccessToken(nil))
		providertest.WantUnavailable(t, err, "503")
		_, err = p.VerifyLogout(t.Context(), fake.LogoutToken(nil))
		providertest.WantUnavailable(t, err, "503")
	}
}

func TestKnownKeyOutlastsAnOutage(t *testing.T) {
	fake, p := start(t, quirks{})
	known := fake.AccessToken(nil)
	must(p.VerifyBearer(t.Context(), known))(t)
	fake.Set(quirks{Down: true})
	providertest.WantFinding(t, p, true, "503")
	must(p.VerifyBearer(t.Context(), known))(t)
}

func TestForgedTokensDoNotFloodTheProvider(t *testing.T) {
	fake, p := start(t, quirks{Signing: fakeoidc.ForeignKey})
	access, logout := fake.AccessToken(nil), fake.LogoutToken(nil)
	began := time.Now()
	var wg sync.WaitGroup
	for range 10 {
		wg.Go(func() {
			for range 5 {
				_, err := p.VerifyBearer(t.Context(), access)
				providertest.WantInvalid(t, err)
				_, err = p.VerifyLogout(t.Context(), logout)
				providertest.WantInvalid(t, err)
			}
		})
	}
	wg.Wait()
	if got, limit := fake.Requests(fakeoidc.Keys), 1+int(time.Since(began)/(2*time.Second)); got > limit {
		t.Errorf("fetched the keys %d times, want at most %d", got, limit)
	}
}

func TestRotationReplacesTheBearerKey(t *testing.T) {
	t.Parallel()
	fake, p := start(t, quirks{})
	old := fake.AccessToken(nil)
	must(p.VerifyBearer(t.Context(), old))(t)
	fake.RotateKey()
	eventually(t, func() error {
		_, err := p.VerifyBearer(t.Context(), fake.AccessToken(nil))
		return err
	})
	_, err := p.VerifyBearer(t.Context(), old)
	providertest.WantInvalid(t, err)
}
