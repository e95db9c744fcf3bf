package oidc

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/roster/roster/providers"
)

// gatherClaims returns the ID token's claims, followed by those of the places
// where providers put what they leave out of it.
func (p *provider) gatherClaims(ctx context.Context, m metadata, idToken token, accessToken string) (sources, error) {
	all := sources{idToken.claims}
	missing := func(name string) bool { return all.with(name) == nil }

	if m.UserInfoURL != "" && slices.ContainsFunc([]string{p.groupsClaim, p.usernameClaim, "email", "email_verified"}, missing) {
		// Going on without an answer would take the person's groups away.
		info, err := p.userInfo(ctx, m.UserInfoURL, accessToken)
		if err != nil {
			return nil, fmt.Errorf("ask the userinfo endpoint: %w", err)
		}
		// OpenID Connect Core 1.0, section 5.3.2.
		if info.text("sub") != idToken.Subject {
			return nil, providers.Refusal("The provider's userinfo answer is about another subject than its ID token.")
		}
		all = append(all, info)
	}

	// By default Keycloak puts roles in the access token alone. Other
	// providers' access tokens are opaque, and say nothing.
	if missing(p.groupsClaim) {
		access, err := p.verify(ctx, accessToken, cooldown)
		if err != nil && !errors.Is(err, providers.ErrInvalidCredentials) {
			return nil, err
		}
		if err == nil && access.Subject == idToken.Subject {
			all = append(all, claims{p.groupsClaim: access.claims.find(p.groupsClaim)})
		}
	}
	return all, nil
}

// userInfo reads a plain or a signed answer.
func (p *provider) userInfo(ctx context.Context, url, accessToken string) (claims, error) {
	body, err := p.get(ctx, url, accessToken)
	if err != nil {
		return nil, err
	}
	if body = bytes.TrimSpace(body); !bytes.HasPrefix(body, []byte("{")) {
		keys := &keySet{keys: &p.keys}
		if body, err = keys.VerifySignature(ctx, string(body)); err != nil {
			return nil, fmt.Errorf("the answer is neither JSON nor signed by the provider: %w", err)
		}
	}
	var info claims
	if err := json.Unmarshal(body, &info); err != nil {
		return nil, fmt.Errorf("the answer is not JSON: %w", err)
	}
	return info, nil
}
