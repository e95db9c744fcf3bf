package db

import (
	"slices"
	"strings"

	"github.com/roster/roster/internal/fold"
	"github.com/roster/roster/internal/ids"
	"github.com/roster/roster/internal/text"
)

func searchWords(search string) []string {
	return slices.Compact(strings.Fields(fold.Search(search)))
}

// searching holds for the users that a search finds.
func (r Reader) searching(search string) (clause, error) {
	search = strings.TrimSpace(search)
	if pubkey, err := text.Pubkey("", search); err == nil {
		search = pubkey
	}
	words := searchWords(search)
	var terms []clause
	if r.store.postgres { // its planner picks the index by itself
		for _, word := range words {
			terms = append(terms, contains("t.search_text", word))
		}
	} else {
		var err error
		if terms, err = r.narrowByIndex(words); err != nil {
			return clause{}, err
		}
		for _, word := range words {
			terms = append(terms, clause{"instr(t.search_text, ?) > 0", []any{word}, len(words) <= 3})
		}
	}
	switch found, id := all(terms...), strings.ToLower(search); ids.KindOf(id) {
	case ids.User:
		return anyOf(raw("t.id = ?", id), found), nil
	case ids.Wallet:
		return anyOf(ownsWallet(id), found), nil
	default:
		return found, nil
	}
}
