package oidc

import (
	"context"
	"net/url"

	"github.com/roster/roster/providers"
)

// LogoutURL follows OpenID Connect RP-Initiated Logout 1.0. The hint is the
// login's ID token.
func (p *provider) LogoutURL(ctx context.Context, hint string) (string, error) {
	m, err := p.metadata.get(ctx)
	if err != nil || m.EndSessionURL == "" {
		return "", err
	}
	target, err := url.Parse(m.EndSessionURL)
	if err != nil {
		return "", err
	}
	query := target.Query()
	query.Set("client_id", p.clientID)
	// Authentik refuses a return address that comes with no hint.
	if hint != "" {
		query.Set("id_token_hint", hint)
		if p.postLogoutURL != "" {
			query.Set("post_logout_redirect_uri", p.postLogoutURL)
		}
	}
	target.RawQuery = query.Encode()
	return target.String(), nil
}

// VerifyLogout follows OpenID Connect Back-Channel Logout 1.0, section 2.6. A
// repeated token gets the same answer, with the same TokenID.
func (p *provider) VerifyLogout(ctx context.Context, raw string) (providers.Logout, error) {
	if _, err := p.screen(raw); err != nil {
		return providers.Logout{}, err
	}
	keys := &keySet{keys: &p.keys, minGap: cooldown}
	t, err := p.verifier(keys, p.clientID).VerifyLogout(ctx, raw)
	if err != nil {
		return providers.Logout{}, keys.explain(err)
	}
	return providers.Logout{Subject: t.Subject, SessionID: t.SessionID, TokenID: t.TokenID}, nil
}
