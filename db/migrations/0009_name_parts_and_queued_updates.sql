-- One index serves the flags and the provider, so that a change of a user adds to fewer.
DROP INDEX IF EXISTS users_by_email_verified;
DROP INDEX IF EXISTS users_by_mfa_enabled;
DROP INDEX IF EXISTS users_by_has_password;
DROP INDEX IF EXISTS users_by_provider;
CREATE INDEX users_by_flags ON users
  (mfa_enabled, email_verified, (CASE WHEN password_hash IS NULL THEN 0 ELSE 1 END), provider);

-- PostgreSQL's index of the parts of names needs an extension, so Store.EnsureSearchIndex makes it.

-- The changes to existing users that a large import has yet to make. Each is a line of a JSONL
-- export, and counts once its import is in committed_imports. Neither table has a foreign key, which
-- on PostgreSQL would lock the users for as long as the import reads its file.
CREATE TABLE queued_updates (
  import_id     {key} NOT NULL,
  number        BIGINT NOT NULL,
  record        TEXT NOT NULL,
  checked_email TEXT NOT NULL,
  PRIMARY KEY (import_id, number)
);
CREATE TABLE committed_imports (
  id            {key} PRIMARY KEY,
  actor_kind    TEXT NOT NULL,
  actor_id      TEXT NOT NULL,
  actor_name    TEXT NOT NULL,
  actor_role    TEXT NOT NULL,
  scopes        TEXT NOT NULL,
  credential_id TEXT NOT NULL,
  ip            TEXT NOT NULL,
  format        TEXT NOT NULL,
  created       BIGINT NOT NULL,
  updated       BIGINT NOT NULL,
  skipped       BIGINT NOT NULL,
  worked_at     {time} NOT NULL
);
-- There is one at a time, so that two files are never mixed.
CREATE UNIQUE INDEX committed_imports_one ON committed_imports ((id IS NOT NULL));
