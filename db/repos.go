package db

import (
	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/db/internal/search"
)

// Repos is every repository, on the pool, a snapshot or a transaction. A lookup of one
// row returns nil if there is none.
type Repos struct {
	APIKeys          APIKeys
	Applications     Applications
	AuditEvents      AuditEvents
	Authorizations   Authorizations
	Clients          Clients
	CommittedImports CommittedImports
	Credentials      Credentials
	Grants           Grants
	Groups           Groups
	Identities       Identities
	KnownAddresses   KnownAddresses
	Memberships      Memberships
	Meta             Meta
	Outbox           Outbox
	Passkeys         Passkeys
	PresharedKeys    PresharedKeys
	ProviderBindings ProviderBindings
	QueuedUpdates    QueuedUpdates
	RecoveryCodes    RecoveryCodes
	RefreshTokens    RefreshTokens
	SCIM             SCIM
	Sealed           Sealed
	Sessions         Sessions
	SigningKeys      SigningKeys
	Staged           Staged
	Subdomains       Subdomains
	Throttles        Throttles
	Tickets          Tickets
	TOTPSeeds        TOTPSeeds
	Uniques          Uniques
	Users            Users
	WalletEntries    WalletEntries
	Wallets          Wallets
	Webhooks         Webhooks
}

func newRepos(db *engine.Conn, index *search.Index) *Repos {
	counters := &counters{db: db}
	return &Repos{
		APIKeys:          APIKeys{keys[APIKey]{withIDs[APIKey](db)}},
		Applications:     Applications{withIDs[Application](db)},
		AuditEvents:      AuditEvents{withIDs[AuditEvent](db)},
		Authorizations:   Authorizations{withIDs[Authorization](db)},
		Clients:          Clients{withIDs[Client](db)},
		CommittedImports: CommittedImports{withIDs[CommittedImport](db)},
		Credentials:      Credentials{db},
		Grants:           Grants{withIDs[Grant](db)},
		Groups:           Groups{idTable: withIDs[Group](db)},
		Identities:       Identities{withIDs[Identity](db)},
		KnownAddresses:   KnownAddresses{db},
		Memberships:      Memberships{table[Membership]{db}, counters},
		Meta:             Meta{db},
		Outbox:           Outbox{withIDs[Delivery](db)},
		Passkeys:         Passkeys{withIDs[Passkey](db)},
		PresharedKeys:    PresharedKeys{keys[PresharedKey]{withIDs[PresharedKey](db)}},
		ProviderBindings: ProviderBindings{db},
		QueuedUpdates:    QueuedUpdates{table[QueuedUpdate]{db}},
		RecoveryCodes:    RecoveryCodes{table[RecoveryCode]{db}},
		RefreshTokens:    RefreshTokens{table[RefreshToken]{db}},
		SCIM:             SCIM{db},
		Sealed:           Sealed{db},
		Sessions:         Sessions{withIDs[Session](db)},
		SigningKeys:      SigningKeys{table[SigningKey]{db}},
		Staged:           Staged{db},
		Subdomains:       Subdomains{withIDs[Subdomain](db)},
		Throttles:        Throttles{table[Throttle]{db}},
		Tickets:          Tickets{table[Ticket]{db}},
		TOTPSeeds:        TOTPSeeds{table[TOTPSeed]{db}},
		Uniques:          Uniques{db},
		Users:            Users{withIDs[User](db), counters, index},
		WalletEntries:    WalletEntries{withIDs[WalletEntry](db)},
		Wallets:          Wallets{withIDs[Wallet](db)},
		Webhooks:         Webhooks{withIDs[Webhook](db)},
	}
}
