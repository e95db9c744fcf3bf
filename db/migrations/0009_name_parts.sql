-- One index serves the flags and the provider, so that a change of a user adds to fewer.
DROP INDEX IF EXISTS users_by_email_verified;
DROP INDEX IF EXISTS users_by_mfa_enabled;
DROP INDEX IF EXISTS users_by_has_password;
DROP INDEX IF EXISTS users_by_provider;
CREATE INDEX users_by_flags ON users
  (mfa_enabled, email_verified, (CASE WHEN password_hash IS NULL THEN 0 ELSE 1 END), provider);

-- PostgreSQL's index of the parts of names needs an extension, so Store.EnsureSearchIndex makes it.
