package format

import (
	"crypto/sha256"
	"database/sql"
	"encoding/hex"
	"errors"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"modernc.org/sqlite"

	"github.com/roster/roster/internal/transfer/format/internal/scan"
)

// readLNbits has SQLite render each account as JSON, and reads that like any other user.
func (r *reader) readLNbits() error {
	path, err := filepath.Abs(r.file.Name())
	if err != nil {
		return err
	}
	dsn := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"),
		RawQuery: "mode=ro&_pragma=trusted_schema(0)&_pragma=busy_timeout(5000)"}
	db, err := sql.Open("sqlite", dsn.String())
	if err != nil {
		return err
	}
	defer db.Close()

	var visitErr error
	err = r.lnbitsAccounts(db, func(account scan.Value, admin bool) error {
		visitErr = r.lnbitsUser(account, admin)
		return visitErr
	})
	if r.ctx.Err() != nil && visitErr == nil {
		return r.ctx.Err()
	}
	// SQLite's own text can quote the file, so only its name for the fault is passed on.
	if fault, ok := errors.AsType[*sqlite.Error](err); ok && visitErr == nil {
		return refuse("the file cannot be read as an LNbits database: %s; stop LNbits and copy it again", sqlite.ErrorCodeString[fault.Code()&0xFF])
	}
	return err
}

func (r *reader) lnbitsAccounts(db *sql.DB, each func(account scan.Value, admin bool) error) error {
	schema, err := r.lnbitsSchema(db)
	if err != nil {
		return err
	}
	if !schema.has("accounts", "id") || !schema.has("wallets", "user") || !schema.has("balances", "balance") {
		return refuse("this SQLite file is not LNbits's main database: it lacks accounts, wallets or balances. Give database.sqlite3")
	}
	for _, name := range schema["accounts"] {
		if !slices.Contains(lnbitsAccountColumns, name) {
			r.ignore("accounts." + name)
		}
	}
	rows, err := db.QueryContext(r.ctx, schema.query(), r.options.MaxRecordSize)
	if err != nil {
		return err
	}
	defer rows.Close()
	for row := 1; rows.Next(); row++ {
		var text string
		var admin bool
		var total int64
		if err := rows.Scan(&text, &admin, &total); err != nil {
			return err
		}
		account, ok := scan.Value{Pos: scan.Pos{Line: row}, Text: text}.Embedded()
		if !ok {
			return Problem{Position{Line: row}, fmt.Sprintf("this account is beyond the limit of %d bytes", r.options.MaxRecordSize)}
		}
		if r.counted {
			r.progress.Store(int64(float64(row) / float64(total) * float64(r.info.Size())))
		}
		if err := each(account, admin); err != nil {
			return err
		}
	}
	return rows.Err()
}

// lnbitsTables holds the columns of each table, which differ between versions of LNbits.
type lnbitsTables map[string][]string

var lnbitsAccountColumns = []string{"id", "username", "email", "pubkey", "password_hash", "pass", "extra", "activated", "created_at", "updated_at"}

func (r *reader) lnbitsSchema(db *sql.DB) (lnbitsTables, error) {
	rows, err := db.QueryContext(r.ctx, `SELECT m.name, c.name FROM sqlite_schema m, pragma_table_info(m.name) c
		WHERE m.name = 'balances' OR m.type = 'table' AND m.name IN ('accounts', 'wallets', 'extensions', 'settings', 'system_settings')`)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	schema := lnbitsTables{}
	for rows.Next() {
		var table, column string
		if err := rows.Scan(&table, &column); err != nil {
			return nil, err
		}
		schema[table] = append(schema[table], column)
	}
	return schema, rows.Err()
}

func (t lnbitsTables) has(table, column string) bool { return slices.Contains(t[table], column) }

// pairs lists, for json_object, those of the columns that the table has.
func (t lnbitsTables) pairs(table string, columns ...string) (list string) {
	for _, column := range columns {
		if t.has(table, column) {
			list += fmt.Sprintf("'%s', %s.%[1]s, ", column, table)
		}
	}
	return list
}

// query is made of the names in this file alone, and never selects a wallet's keys.
func (t lnbitsTables) query() string {
	walletID, extensions, admins := "wallet", "SELECT NULL AS user, NULL AS list", "SELECT ''"
	if t.has("balances", "wallet_id") {
		walletID = "wallet_id"
	}
	if t.has("extensions", "active") {
		extensions = "SELECT user, json_group_array(extension) AS list FROM extensions WHERE active GROUP BY user"
	}
	if t.has("system_settings", "value") {
		admins = `SELECT j.value FROM system_settings s, json_each(s.value) j WHERE s.id IN ('super_user', 'lnbits_admin_users')`
	} else if t.has("settings", "editable_settings") {
		admins = `SELECT super_user FROM settings UNION SELECT j.value FROM settings, json_each(editable_settings, '$.lnbits_admin_users') j`
	}
	return `SELECT substr(json_object(` + t.pairs("accounts", lnbitsAccountColumns...) + `
			'wallets', json(coalesce(w.list, '[]')), 'extensions', json(e.list)), 1, ?),
			coalesce(accounts.id IN (` + admins + `), 0), (SELECT count(*) FROM accounts)
		FROM accounts
		LEFT JOIN (SELECT wallets.user, json_group_array(json_object(` + t.pairs("wallets", "name", "deleted", "created_at", "updated_at") + `
				'balance', b.balance) ORDER BY wallets.rowid) AS list
			FROM wallets LEFT JOIN balances b ON b.` + walletID + ` = wallets.id GROUP BY wallets.user) w ON w.user = accounts.id
		LEFT JOIN (` + extensions + `) e ON e.user = accounts.id
		ORDER BY accounts.rowid`
}

func (r *reader) lnbitsUser(account scan.Value, admin bool) error {
	if extra := account.Get("extra"); !blank(extra) {
		profile, ok := extra.Embedded()
		if !ok {
			r.fail(at(extra), "this is not valid JSON")
		}
		for _, item := range profile.Items {
			if slices.Contains([]string{"email_verified", "first_name", "last_name", "display_name", "picture"}, item.Key) {
				account.Items = append(account.Items, item)
			} else {
				r.ignore("extra." + item.Key)
			}
		}
	}
	u := r.user(account, "id", "pass", "extra", "wallets")
	r.set(&u.PasswordHash, account.Get("pass"), true)
	r.imply(u, "isAdmin", u.At, admin, false)

	// The id is 122 random bits, so its digest gives nothing away.
	sum := sha256.Sum256([]byte("roster lnbits account " + account.Get("id").Text))
	digest := hex.EncodeToString(sum[:])
	u.ExternalID = Field[string]{"lnbits:" + digest, true, u.At}
	if blank(account.Get("username")) && blank(account.Get("email")) {
		r.note("Accounts with neither a username nor an email were named lnbits-… and need a reset link to sign in.")
		u.Username = Field[string]{"lnbits-" + digest[:16], true, u.At}
	}

	wallets := account.Get("wallets")
	u.Wallets.mark(at(wallets), true)
	for _, v := range wallets.Items {
		w := Wallet{At: at(wallets), Currency: "msat"}
		var deleted bool
		r.decode(v.Get("name"), &w.Name)
		r.decode(v.Get("balance"), &w.Balance)
		r.decode(v.Get("created_at"), &w.CreatedAt)
		r.decode(v.Get("deleted"), &deleted)
		if strings.TrimSpace(w.Name) == "" {
			w.Name = "LNbits wallet"
		}
		if deleted {
			// LNbits keeps no time of deletion; the wallet's last change is the nearest.
			r.note("Deleted wallets have no balance, as in LNbits.")
			if r.decode(v.Get("updated_at"), &w.DeletedAt); w.DeletedAt.IsZero() {
				w.DeletedAt = r.info.ModTime().UTC().Truncate(time.Second)
			}
		}
		r.balance(&w, true)
		u.Wallets.Value = append(u.Wallets.Value, w)
	}
	return r.emitUser(u)
}
