# Run `go generate ./graph` after changing the schema or this file. Every type is
# bound to a Go type that exists, and the resolvers are written by hand.
schema:
  - schema.graphqls
exec:
  package: generated
  layout: single-file
  filename: graph/generated/generated.go
skip_mod_tidy: true
skip_validation: true
omit_complexity: true
omit_root_models: true # or else a file for them would appear beside this one
omit_gqlgen_version_in_file_notice: true
directives:
  access:
    skip_runtime: true # graph/access.go enforces it, so that a field without it is refused
autobind:
  - github.com/roster/roster/graph/model
  - github.com/roster/roster/db
models:
  ID: { model: github.com/99designs/gqlgen/graphql.ID }
  Int: { model: github.com/roster/roster/graph/model.Int }
  Time: { model: github.com/roster/roster/graph/model.Time }
  BigInt: { model: github.com/roster/roster/graph/model.BigInt }
  JSON: { model: github.com/roster/roster/graph/model.JSON }

  Role: { model: github.com/roster/roster/internal/caller.Role }
  Scope: { model: github.com/roster/roster/internal/caller.Scope }
  LoginStatus: { model: github.com/roster/roster/internal/caller.Status }
  CredentialKind: { model: github.com/roster/roster/internal/caller.Kind }
  Factor: { model: github.com/roster/roster/internal/mfa.Factor }

  IdentityInput: { model: github.com/roster/roster/db.IdentityKey }
  RegisterInput: { model: github.com/roster/roster/internal/signin.Registration }
  TotpEnrollment: { model: github.com/roster/roster/internal/mfa.Enrollment }
  PasskeyCeremony: { model: github.com/roster/roster/internal/mfa.Ceremony }
  PasswordResetLink: { model: github.com/roster/roster/internal/recovery.Link }
  ProviderStatus: { model: github.com/roster/roster/internal/sso.ProviderStatus }
  ApiKey: { model: github.com/roster/roster/db.APIKey }
  ApiKeyConnection: { model: github.com/roster/roster/graph/model.APIKeyConnection }
  ApiKeyEdge: { model: github.com/roster/roster/graph/model.APIKeyEdge }
  CreateApiKeyInput: { model: github.com/roster/roster/internal/keys.NewAPIKey }
  CreatedApiKey: { model: github.com/roster/roster/internal/keys.CreatedAPIKey }
  CreatedPresharedKey: { model: github.com/roster/roster/internal/keys.CreatedPresharedKey }
  ClientRegistration: { model: github.com/roster/roster/internal/keys.Registration }
  UpdateWalletBalanceInput: { model: github.com/roster/roster/internal/wallets.Change }
