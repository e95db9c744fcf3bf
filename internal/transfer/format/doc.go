// Package format reads and writes the files in which users move in and out of Roster. It knows
// nothing of the database.
//
// # Reading
//
// [Open] detects the format and the encoding. [File.Read] streams the file in constant memory and
// may be called again: once to check, once to write. Each [Item] carries its own problems, and
// reading goes on after it. No message quotes a value, so none holds a password or a hash.
//
// A reader checks shape: types, dates, UTF-8 without NUL, a username or an email, a hash that
// passhash can verify, a ledger that adds up. The importer checks the rules: valid and unique names,
// the form of ids, sizes, who may grant which role. [Record.Problem] places
// such a finding in the file. Any format can set any field, so an importer that acts for a caller
// must check each against that caller's rights.
//
// # What becomes of foreign data
//
//   - No foreign format gives Roster ids or OWNER. An id that does not start with usr_ is ignored.
//   - An admin flag gives ADMIN or USER, so an update must take care not to demote an owner by it.
//   - A password column that holds a hash is read as a hash. Django's "!" means no password.
//   - An authentik_id column becomes an identity at the provider "authentik".
//   - Keycloak: the id becomes ExternalID, realm roles AppRoles (less the built-in ones), attributes
//     Metadata, the group /a/b the name "a/b". Service accounts are left out. Second factors do not
//     carry over, so a user who had one gets MFARequired.
//   - Django: is_superuser gives ADMIN. Groups come along; the other models are left out.
//   - Auth0: ExternalID is the user id that applications saw, such as auth0|5dea….
//   - LNbits: ids and wallet keys are login secrets, so ExternalID is "lnbits:" and a SHA-256 of the
//     id, by which a later import knows the user again. An account with neither a username nor an
//     email is named "lnbits-" and the start of that digest. Wallets are in msat and have no ID, so
//     they are for new users only. Admins that LNbits knew only from its environment become USER.
//     SQLite may leave -wal and -shm files beside the database, and a running LNbits can change it
//     between two readings unnoticed, so stop LNbits first.
//
// # Writing
//
// JSONL holds everything, and reads back as the same records. A line of the form {"group":{…}}
// is a group by itself. CSV holds no wallets and no hidden state, only the names of groups and
// subdomains, and only the provider and subject of identities; it reads back the same but for white
// space at a cell's end.
package format
