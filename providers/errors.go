package providers

import "errors"

// ErrInvalidCredentials means that a password or token is wrong.
var ErrInvalidCredentials = errors.New("invalid credentials")

// Refusal is an error whose text Roster shows to the person signing in, and
// records in the audit log. It must hold no secret.
//
// Any error that is neither a Refusal nor [ErrInvalidCredentials] means that
// the provider is unavailable. Roster logs it and shows none of it.
type Refusal string

// Error returns the refusal's text.
func (r Refusal) Error() string { return string(r) }
