package providers

import "context"

// Checker is a provider that can examine its own set-up, for systemStatus and
// `roster provider check`.
type Checker interface {
	// Check contacts the provider and reports what it found, in order.
	Check(ctx context.Context) []Finding
}

// Finding is one result of a [Checker].
type Finding struct {
	// Problem is true when the finding keeps people from signing in.
	Problem bool
	// Message is a sentence for an operator, with no secret in it. For a
	// problem, it says what to change.
	Message string
}

// BearerVerifier is a provider whose access tokens can authenticate API
// requests. Roster uses it only when ACCEPT_BEARER is set.
type BearerVerifier interface {
	// VerifyBearer returns [ErrInvalidCredentials] for a token that is not a
	// valid one of this provider's. It is offered other providers' tokens too.
	// An error that wraps it and says more is logged, so it must hold no secret.
	VerifyBearer(ctx context.Context, token string) (Identity, error)
}

// LogoutRedirector is a provider with a session of its own to end at logout.
type LogoutRedirector interface {
	// LogoutURL returns where to send the browser, or "" if there is no such
	// place. The hint is the login's Identity.LogoutHint.
	LogoutURL(ctx context.Context, hint string) (string, error)
}

// LogoutVerifier is a provider that tells Roster when a person signs out, by
// posting a logout_token to /auth/{provider}/backchannel-logout.
type LogoutVerifier interface {
	// VerifyLogout checks the token and says whose sessions end.
	VerifyLogout(ctx context.Context, token string) (Logout, error)
}

// Logout names the sessions to end, by SessionID, Subject or both.
type Logout struct {
	Subject   string
	SessionID string
	// TokenID identifies the token, so that a repeat ends no later session.
	TokenID string
}
