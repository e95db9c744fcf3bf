package db

import (
	"slices"
	"strings"
	"time"

	"github.com/roster/roster/db/internal/search"
	"github.com/roster/roster/db/internal/where"
	"github.com/roster/roster/internal/core/fold"
	"github.com/roster/roster/internal/core/mailbox"
)

// StringFilter tests a folded key; schema.graphqls describes it.
type StringFilter struct {
	Eq                                    *string
	In                                    []string
	Contains, StartsWith, EndsWith, Ilike *string
	IsNull                                *bool
}

// rangeTerms returns the tests that an index of the column can serve.
func (f *StringFilter) rangeTerms(column string) []where.Modifier {
	if f == nil {
		return nil
	}
	terms := either(f.IsNull, column+" IS NULL", column+" IS NOT NULL")
	if f.Eq != nil {
		terms = append(terms, where.In(column, mailbox.Spellings(*f.Eq)))
	}
	if f.In != nil {
		var keys []string
		for _, name := range f.In {
			keys = append(keys, mailbox.Spellings(name)...)
		}
		terms = append(terms, where.In(column, keys))
	}
	if f.StartsWith != nil {
		// A range uses the index, and no name holds the last code point.
		prefix := fold.Case(*f.StartsWith)
		terms = append(terms, where.Expr(column+" >= ? AND "+column+" < ?", prefix, prefix+"\U0010FFFF"))
	}
	return terms
}

func (f *StringFilter) terms(column string) []where.Modifier {
	if f == nil {
		return nil
	}
	terms := f.rangeTerms(column)
	if f.Contains != nil {
		terms = append(terms, where.Contains(column, fold.Case(*f.Contains)))
	}
	if f.EndsWith != nil {
		terms = append(terms, where.Like(column, "%"+where.Escape(fold.Case(*f.EndsWith))))
	}
	if f.Ilike != nil {
		terms = append(terms, where.Like(column, foldPattern(*f.Ilike)))
	}
	return terms
}

// parts returns what the filter looks for within a name.
func (f *StringFilter) parts(of search.Name) (parts []search.Part) {
	if f != nil && f.Contains != nil {
		parts = append(parts, search.Part{Of: of, Text: fold.Case(*f.Contains)})
	}
	if f != nil && f.EndsWith != nil {
		parts = append(parts, search.Part{Of: of, Text: fold.Case(*f.EndsWith), AtEnd: true})
	}
	return parts
}

// clipped returns the filter for a key that is cut short as [displayNameKey] is.
func (f *StringFilter) clipped() *StringFilter {
	if f == nil {
		return nil
	}
	c := *f
	c.Eq, c.In = displayNameKey(&User{DisplayName: f.Eq}), slices.Clone(f.In)
	for i, name := range c.In {
		c.In[i] = *displayNameKey(&User{DisplayName: &name})
	}
	return &c
}

// texts returns what the filter compares with.
func (f *StringFilter) texts() []string {
	if f == nil {
		return nil
	}
	return append(given(f.Eq, f.Contains, f.StartsWith, f.EndsWith, f.Ilike), f.In...)
}

// foldPattern folds the text between a pattern's wildcards. Folding it whole
// would turn a full-width percent sign into a wildcard.
func foldPattern(pattern string) string {
	var folded, plain strings.Builder
	flush := func() {
		folded.WriteString(where.Escape(fold.Case(plain.String())))
		plain.Reset()
	}
	for i := 0; i < len(pattern); i++ {
		switch c := pattern[i]; {
		case c == '%' || c == '_':
			flush()
			folded.WriteByte(c)
		case c == '\\' && i+1 < len(pattern):
			i++
			plain.WriteByte(pattern[i])
		default:
			plain.WriteByte(c)
		}
	}
	flush()
	return folded.String()
}

// TimeFilter tests a time; schema.graphqls describes it.
type TimeFilter struct {
	Gte, Lt *time.Time
	IsNull  *bool
}

func (f *TimeFilter) terms(column string) []where.Modifier {
	return f.termsAs(column, func(t time.Time) any { return t })
}

// termsAs tests a column that sorts as the time does.
func (f *TimeFilter) termsAs(column string, value func(time.Time) any) []where.Modifier {
	if f == nil {
		return nil
	}
	terms := either(f.IsNull, column+" IS NULL", column+" IS NOT NULL")
	if f.Gte != nil {
		terms = append(terms, where.Expr(column+" >= ?", value(ceilMicro(*f.Gte))))
	}
	if f.Lt != nil {
		terms = append(terms, where.Expr(column+" < ?", value(ceilMicro(*f.Lt))))
	}
	return terms
}

// ceilMicro rounds a bound up to the precision of stored times.
func ceilMicro(t time.Time) time.Time {
	if up := t.Add(time.Microsecond - 1).Truncate(time.Microsecond); StorableTime(up) {
		return up
	}
	return t
}
