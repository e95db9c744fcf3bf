// Package mailbox compares email addresses by where their mail goes.
//
// A folded name is not a mailbox: boss@strasse.example and boss@straße.example are
// too alike to be two users' names, but they belong to two domains. So [NameKey]
// decides only which names may coexist and what may be typed at login, and [Same]
// decides whether an address changed, was verified or may link.
package mailbox

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/idna"

	"github.com/roster/roster/internal/core/fold"
)

// idna2008 keeps ß and ς, which the older rules turn into other domains' letters.
var idna2008 = idna.New(idna.MapForLookup(), idna.Transitional(false), idna.StrictDomainName(false), idna.CheckHyphens(false))

// Same reports whether two addresses are one mailbox: their local parts are equal
// but for ASCII case, and their domains are equal in IDNA2008 ASCII.
func Same(a, b string) bool { return Canonical(a) == Canonical(b) }

// Canonical returns the one spelling that all addresses of a mailbox share.
func Canonical(address string) string { return lowerASCII(ASCII(address)) }

// Resembles reports whether an address that someone typed may stand for a stored one
// in a search: its local part is folded as a name is, but its domain must be the same.
func Resembles(a, b string) bool {
	return NameKey(a) == NameKey(b) && DomainOf(strings.TrimSpace(a)) == DomainOf(strings.TrimSpace(b))
}

// ASCII returns the address with its domain as [Domain] writes it.
func ASCII(address string) string {
	local, domain, found := split(address)
	if !found {
		return address
	}
	return local + "@" + Domain(domain)
}

// DomainOf returns the [Domain] of an address.
func DomainOf(address string) string {
	_, domain, _ := split(address)
	return Domain(domain)
}

// Domain returns a domain in lower-case IDNA2008 ASCII. One that has no such form
// is returned as it is, and so equals only itself.
func Domain(domain string) string {
	labels := strings.Split(lowerASCII(domain), ".")
	for i, label := range labels {
		// An ASCII label is never decoded: xn--example- would come back as example.
		if utf8.RuneCountInString(label) == len(label) {
			continue
		}
		encoded, err := idna2008.ToASCII(label)
		if err != nil {
			return lowerASCII(domain)
		}
		labels[i] = encoded
	}
	return strings.Join(labels, ".")
}

// NameKey returns the key of a username or address in their shared namespace. It
// is [fold.Key], but all spellings of one mailbox have the same key.
func NameKey(name string) string {
	name = strings.TrimSpace(name)
	local, domain, found := split(name)
	if !found || isPlainASCII(domain) {
		return fold.Key(name)
	}
	labels := strings.Split(Domain(domain), ".")
	for i, label := range labels {
		if decoded, err := idna.Punycode.ToUnicode(label); err == nil {
			labels[i] = decoded
		}
	}
	return fold.Key(local + "@" + strings.Join(labels, "."))
}

// Spellings returns the folded forms under which a name may be stored: as it was
// given, then with its domain in Unicode and in ASCII.
func Spellings(name string) []string {
	keys := []string{fold.Key(name)}
	for _, key := range []string{NameKey(name), fold.Key(ASCII(strings.TrimSpace(name)))} {
		if !slices.Contains(keys, key) {
			keys = append(keys, key)
		}
	}
	return keys
}

// isPlainASCII reports whether a domain has only one spelling, apart from its case.
func isPlainASCII(domain string) bool {
	return !strings.Contains(domain, "--") && !strings.ContainsFunc(domain, func(r rune) bool { return r >= utf8.RuneSelf })
}

func split(address string) (local, domain string, found bool) {
	at := strings.LastIndexByte(address, '@')
	if at < 0 {
		return address, "", false
	}
	return address[:at], address[at+1:], true
}

func lowerASCII(s string) string {
	return strings.Map(func(r rune) rune {
		if 'A' <= r && r <= 'Z' {
			return r + ('a' - 'A')
		}
		return r
	}, s)
}
