package search

import (
	"database/sql/driver"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"modernc.org/sqlite"
)

// SQLite's search index has a term for every run of 3, and of 6, characters in a word. Among
// a million users even a rare trigram has thousands, whose list takes longer to read than all
// the rest of a request. A word's last two characters, and its last one, are terms as well; so
// any shorter run is the beginning of a term.
//
// Each [Name] has terms of its own, for every run of 3 characters in it and its nameEnd. An address
// has one more for its domain, whose runs are mostly too common to tell one domain from another.
//
// The terms are stored: changing them needs a migration and a new function name.
const (
	termsFunction = "roster_user_grams"
	longGram      = 6
	nameEnd       = "\n\n"
)

func init() {
	sqlite.MustRegisterDeterministicScalarFunction(termsFunction, -1, newTerms)
	// Migrations 2 and 7 fill an index with these functions, and migration 9 replaces that index.
	for _, name := range []string{"roster_search_terms", "roster_search_grams"} {
		sqlite.MustRegisterDeterministicScalarFunction(name, 2,
			func(*sqlite.FunctionContext, []driver.Value) (driver.Value, error) { return "", nil })
	}
}

// texts are a user's search text and the key of each [Name].
type texts [1 + len(nameColumns)]string

// newTerms takes one user's texts and gives their terms, or takes two users' and gives
// the terms that the first has and the second lacks.
func newTerms(_ *sqlite.FunctionContext, args []driver.Value) (driver.Value, error) {
	var own, other texts
	if len(args) != len(own) && len(args) != 2*len(own) {
		return nil, errors.New(termsFunction + " takes four texts, or eight")
	}
	for i := range own {
		own[i], _ = args[i].(string) // NULL has no terms
		if len(args) > len(own) {
			other[i], _ = args[len(own)+i].(string)
		}
		if own[i] == other[i] {
			own[i], other[i] = "", ""
		}
	}
	except := termsOf(other)
	slices.Sort(except)
	return spell(slices.DeleteFunc(termsOf(own), func(t term) bool {
		_, shared := slices.BinarySearch(except, t)
		return shared
	})), nil
}

// termsOf returns a user's terms. FTS5 stores a repeated one once.
func termsOf(user texts) []term {
	terms := make([]term, 0, 4*len(user[0]))
	for word := range strings.SplitSeq(user[0], " ") {
		for at := range word {
			terms = append(terms, shortTerm(word[at:]))
		}
		for _, gram := range grams(word, longGram) {
			terms = append(terms, longTerm(gram))
		}
	}
	for name, key := range user[1:] {
		for _, gram := range grams(key+nameEnd, 3) {
			terms = append(terms, Name(name).term(gram))
		}
	}
	if email := user[1+Email]; strings.Contains(email, "@") {
		terms = append(terms, domainTerm(email[strings.LastIndex(email, "@"):]))
	}
	return terms
}

// term stands for a gram. Grams that share one only give a search more users to test.
type term uint64

const (
	isLong term = 1 << 30
	// The bits from nameShift on are 0 for the search text, or else one more than a [Name].
	nameShift = 31
	// A short term has codeBits for each character. The codes after those of the plain ones
	// are shared by all other characters.
	codeBits = 10
	codes    = 1 << codeBits
	plain    = " 0123456789abcdefghijklmnopqrstuvwxyz" // code 0 is for no character
)

// shortTerm returns the term of a text's first three characters.
func shortTerm(text string) (t term) {
	shift := 2 * codeBits
	for _, c := range text {
		code := len(plain) + int(c)%(codes-len(plain))
		if c >= '0' && c <= '9' {
			code = 1 + int(c-'0')
		} else if c >= 'a' && c <= 'z' {
			code = 11 + int(c-'a')
		}
		if t |= term(code) << shift; shift == 0 {
			break
		}
		shift -= codeBits
	}
	return t
}

// term returns the term of the first three characters of a part of the name.
func (n Name) term(text string) term { return term(n+1)<<nameShift | shortTerm(text) }

// domainTerm takes the end of an address, from its last @.
func domainTerm(domain string) term { return Email.term("") | longTerm(domain) }

// longTerm returns 20 bits of a gram's FNV-1a hash.
func longTerm(gram string) term {
	hash := uint64(0xcbf29ce484222325)
	for i := range len(gram) {
		hash = (hash ^ uint64(gram[i])) * 0x100000001b3
	}
	return isLong | term(hash*0x9e3779b97f4a7c15>>44) // the product spreads the last bytes into the high bits
}

// spell writes terms so that FTS5 takes each as one word, and none as an operator. To FTS5 every
// character beyond ASCII is a letter.
func spell(terms []term) string {
	const shortBase, longBase, nameBase = 0x100, 0x500, 0x520
	words := make([]byte, 0, 6*len(terms))
	for _, t := range terms {
		if name := t >> nameShift; name > 0 {
			words = utf8.AppendRune(words, nameBase+rune(name))
		}
		if t&isLong != 0 {
			words = utf8.AppendRune(words, longBase+rune(t>>15&31))
			words = append(words, plain[1+t>>10&31], plain[1+t>>5&31], plain[1+t&31], ' ')
			continue
		}
		for shift := 2 * codeBits; shift >= 0; shift -= codeBits {
			if code := int(t >> shift % codes); code >= len(plain) {
				words = utf8.AppendRune(words, shortBase+rune(code))
			} else if code > 0 {
				words = append(words, plain[code])
			}
		}
		words = append(words, ' ')
	}
	return string(words)
}
