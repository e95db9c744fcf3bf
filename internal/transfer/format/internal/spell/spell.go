// Package spell reads the many ways in which people and programs spell a flag, a number, a time and
// a character. Its errors quote no value, since a shifted column may hold a password.
package spell

import (
	"errors"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// Bool reads true, yes, 1 and the like, also as spreadsheets write them in other languages.
func Bool(s string) (bool, error) {
	switch strings.ToLower(s) {
	case "true", "t", "yes", "y", "1", "1.0", "on", "x", "wahr", "ja", "vrai", "oui", "verdadero", "sí", "vero", "waar":
		return true, nil
	case "false", "f", "no", "n", "0", "0.0", "off", "falsch", "nein", "faux", "non", "falso", "onwaar", "nee":
		return false, nil
	}
	return false, errors.New("this is neither true nor false; write true or false, yes or no, 1 or 0")
}

var (
	grouped = regexp.MustCompile(`^[-+]?\d{1,3}([.,' ]\d{3})+$`)
	decimal = regexp.MustCompile(`^[-+]?\d{1,30}(\.\d{1,30})?([eE][-+]?\d{1,2})?$`)
)

// Int reads a whole number, also as 12.0 or 1.2e1.
func Int(s string) (int64, error) {
	if n, err := strconv.ParseInt(s, 10, 64); err == nil {
		return n, nil
	}
	s = norm.NFKC.String(s)
	if grouped.MatchString(s) {
		return 0, errors.New("this number has a separator that may mark thousands or decimals; write it in digits alone")
	}
	if decimal.MatchString(s) {
		if r, ok := new(big.Rat).SetString(s); ok && r.IsInt() {
			if !r.Num().IsInt64() {
				return 0, errors.New("this number does not fit in 64 bits")
			}
			return r.Num().Int64(), nil
		}
	}
	return 0, errors.New("this is not a whole number; write it in digits alone")
}
