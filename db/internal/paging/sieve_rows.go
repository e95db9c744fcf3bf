package paging

import (
	"cmp"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/engine"
)

// wholeRows selects all that a filter may test, which on PostgreSQL includes a row's address.
func wholeRows(q *bun.SelectQuery) *bun.SelectQuery {
	if engine.IsSQLite(q) {
		return q.ColumnExpr("t.*")
	}
	return q.ColumnExpr("t.*, t.ctid")
}

func (s sifting[T]) table() *bun.SelectQuery {
	return s.DB.NewSelect().TableExpr("? AS t", bun.Name(s.Sieve.Table))
}

// scan selects the first rows of the range, whether or not they match.
func (s sifting[T]) scan(limit int) *bun.SelectQuery {
	return s.inOrder().Apply(wholeRows).Limit(int64(limit))
}

func (s sifting[T]) inOrder() *bun.SelectQuery {
	return s.table().Apply(s.within.apply, s.Order.sort(s.backward)).Apply(s.onOrderKey...)
}

func (s sifting[T]) entries(shortcut Shortcut) *bun.SelectQuery {
	if shortcut.Entries == nil {
		return s.table().Apply(shortcut.Where)
	}
	return s.DB.NewSelect().Apply(shortcut.Entries)
}

// someEntries selects a row for each of a shortcut's first entries.
func (s sifting[T]) someEntries(shortcut Shortcut, limit int) *bun.SelectQuery {
	if shortcut.Eager && s.DB.Postgres() {
		return s.firstOf(s.entries(shortcut).ColumnExpr("t.ctid"), limit)
	}
	return s.entries(shortcut).ColumnExpr("1").Limit(int64(limit))
}

// firstOf hides a limit from PostgreSQL's planner, which would pass over an eager index and
// scan the table in the hope of early matches. The rows are still read only as far as needed.
func (s sifting[T]) firstOf(rows *bun.SelectQuery, limit int) *bun.SelectQuery {
	return s.DB.NewSelect().WithQuery(bun.NewWithQuery("named", rows).Materialized()).Table("named").Limit(int64(limit))
}

// named selects the rows that a shortcut names.
func (s sifting[T]) named(shortcut Shortcut, limit int) *bun.SelectQuery {
	if shortcut.Eager && s.DB.Postgres() && s.anyRows {
		return s.firstOf(s.entries(shortcut).Apply(wholeRows), limit)
	}
	q := s.entries(shortcut).Limit(int64(limit))
	switch {
	case shortcut.Entries == nil:
		return q.Apply(wholeRows)
	case s.DB.Postgres(): // which may read the whole table for a join
		keys := q.ColumnExpr(shortcut.EntryKey)
		return s.table().Apply(wholeRows).Where(shortcut.RowKey+" = ANY (ARRAY(?))", keys).Limit(noLimit)
	}
	// SQLite reads the tables of a cross join in the order given.
	return q.Apply(wholeRows).Join("CROSS JOIN ? AS t", bun.Name(s.Sieve.Table)).
		Where(shortcut.RowKey + " = " + shortcut.EntryKey)
}

// firstNamed selects those of them that come first in the range.
func (s sifting[T]) firstNamed(shortcut Shortcut, limit int) *bun.SelectQuery {
	named := s.named(shortcut, noLimit)
	// SQLite's sort passes over a row quickly if it has better ones already.
	if shortcut.Chronological && !s.DB.Postgres() && s.Order.Descending != s.backward {
		named = named.OrderExpr(cmp.Or(shortcut.EntryKey, shortcut.Column) + " DESC")
	}
	ids := s.DB.NewSelect().TableExpr("(?) AS t", named).ColumnExpr(s.Order.Unique).
		Apply(s.within.apply, s.Order.sort(s.backward)).Limit(int64(limit))
	return s.table().Apply(wholeRows).Where(s.Order.Unique+" IN (?)", ids).Limit(noLimit)
}
