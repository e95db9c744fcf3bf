package db

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/roster/roster/internal/core/caller"
	"github.com/roster/roster/internal/core/ids"
)

var (
	later = epoch.Add(time.Hour)
	live  = Liveness{Now: epoch, SeenSince: epoch.Add(-time.Hour)}
)

func tryPut[T any](s *testStore, models ...*T) error {
	return s.Write(s.ctx, func(tx *Tx) error { return table[T]{tx.Users.db}.Insert(s.ctx, models...) })
}

func put[T any](s *testStore, models ...*T) {
	s.t.Helper()
	check(s.t, tryPut(s, models...))
}

func idsOf[T owned](items []*T) []string { return each(items, func(m *T) string { return (*m).key() }) }

// walkNested reads the whole list of the first parent, in a batch with the others.
func walkNested[T any](
	s *testStore, pages func(context.Context, []string, Window) (map[string]*Page[T], error), parents ...string,
) []*T {
	s.t.Helper()
	return walk(s.t, func(w Window) (*Page[T], error) {
		byParent, err := pages(s.ctx, parents, w)
		return byParent[parents[0]], err
	})
}

// roundTrip stores a model with every column set, and returns it.
func roundTrip[T any](s *testStore, edits ...func(*T)) *T {
	s.t.Helper()
	model, r := filled[T](), table[T]{s.Users.db}
	for _, edit := range edits {
		edit(model)
	}
	put(s, model)
	conflicts(s.t, tryPut(s, model))
	equal(s.t, must(r.all(s.ctx, r.newSelect())), []*T{model})
	return model
}

// fillEveryTable stores a row of each model, with no column left at its default.
func fillEveryTable(s *testStore) *User {
	user := filled[User]()
	user.ID = "the UserID"
	s.insert(user)
	s.change(func(tx *Tx) error {
		_, err := tx.Meta.Init(s.ctx, "name", "value")
		purged := s.draft("purged")
		return errors.Join(err, tx.ProviderBindings.Ensure(s.ctx, "the Provider"), tx.Users.Insert(s.ctx, purged),
			tx.Users.Delete(s.ctx, purged), tx.KnownAddresses.Remember(s.ctx, user.ID, "address", later))
	})
	roundTrip(s, func(g *Group) { g.ID = "the GroupID" })
	roundTrip(s, func(k *PresharedKey) { k.ID = "the PresharedKeyID" })
	roundTrip(s, func(w *Wallet) { w.ID = "the WalletID" })
	roundTrip[APIKey](s)
	roundTrip[AuditEvent](s)
	roundTrip[Client](s)
	roundTrip[CommittedImport](s)
	roundTrip[Delivery](s)
	roundTrip[Identity](s)
	roundTrip[Membership](s)
	roundTrip[Passkey](s)
	roundTrip[QueuedUpdate](s)
	roundTrip[RecoveryCode](s)
	roundTrip[Session](s)
	roundTrip[Subdomain](s)
	roundTrip[Throttle](s)
	roundTrip[Ticket](s)
	roundTrip[TOTPSeed](s)
	roundTrip[WalletEntry](s)
	roundTrip[Webhook](s)
	return user
}

func TestEveryModelIsReadAsItWasStoredAndGoesWithItsUser(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		refused(t, tryPut(s, filled[Session]()), "") // its user does not exist
		user := fillEveryTable(s)
		wallet := &Wallet{Owned: Owned{ID: "the WalletID"}, Name: "renamed", Balance: -1}
		refused(t, s.Write(s.ctx, func(tx *Tx) error { return tx.Wallets.Update(s.ctx, wallet, "balance") }), "balance")
		s.change(func(tx *Tx) error {
			check(t, tx.Wallets.Update(s.ctx, wallet, "name", "deleted_at"))
			stored := must(tx.Wallets.Lock(s.ctx, wallet.ID))
			equal(t, fmt.Sprint(stored.Name, stored.Balance, stored.DeletedAt), "renamed7 <nil>")
			code := filled[RecoveryCode]()
			equal(t, []bool{must(tx.RecoveryCodes.Delete(s.ctx, code)), must(tx.RecoveryCodes.Delete(s.ctx, code))},
				[]bool{true, false})
			return tx.Users.Delete(s.ctx, user)
		})
		equal(t, must(s.Wallets.ByID(s.ctx, wallet.ID)), nil)
		equal(t, must(s.Outbox.ByID(s.ctx, "the ID")), nil)
		equal(t, must(s.AuditEvents.ByID(s.ctx, "the ID")).Action, "the Action")
	})
}

func TestGroupsAndMemberships(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		ann, owner := s.user("ann"), s.user("owner", func(u *User) { u.Role = caller.Owner })
		gone := s.user("gone", func(u *User) { u.Status = Deleted })
		join := func(members ...*Membership) {
			s.change(func(tx *Tx) error { return tx.Memberships.Insert(s.ctx, members...) })
		}
		for _, name := range []string{"c%", "a", "b"} {
			put(s, &Group{ID: name, Name: name, NameKey: name})
			join(&Membership{GroupID: name, UserID: ann.ID, Source: ByHand})
		}
		join(&Membership{GroupID: "a", UserID: owner.ID}, &Membership{GroupID: "a", UserID: gone.ID})
		conflicts(t, tryPut(s, &Group{ID: "another", NameKey: "a"}))
		equal(t, must(s.Groups.ByName(s.ctx, "c")), nil)
		equal(t, must(s.Memberships.Find(s.ctx, "b", owner.ID)), nil)
		equal(t, must(s.Groups.HasOwner(s.ctx, "a", owner.ID)) || must(s.Groups.HasOwner(s.ctx, "b", "")), false)

		name := func(g *Group) string { return g.Name }
		equal(t, must(s.Groups.HasOwner(s.ctx, "a", "")), true)
		equal(t, must(s.Groups.ByName(s.ctx, " A ")).ID, "a")
		equal(t, each(must(s.Groups.Page(s.ctx, "%", Window{})).Items, name), []string{"c%"})
		equal(t, each(must(s.Groups.After(s.ctx, "a")), name), []string{"b", "c%"})
		equal(t, each(walkNested(s, s.Groups.PagesOfUsers, ann.ID, owner.ID), name), []string{"a", "b", "c%"})
		equal(t, each(walkNested(s, s.Users.PagesOfGroups, "a", "b"), (*User).Name), []string{"ann", "owner"})
		equal(t, walkNested(s, s.Users.PagesOfGroups, "none"), nil)
		equal(t, must(s.Memberships.Find(s.ctx, "b", ann.ID)).Source, ByHand)
		equal(t, len(must(s.Memberships.OfUsers(s.ctx, ann.ID, owner.ID))), 4)
		equal(t, must(s.Memberships.WithNames(s.ctx, []string{ann.ID})),
			map[string][]GroupMembership{ann.ID: {{"a", "a", ByHand}, {"b", "b", ByHand}, {"c%", "c%", ByHand}}})
		equal(t, s.find(&UserFilter{GroupID: new("b")}), []string{"ann"})
	})
}

func TestIdentitiesAndProviderBindings(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		ann := s.user("ann")
		identity := func(id, provider, subject string) *Identity {
			return &Identity{Owned: Owned{id, ann.ID}, Provider: provider, Subject: subject}
		}
		refused(t, tryPut(s, identity("1", "unknown", "s")), "")
		equal(t, must(s.ProviderBindings.Issuer(s.ctx, "p")), "")
		s.change(func(tx *Tx) error {
			check(t, tx.ProviderBindings.Ensure(s.ctx, "p"))
			equal(t, must(tx.ProviderBindings.Issuer(s.ctx, "p")), "")
			equal(t, must(tx.ProviderBindings.Bind(s.ctx, "p", "first", false)), "first")
			equal(t, must(tx.ProviderBindings.Bind(s.ctx, "p", "second", false)), "first")
			equal(t, must(tx.ProviderBindings.Bind(s.ctx, "p", "third", true)), "third")
			return errors.Join(tx.ProviderBindings.Ensure(s.ctx, "p"), tx.ProviderBindings.Ensure(s.ctx, "q"),
				tx.Identities.LockKey(s.ctx, IdentityKey{"p", "ada"}))
		})
		equal(t, must(s.ProviderBindings.Issuer(s.ctx, "p")), "third")

		put(s, identity("2", "p", "ada"), identity("1", "q", "ada"), identity("3", "q", "a:b"))
		conflicts(t, tryPut(s, identity("4", "p", "ada")))
		equal(t, must(s.Identities.ByKey(s.ctx, IdentityKey{"p", "Ada"})), nil)
		equal(t, must(s.Identities.ByKey(s.ctx, IdentityKey{"p", "ada"})).ID, "2")
		equal(t, idsOf(must(s.Identities.OfUsers(s.ctx, ann.ID))[ann.ID]), []string{"1", "2", "3"})
		equal(t, idsOf(must(s.Identities.AtProvider(s.ctx, "p"))), []string{"2"})
		equal(t, must(s.Uniques.Holders(s.ctx, UniqueIdentity, []string{"p:a:b", "q:a:b"})), map[string]string{"q:a:b": ann.ID})
		equal(t, must(s.Uniques.Holders(s.ctx, UniqueUserID, []string{"free", ann.ID})), map[string]string{ann.ID: ann.ID})
	})
}

func session(id string, user *User, edits ...func(*Session)) *Session {
	s := &Session{Owned: Owned{id, user.ID}, TokenDigest: id, Provider: "p", LastSeenAt: epoch, ExpiresAt: later, IP: new("ip")}
	for _, edit := range edits {
		edit(s)
	}
	return s
}

func TestSessions(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		ann, bob := s.user("ann", func(u *User) { u.FirstName = new("Ann") }), s.user("bob")
		put(s, session("1", ann, func(s *Session) { s.MFA, s.IdentityID, s.ProviderSessionID = true, new("i"), new("sid") }),
			session("2", ann, func(s *Session) { s.IdentityID = new("i") }), session("3", ann), session("bob's", bob),
			session("expired", ann, func(s *Session) { s.ExpiresAt = epoch }),
			session("idle", ann, func(s *Session) { s.LastSeenAt = live.SeenSince }))
		if found, user, err := s.Sessions.ByToken(s.ctx, "unknown", Whole); found != nil || user != nil || err != nil {
			t.Errorf("an unknown token gave %v, %v", found, err)
		}
		for _, only := range []Only{Whole, Columns()} {
			found, user, err := s.Sessions.ByToken(s.ctx, "1", only)
			check(t, err)
			equal(t, []any{found.Owned, found.MFA, user.ID, user.Status}, []any{Owned{"1", ann.ID}, true, ann.ID, Active})
			equal(t, []bool{found.IP != nil, user.FirstName != nil}, []bool{only == Whole, only == Whole})
		}
		pages := func(ctx context.Context, userIDs []string, w Window) (map[string]*Page[Session], error) {
			return s.Sessions.PagesOfUsers(ctx, userIDs, live, w)
		}
		equal(t, idsOf(walkNested(s, pages, ann.ID, bob.ID)), []string{"3", "2", "1"})

		through := func(provider string, identity *Identity, sid string) []string {
			return slices.Sorted(slices.Values(idsOf(must(s.Sessions.ThroughProvider(s.ctx, provider, identity, sid)))))
		}
		identity := &Identity{Owned: Owned{"i", ann.ID}}
		equal(t, through("another", nil, "sid"), nil)
		equal(t, through("p", nil, "sid"), []string{"1"})
		equal(t, through("p", identity, "another"), []string{"2"})
		equal(t, through("p", identity, ""), []string{"1", "2"})

		s.change(func(tx *Tx) error {
			equal(t, must(tx.Sessions.DeleteSet(s.ctx, SessionSet{UserID: ann.ID, IdentityID: "i", WithoutMFA: true}, live)), 1)
			equal(t, must(tx.Sessions.DeleteSet(s.ctx, SessionSet{UserID: ann.ID, ExceptID: "3"}, live)), 1)
			equal(t, must(tx.Sessions.DeleteAll(s.ctx)), 2)
			return nil
		})
	})
}

func TestKeysClientsAndTheirRevocation(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		ann, bob := s.user("ann"), s.user("bob")
		lent := NewProvenance(caller.User, false)
		for id, key := range map[string]Key{
			"own": {Owned: Owned{UserID: ann.ID}}, "lent": {Owned: Owned{UserID: ann.ID}, Provenance: lent},
			"old": {Owned: Owned{UserID: ann.ID}, ExpiresAt: &epoch}, "bob's": {Owned: Owned{UserID: bob.ID}, Provenance: lent},
		} {
			key.ID, key.SecretDigest = id, id
			put(s, &APIKey{Key: key, Scopes: List[caller.Scope]{caller.UsersRead}})
			put(s, &PresharedKey{Key: key})
			put(s, &Client{Owned: key.Owned, PresharedKeyID: id, TokenDigest: id, Active: true})
			put(s, session(id, &User{ID: key.UserID}, func(s *Session) { s.Provenance = key.Provenance }))
		}
		put(s, &Ticket{TokenDigest: "t", UserID: &ann.ID})
		equal(t, must(s.PresharedKeys.BySecret(s.ctx, "unknown")), nil)
		key, user, err := s.APIKeys.BySecret(s.ctx, "own", Columns())
		check(t, err)
		equal(t, []any{key.Scopes, user.ID}, []any{List[caller.Scope]{caller.UsersRead}, ann.ID})
		client, user, err := s.Clients.ByToken(s.ctx, "bob's", Columns())
		check(t, err)
		equal(t, []any{client.Active, user.ID}, []any{true, bob.ID})
		newestFirst := []string{"own", "old", "lent"}
		equal(t, idsOf(walkNested(s, s.APIKeys.PagesOfUsers, ann.ID, bob.ID)), newestFirst)
		equal(t, idsOf(walkNested(s, s.PresharedKeys.PagesOfUsers, ann.ID)), newestFirst)
		equal(t, idsOf(walkNested(s, s.Clients.PagesOfUsers, ann.ID)), newestFirst)

		// working says which of the four credentials with an id still work.
		working := func(id string) []bool {
			return []bool{
				must(s.APIKeys.ByID(s.ctx, id)).Usable(epoch), must(s.PresharedKeys.BySecret(s.ctx, id)).Usable(epoch),
				must(s.Clients.OfKeys(s.ctx, id))[id].Active, must(s.Sessions.ByID(s.ctx, id)) != nil,
			}
		}
		all, none := []bool{true, true, true, true}, make([]bool, 4)
		equal(t, must(s.APIKeys.CountUsable(s.ctx, ann.ID, epoch)), 2)
		equal(t, must(s.Credentials.Provenances(s.ctx, ann.ID)), []Provenance{lent})
		s.change(func(tx *Tx) error { return tx.Credentials.RevokeWithProvenance(s.ctx, ann.ID, lent, epoch) })
		equal(t, [][]bool{working("lent"), working("own")}, [][]bool{none, all})
		equal(t, must(s.PresharedKeys.CountUsable(s.ctx, ann.ID, epoch)), 1)
		s.change(func(tx *Tx) error { return tx.Credentials.RevokeAll(s.ctx, ann.ID, later) })
		equal(t, [][]bool{working("own"), working("bob's")}, [][]bool{none, all})
		equal(t, must(s.APIKeys.ByID(s.ctx, "lent")).RevokedAt, &epoch)
		equal(t, must(s.Tickets.ByDigest(s.ctx, "t")), nil)
		s.change(func(tx *Tx) error { return tx.APIKeys.Revoke(s.ctx, "bob's", epoch) })
		equal(t, working("bob's"), []bool{false, true, true, true})
	})
}

func TestFactorsAndSealedValues(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		ann, bob := s.user("ann"), s.user("bob")
		for _, u := range []*User{ann, bob} {
			put(s, &RecoveryCode{UserID: u.ID, CodeDigest: "1"}, &RecoveryCode{UserID: u.ID, CodeDigest: "2"})
			put(s, &Passkey{Owned: Owned{u.Name(), u.ID}, CredentialDigest: u.Name()})
		}
		conflicts(t, tryPut(s, &Passkey{Owned: Owned{"stolen", bob.ID}, CredentialDigest: "ann"}))
		s.change(func(tx *Tx) error {
			return errors.Join(tx.RecoveryCodes.DeleteOfUser(s.ctx, bob.ID), tx.Passkeys.DeleteOfUser(s.ctx, bob.ID))
		})
		equal(t, must(s.RecoveryCodes.CountOfUsers(s.ctx, ann.ID, bob.ID)), map[string]int{ann.ID: 2})
		equal(t, must(s.Passkeys.ByCredential(s.ctx, "bob")), nil)
		equal(t, idsOf(must(s.Passkeys.OfUsers(s.ctx, ann.ID, bob.ID))[ann.ID]), []string{"ann"})

		put(s, &TOTPSeed{UserID: ann.ID, Seed: "seed"})
		put(s, session("s", ann, func(s *Session) { s.LogoutHint = new("hint") }), session("plain", ann))
		s.change(func(tx *Tx) error {
			equal(t, []string{must(tx.Meta.Init(s.ctx, "n", "first")), must(tx.Meta.Init(s.ctx, "n", "second"))},
				[]string{"first", "first"})
			return nil
		})
		reseal := func(failFor string) error {
			return s.Write(s.ctx, func(tx *Tx) error {
				return tx.Sealed.Reseal(s.ctx, func(purpose, sealed string) (string, error) {
					if sealed == failFor {
						return "", errors.New("wrong key")
					}
					return purpose + "/" + sealed, nil
				})
			})
		}
		refused(t, reseal("hint"), "wrong key")
		check(t, reseal(""))
		equal(t, must(s.TOTPSeeds.OfUser(s.ctx, ann.ID)).Seed, ann.ID+"/seed")
		equal(t, must(s.Sessions.ByID(s.ctx, "s")).LogoutHint, new("s/hint"))
		s.change(func(tx *Tx) error {
			equal(t, must(tx.Sealed.Drop(s.ctx)), []string{ann.ID})
			return nil
		})
		equal(t, must(s.TOTPSeeds.OfUser(s.ctx, ann.ID)), nil)
		equal(t, must(s.Sessions.ByID(s.ctx, "s")).LogoutHint, nil)
		equal(t, []string{must(s.Meta.Get(s.ctx, "n")), must(s.Meta.Get(s.ctx, "unknown"))}, []string{"first", ""})
	})
}

func TestTicketsThrottlesAndTheSweep(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		ann := s.user("ann")
		ticket := func(digest, kind string, userID *string, expires time.Time) *Ticket {
			return &Ticket{TokenDigest: digest, Kind: kind, UserID: userID, ExpiresAt: expires}
		}
		put(s, ticket("a", "reset", &ann.ID, later), ticket("b", "reset", nil, later), ticket("c", "invite", &ann.ID, later))
		equal(t, must(s.Tickets.OfUser(s.ctx, ann.ID, "reset", later)), nil)
		equal(t, must(s.Tickets.OfUser(s.ctx, ann.ID, "reset", epoch)).TokenDigest, "a")
		s.change(func(tx *Tx) error {
			return errors.Join(tx.Tickets.DeleteOfUser(s.ctx, ann.ID), tx.Tickets.DeleteOfUser(s.ctx, "", "reset"),
				tx.Tickets.DeleteOfUser(s.ctx, ann.ID, "invite"))
		})

		stored := &Throttle{Name: "password/a", ExpiresAt: later}
		put(s, stored, &Throttle{Name: "password/b", UserID: &ann.ID},
			&Throttle{Name: "mail/c", UserID: &ann.ID, ExpiresAt: later})
		s.change(func(tx *Tx) error {
			known, fresh := &Throttle{Name: stored.Name, UserID: &ann.ID}, &Throttle{Name: "old", ExpiresAt: epoch}
			check(t, errors.Join(tx.Throttles.Lock(s.ctx, known), tx.Throttles.Lock(s.ctx, fresh)))
			equal(t, []*Throttle{known, fresh}, []*Throttle{stored, {Name: "old", ExpiresAt: epoch}})
			return errors.Join(tx.Throttles.DeleteOfUser(s.ctx, ann.ID, "password/"),
				tx.KnownAddresses.Remember(s.ctx, ann.ID, "old", epoch), tx.KnownAddresses.Remember(s.ctx, ann.ID, "renewed", epoch),
				tx.KnownAddresses.Remember(s.ctx, ann.ID, "renewed", later))
		})
		equal(t, len(must(s.Throttles.ByNames(s.ctx, []string{"password/b", "mail/c", "old"}))), 2)

		var expired []*Ticket
		for i := range sweepBatch + 1 {
			expired = append(expired, ticket(fmt.Sprint(i), "reset", nil, epoch))
		}
		put(s, expired...)
		put(s, session("live", ann), session("idle", ann, func(s *Session) { s.LastSeenAt = live.SeenSince }))
		check(t, s.Sweep(s.ctx, live, epoch))
		equal(t, value[[]string](t, s, "SELECT token_digest FROM tickets UNION ALL SELECT id FROM sessions ORDER BY 1"),
			[]string{"a", "live"})
		equal(t, must(s.Throttles.ByNames(s.ctx, []string{"old", stored.Name})), []*Throttle{stored})
		equal(t, must(s.KnownAddresses.Has(s.ctx, ann.ID, "old")), false)
		equal(t, must(s.KnownAddresses.Has(s.ctx, ann.ID, "renewed")), true)
	})
}

func TestWalletsAndSubdomains(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		ann, bob := s.user("ann"), s.user("bob")
		put(s, &Wallet{Owned: Owned{"1", ann.ID}}, &Wallet{Owned: Owned{"2", ann.ID}, Balance: 5, DeletedAt: &epoch},
			&Wallet{Owned: Owned{"3", bob.ID}})
		for _, n := range []int64{9, 11, 10} {
			put(s, &WalletEntry{ID: fmt.Sprint(n), WalletID: "1", Number: n, IdempotencyKey: new(fmt.Sprint("key", n))})
			put(s, &Subdomain{Owned: Owned{fmt.Sprint(20 - n), ann.ID}, Name: fmt.Sprint("n", n)})
		}
		conflicts(t, tryPut(s, &WalletEntry{ID: "same number", WalletID: "1", Number: 9}))
		conflicts(t, tryPut(s, &WalletEntry{ID: "same key", WalletID: "3", IdempotencyKey: new("key9")}))
		conflicts(t, tryPut(s, &Subdomain{Owned: Owned{"same name", bob.ID}, Name: "n9"}))
		equal(t, must(s.Wallets.Funded(s.ctx, bob.ID)), nil)

		equal(t, must(s.Wallets.Funded(s.ctx, ann.ID)).ID, "2")
		equal(t, must(s.Wallets.CountOfUser(s.ctx, ann.ID)), 2)
		equal(t, idsOf(must(s.Wallets.OfUsers(s.ctx, []string{ann.ID}))[ann.ID]), []string{"1", "2"})
		equal(t, must(s.Wallets.Owners(s.ctx, "1", "3", "none")), map[string]*User{"1": asRead(ann), "3": asRead(bob)})
		for deleted, want := range map[bool][]string{false: {"1"}, true: {"1", "2"}} {
			equal(t, idsOf(must(s.Wallets.PagesOfUsers(s.ctx, []string{ann.ID, bob.ID}, deleted, Window{}))[ann.ID].Items), want)
		}
		number := func(e *WalletEntry) int64 { return e.Number }
		equal(t, each(walkNested(s, s.WalletEntries.PagesOfWallets, "1", "3"), number), []int64{11, 10, 9})
		equal(t, must(s.WalletEntries.ByIdempotencyKey(s.ctx, "key10")).Number, 10)

		name := func(s *Subdomain) string { return s.Name }
		equal(t, each(walkNested(s, s.Subdomains.PagesOfUsers, ann.ID), name), []string{"n10", "n11", "n9"})
		equal(t, idsOf(must(s.Subdomains.OfUsers(s.ctx, []string{ann.ID}))[ann.ID]), []string{"10", "11", "9"})
		equal(t, must(s.Subdomains.ByName(s.ctx, "n9")).UserID, ann.ID)
		testParallelClaimsKeepALimit(t, s)
	})
}

func TestAuditEvents(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		_, err := s.AuditEvents.Page(s.ctx, &AuditFilter{Action: make([]string, maxFilterValues+1)}, Window{})
		refused(t, err, "more than")
		for i, action := range []string{"a", "b", "c"} {
			at := epoch.Add(time.Duration(i) * time.Hour)
			put(s, &AuditEvent{ID: ids.AuditEvent.New(at), Action: action, ActorID: &action, TargetID: new("t"), CreatedAt: at})
		}
		actions := func(f *AuditFilter) string {
			events := walk(t, func(w Window) (*Page[AuditEvent], error) { return s.AuditEvents.Page(s.ctx, f, w) })
			return fmt.Sprint(each(events, func(e *AuditEvent) string { return e.Action }))
		}
		equal(t, actions(&AuditFilter{Action: []string{}}), "[]")
		equal(t, actions(&AuditFilter{ActorID: new("a"), TargetID: new("another")}), "[]")
		equal(t, actions(&AuditFilter{ActorID: new("a"), TargetID: new("t")}), "[a]")
		equal(t, actions(&AuditFilter{Action: []string{"a", "c"}, CreatedAt: &TimeFilter{Gte: &later}}), "[c]")
		equal(t, actions(nil), "[c b a]")
		check(t, s.Sweep(s.ctx, live, later))
		equal(t, actions(nil), "[c b]")
	})
}

func TestSCIMSeesOnlyWhatItManages(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		_, _, err := s.SCIM.Users(s.ctx, SCIMQuery{Filter: &SCIMFilter{Op: "eq", Attribute: "password", Value: "x"}})
		refused(t, err, "cannot test password")
		managed := func(u *User) { u.SCIMManaged = true }
		ann, bob, local := s.user("ann", managed, withEmail("ann@example.com")), s.user("bob", managed), s.user("local")
		owner := s.user("owner", managed, func(u *User) { u.Role = caller.Owner })
		put(s, &Group{ID: "own", NameKey: "own", SCIMManaged: true}, &Group{ID: "shared", NameKey: "shared", SCIMManaged: true})
		put(s, &Membership{GroupID: "own", UserID: ann.ID, Source: "scim"},
			&Membership{GroupID: "shared", UserID: bob.ID, Source: "scim"},
			&Membership{GroupID: "shared", UserID: owner.ID, Source: "scim"})
		for want, q := range map[string]SCIMQuery{
			"[] 2": {}, "[ann] 2": {Limit: 1}, "[bob] 2": {Limit: 5, Offset: 1},
			"[] 0":    {Limit: 5, Filter: &SCIMFilter{Op: "or"}},
			"[ann] 1": {Limit: 5, Filter: &SCIMFilter{Op: "eq", Attribute: "username", Value: "ANN"}},
			"[bob] 1": {Limit: 5, Filter: &SCIMFilter{Op: "ne", Attribute: "emails", Value: "ann@example.com"}},
		} {
			users, total, err := s.SCIM.Users(s.ctx, q)
			check(t, err)
			equal(t, fmt.Sprint(each(users, (*User).Name), total), want)
		}
		for member, want := range map[string]int{bob.ID: 1, owner.ID: 0} {
			_, total, err := s.SCIM.Groups(s.ctx, SCIMQuery{Filter: &SCIMFilter{Op: "eq", Attribute: "members", Value: member}})
			check(t, err)
			equal(t, total, want)
		}
		equal(t, must(s.SCIM.Members(s.ctx, "shared")), []string{bob.ID})
		equal(t, []bool{must(s.SCIM.HasOtherMembers(s.ctx, "own")), must(s.SCIM.HasOtherMembers(s.ctx, "shared"))},
			[]bool{false, true})
		s.change(func(tx *Tx) error {
			equal(t, must(tx.SCIM.LockUsers(s.ctx, []string{owner.ID, bob.ID, local.ID, ann.ID})), []string{ann.ID, bob.ID})
			return nil
		})
	})
}

func TestALeaseKeepsOthersOffADeliveryUntilItEnds(t *testing.T) {
	eachStore(t, func(t *testing.T, s *testStore) {
		put(s, &Delivery{ID: "1", Kind: "k", NextAttemptAt: epoch}, &Delivery{ID: "2", Kind: "k", NextAttemptAt: epoch})
		lease := func(kind string, now time.Time) (leased *Delivery) {
			s.change(func(tx *Tx) (err error) {
				found, err := tx.Outbox.Lease(s.ctx, kind, "", 1, now, now.Add(time.Hour))
				if len(found) > 0 {
					leased = found[0]
				}
				return err
			})
			return leased
		}
		equal(t, lease("another", epoch), nil)
		if s.engine.Postgres() { // a row that another transaction holds is passed over, and not waited for
			s.change(func(tx *Tx) error {
				_, err := tx.Outbox.Lock(s.ctx, "1")
				equal(t, lease("k", epoch).ID, "2")
				return err
			})
		} else {
			s.script("UPDATE outbox SET next_attempt_at = ? WHERE id = '2'", later)
		}
		first := lease("k", epoch)
		equal(t, lease("k", epoch), nil)
		second := lease("k", later)
		equal(t, []any{first.ID, first.Attempts, second.ID, second.Attempts}, []any{"1", 1, "1", 2})
		for _, c := range []struct {
			holder *Delivery
			due    bool
		}{{first, false}, {second, true}} {
			s.change(func(tx *Tx) error { return tx.Outbox.Postpone(s.ctx, c.holder, epoch) })
			equal(t, len(must(s.Outbox.DueLanes(s.ctx, "k", []string{""}, epoch))) == 1, c.due)
		}
	})
}
