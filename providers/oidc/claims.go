package oidc

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/roster/roster/providers"
)

// claims is the payload of a token, or a userinfo answer.
type claims map[string]any

// find returns a claim, or nil. A name may hold dots, so it is tried whole
// before it is taken as a path such as realm_access.roles.
func (c claims) find(name string) any {
	if value, ok := c[name]; ok {
		return value
	}
	for i := strings.LastIndexByte(name, '.'); i >= 0; i = strings.LastIndexByte(name[:i], '.') {
		if nested, ok := c[name[:i]].(map[string]any); ok {
			if value := claims(nested).find(name[i+1:]); value != nil {
				return value
			}
		}
	}
	return nil
}

func (c claims) text(name string) string {
	value, _ := c.find(name).(string)
	return value
}

// list reads a claim that is one string or a list of them. It returns nil for
// an absent claim, and false for one of another shape.
func (c claims) list(name string) ([]string, bool) {
	var items []any
	switch value := c.find(name).(type) {
	case nil:
		return nil, true
	case []any:
		items = value
	default:
		items = []any{value}
	}
	list := []string{}
	for _, item := range items {
		text, ok := item.(string)
		if !ok {
			return nil, false
		}
		if text != "" {
			list = append(list, text)
		}
	}
	return list, true
}

// sources are sets of claims about one person, the preferred one first.
type sources []claims

// with returns the first set that has the claim, or an empty one.
func (s sources) with(name string) claims {
	for _, c := range s {
		if c.find(name) != nil {
			return c
		}
	}
	return nil
}

func (s sources) text(name string) string { return s.with(name).text(name) }

// identity maps claims to all of an identity but its groups. What concerns the
// login rather than the person comes from the first source alone.
func (p *provider) identity(s sources) providers.Identity {
	methods, _ := s[0].list("amr")
	identity := providers.Identity{
		Subject:     s[0].text("sub"),
		Username:    s.text(p.usernameClaim),
		Email:       s.text("email"),
		FirstName:   s.text("given_name"),
		LastName:    s.text("family_name"),
		DisplayName: s.text("name"),
		Picture:     s.text("picture"),
		MFA:         slices.Contains(methods, "mfa"),
		SessionID:   s[0].text("sid"),
	}
	// email_verified speaks only for the address that it came with.
	if c := s.with("email_verified"); identity.Email != "" && c.text("email") == identity.Email {
		identity.EmailVerified = c["email_verified"] == true || c["email_verified"] == "true"
	}
	if seconds, _ := s[0]["auth_time"].(float64); seconds > 0 {
		identity.AuthTime = time.Unix(int64(seconds), 0)
	}
	return identity
}

// groups returns nil if no source has the claim. It refuses a claim that it
// cannot read, which would otherwise pass for membership of no group.
func (p *provider) groups(s sources) ([]string, error) {
	groups, ok := s.with(p.groupsClaim).list(p.groupsClaim)
	if !ok {
		return nil, providers.Refusal(fmt.Sprintf(
			"The provider's claim %q is not a list of names. An administrator must correct it or %s.",
			p.groupsClaim, p.setting("GROUPS_CLAIM")))
	}
	if groups == nil && s.with("_claim_names."+p.groupsClaim) != nil {
		return nil, providers.Refusal(fmt.Sprintf(
			"You are in more groups than the provider puts in a token (200 in Entra ID). An administrator can assign app roles instead, and set %s=roles.",
			p.setting("GROUPS_CLAIM")))
	}
	return groups, nil
}
