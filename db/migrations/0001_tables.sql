-- Written once for both databases. The migrator fills in:
--   {key}      text that is compared and sorted by code point
--   {time}     an instant, to the microsecond
--   {rowid}    on SQLite, an integer key that VACUUM keeps, for the search index
--   {userkey}  the constraint on users.id, which is the primary key where {rowid} is not
--   {searched} on SQLite, the columns that let a search scan the index alone
--   {compact}  on SQLite, a table stored in its primary key
-- Lists and JSON are text on both. Every row that belongs to a user refers to
-- them, directly or through its parent, with ON DELETE CASCADE.

CREATE TABLE users (
  {rowid}
  id                   {key} NOT NULL {userkey},
  username             TEXT,
  email                TEXT,
  pending_email        TEXT,
  email_verified       BOOLEAN NOT NULL,
  first_name           TEXT,
  last_name            TEXT,
  display_name         TEXT,
  role                 TEXT NOT NULL,
  status               TEXT NOT NULL,
  created_at           {time} NOT NULL,
  updated_at           {time} NOT NULL,
  last_login_at        {time},
  deleted_at           {time},
  search_text          {key} NOT NULL,
  username_key         {key},
  email_key            {key},
  display_name_key     {key},
  role_rank            BIGINT NOT NULL,
  email_self_set       BOOLEAN NOT NULL,
  must_verify_email    BOOLEAN NOT NULL,
  admin_granted_by     TEXT,
  admin_expires_at     {time},
  password_hash        TEXT,
  must_change_password BOOLEAN NOT NULL,
  totp_enabled         BOOLEAN NOT NULL,
  mfa_enabled          BOOLEAN NOT NULL,
  mfa_required         BOOLEAN NOT NULL,
  has_identity         BOOLEAN NOT NULL,
  provider             TEXT NOT NULL,
  scim_managed         BOOLEAN NOT NULL,
  scim_external_id     {key},
  status_set_by_scim   BOOLEAN NOT NULL,
  subdomain_limit      INTEGER NOT NULL,
  pubkey               {key},
  external_id          {key},
  picture              TEXT,
  app_roles            TEXT NOT NULL,
  extensions           TEXT NOT NULL,
  subscriptions        TEXT NOT NULL,
  metadata             TEXT NOT NULL
);
CREATE INDEX users_by_created_at ON users (created_at, id {searched});
CREATE INDEX users_by_updated_at ON users (updated_at, id);
CREATE INDEX users_by_last_login_at ON users (last_login_at, id);
CREATE INDEX users_by_username ON users (username_key, id);
CREATE INDEX users_by_email ON users (email_key, id);
CREATE INDEX users_by_display_name ON users (display_name_key, id);
CREATE INDEX users_by_role ON users (role_rank, id);
CREATE INDEX users_inactive ON users (status, created_at, id) WHERE status <> 'ACTIVE';
CREATE INDEX users_admins ON users (created_at, id) WHERE role_rank > 0;
CREATE INDEX users_by_admin_expiry ON users (admin_expires_at) WHERE admin_expires_at IS NOT NULL;
CREATE INDEX users_by_scim_external_id ON users (scim_external_id) WHERE scim_external_id IS NOT NULL;
CREATE UNIQUE INDEX users_by_pubkey ON users (pubkey) WHERE pubkey IS NOT NULL;
CREATE UNIQUE INDEX users_by_external_id ON users (external_id) WHERE external_id IS NOT NULL;

-- The one namespace of usernames and emails.
CREATE TABLE user_names (
  name_key {key} PRIMARY KEY,
  user_id  {key} NOT NULL REFERENCES users (id) ON DELETE CASCADE
) {compact};
CREATE INDEX user_names_by_user ON user_names (user_id);

-- Totals of users, changed in the same transaction as the users.
CREATE TABLE counters (
  name  {key} PRIMARY KEY,
  total BIGINT NOT NULL
) {compact};

CREATE TABLE providers (
  name   {key} PRIMARY KEY,
  issuer TEXT
) {compact};

CREATE TABLE identities (
  id            {key} PRIMARY KEY,
  user_id       {key} NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  provider      {key} NOT NULL REFERENCES providers (name),
  subject       {key} NOT NULL,
  email         TEXT,
  created_at    {time} NOT NULL,
  last_login_at {time},
  UNIQUE (provider, subject)
) {compact};
CREATE INDEX identities_by_user ON identities (user_id, id);

CREATE TABLE sessions (
  token_digest        {key} PRIMARY KEY,
  id                  {key} NOT NULL UNIQUE,
  user_id             {key} NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  provider            {key} NOT NULL,
  mfa                 BOOLEAN NOT NULL,
  created_at          {time} NOT NULL,
  authenticated_at    {time} NOT NULL,
  last_seen_at        {time} NOT NULL,
  expires_at          {time} NOT NULL,
  identity_id         {key},
  provider_session_id {key},
  provider_login      TEXT,
  ip                  TEXT,
  user_agent          TEXT,
  logout_hint         TEXT
);
CREATE INDEX sessions_by_user ON sessions (user_id, id);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);
CREATE INDEX sessions_by_last_seen ON sessions (last_seen_at);
CREATE INDEX sessions_by_provider_session ON sessions (provider_session_id) WHERE provider_session_id IS NOT NULL;

-- Links, challenges and the other single-use secrets.
CREATE TABLE tickets (
  token_digest {key} PRIMARY KEY,
  kind         {key} NOT NULL,
  user_id      {key} REFERENCES users (id) ON DELETE CASCADE,
  data         TEXT NOT NULL,
  tries        INTEGER NOT NULL,
  expires_at   {time} NOT NULL
);
CREATE INDEX tickets_by_user ON tickets (user_id);
CREATE INDEX tickets_by_expiry ON tickets (expires_at);

CREATE TABLE throttles (
  name          {key} PRIMARY KEY,
  user_id       {key} REFERENCES users (id) ON DELETE CASCADE,
  blocked_until {time} NOT NULL,
  expires_at    {time} NOT NULL
) {compact};
CREATE INDEX throttles_by_user ON throttles (user_id);
CREATE INDEX throttles_by_expiry ON throttles (expires_at);

-- Where each user has signed in from.
CREATE TABLE known_addresses (
  user_id    {key} NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  address    {key} NOT NULL,
  expires_at {time} NOT NULL,
  PRIMARY KEY (user_id, address)
) {compact};
CREATE INDEX known_addresses_by_expiry ON known_addresses (expires_at);

CREATE TABLE totp_seeds (
  user_id   {key} PRIMARY KEY REFERENCES users (id) ON DELETE CASCADE,
  seed      TEXT NOT NULL,
  last_step BIGINT NOT NULL
) {compact};

CREATE TABLE recovery_codes (
  user_id     {key} NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  code_digest {key} NOT NULL,
  PRIMARY KEY (user_id, code_digest)
) {compact};

CREATE TABLE passkeys (
  id                {key} PRIMARY KEY,
  user_id           {key} NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  name              TEXT NOT NULL,
  credential_digest {key} NOT NULL UNIQUE,
  credential        TEXT NOT NULL,
  created_at        {time} NOT NULL,
  last_used_at      {time}
);
CREATE INDEX passkeys_by_user ON passkeys (user_id, id);

CREATE TABLE api_keys (
  id            {key} PRIMARY KEY,
  user_id       {key} NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  name          TEXT NOT NULL,
  prefix        TEXT NOT NULL,
  secret_digest {key} NOT NULL UNIQUE,
  scopes        TEXT NOT NULL,
  created_at    {time} NOT NULL,
  expires_at    {time},
  last_used_at  {time},
  revoked_at    {time}
);
CREATE INDEX api_keys_by_user ON api_keys (user_id, id);

CREATE TABLE preshared_keys (
  id            {key} PRIMARY KEY,
  user_id       {key} NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  label         TEXT NOT NULL,
  prefix        TEXT NOT NULL,
  secret_digest {key} NOT NULL UNIQUE,
  used          BOOLEAN NOT NULL,
  created_at    {time} NOT NULL,
  expires_at    {time},
  revoked_at    {time}
);
CREATE INDEX preshared_keys_by_user ON preshared_keys (user_id, id);

CREATE TABLE clients (
  id               {key} PRIMARY KEY,
  user_id          {key} NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  preshared_key_id {key} NOT NULL UNIQUE REFERENCES preshared_keys (id) ON DELETE CASCADE,
  name             TEXT NOT NULL,
  active           BOOLEAN NOT NULL,
  token_digest     {key} NOT NULL UNIQUE,
  token_expires_at {time} NOT NULL,
  created_at       {time} NOT NULL,
  last_seen_at     {time}
);
CREATE INDEX clients_by_user ON clients (user_id, id);

CREATE TABLE user_groups (
  id               {key} PRIMARY KEY,
  name             TEXT NOT NULL,
  name_key         {key} NOT NULL UNIQUE,
  description      TEXT,
  scim_managed     BOOLEAN NOT NULL,
  scim_external_id {key},
  created_at       {time} NOT NULL
);
CREATE INDEX user_groups_by_scim_external_id ON user_groups (scim_external_id) WHERE scim_external_id IS NOT NULL;

CREATE TABLE group_members (
  group_id {key} NOT NULL REFERENCES user_groups (id) ON DELETE CASCADE,
  user_id  {key} NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  source   TEXT NOT NULL,
  PRIMARY KEY (group_id, user_id)
) {compact};
CREATE INDEX group_members_by_user ON group_members (user_id);

CREATE TABLE wallets (
  id          {key} PRIMARY KEY,
  user_id     {key} NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  name        TEXT NOT NULL,
  currency    TEXT NOT NULL,
  balance     BIGINT NOT NULL CHECK (balance >= 0),
  entry_count BIGINT NOT NULL,
  created_at  {time} NOT NULL,
  deleted_at  {time}
);
CREATE INDEX wallets_by_user ON wallets (user_id, id);

CREATE TABLE wallet_entries (
  id              {key} PRIMARY KEY,
  wallet_id       {key} NOT NULL REFERENCES wallets (id) ON DELETE CASCADE,
  number          BIGINT NOT NULL,
  change          TEXT NOT NULL,
  amount          BIGINT NOT NULL,
  balance_after   BIGINT NOT NULL,
  memo            TEXT,
  idempotency_key {key} UNIQUE,
  created_at      {time} NOT NULL,
  UNIQUE (wallet_id, number)
);

CREATE TABLE subdomains (
  id         {key} PRIMARY KEY,
  user_id    {key} NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  name       {key} NOT NULL UNIQUE,
  created_at {time} NOT NULL
) {compact};
CREATE INDEX subdomains_by_user ON subdomains (user_id, name);

CREATE TABLE outbox (
  id              {key} PRIMARY KEY,
  user_id         {key} NOT NULL REFERENCES users (id) ON DELETE CASCADE,
  recipient       TEXT NOT NULL,
  subject         TEXT NOT NULL,
  body            TEXT NOT NULL,
  attempts        INTEGER NOT NULL,
  next_attempt_at {time} NOT NULL,
  created_at      {time} NOT NULL
);
CREATE INDEX outbox_by_user ON outbox (user_id);
CREATE INDEX outbox_by_next_attempt ON outbox (next_attempt_at);

-- Events outlive their users, so they have no foreign keys. An id begins with
-- its event's time, so the primary key also serves ranges of time.
CREATE TABLE audit_events (
  id          {key} PRIMARY KEY,
  action      {key} NOT NULL,
  actor_id    {key},
  actor_name  TEXT,
  target_id   {key},
  target_name TEXT,
  ip          TEXT,
  changes     TEXT NOT NULL,
  created_at  {time} NOT NULL
) {compact};
CREATE INDEX audit_events_by_actor ON audit_events (actor_id, id) WHERE actor_id IS NOT NULL;
CREATE INDEX audit_events_by_target ON audit_events (target_id, id) WHERE target_id IS NOT NULL;
CREATE INDEX audit_events_by_action ON audit_events (action, id);

-- Facts about the database itself.
CREATE TABLE meta (
  name  {key} PRIMARY KEY,
  value TEXT NOT NULL
) {compact};
