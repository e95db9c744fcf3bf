package paging

import (
	"context"
	"slices"
	"sync"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/engine"
)

// List is a filtered, ordered table.
type List[T any] struct {
	DB *engine.Conn
	// Select returns a new query for the list's rows, in no order.
	Select func() *bun.SelectQuery
	Order  Order[T]
	// Count may replace counting the rows, where there is a quicker way.
	Count func() (int, error)
	// Prepared is set for a list whose pages are read by [engine.SelectPrepared].
	Prepared *Prepared
	// Sieve is set if the database cannot be left to find the rows of Select.
	Sieve *Sieve
}

// Prepared is a list's query with its values kept apart.
type Prepared struct {
	// Key is the same for queries that differ only in their values.
	Key    any
	Values []any
	Select func(values []any) *bun.SelectQuery
}

// Page returns the window of the list.
func (l List[T]) Page(ctx context.Context, w Window) (*Page[T], error) {
	size, backward, err := w.plan()
	if err != nil {
		return nil, err
	}
	var s span
	if s.after, err = l.Order.parse("after", w.After); err != nil {
		return nil, err
	}
	if s.before, err = l.Order.parse("before", w.Before); err != nil {
		return nil, err
	}
	offset := 0
	if w.Offset != nil {
		offset = *w.Offset
	}
	items, err := l.fetch(ctx, s, backward, offset, size+1)
	if err != nil {
		return nil, err
	}
	more := len(items) > size
	items = items[:min(size, len(items))]
	if backward {
		slices.Reverse(items)
	}
	if !more && offset == 0 && s == (span{}) { // the page is the whole list
		l.Count = func() (int, error) { return len(items), nil }
	}
	return &Page[T]{
		Items: items, Size: size, Cursor: l.Order.cursor,
		Count:     sync.OnceValues(func() (int, error) { return l.count(ctx, noLimit) }),
		CountUpTo: func(limit int) (int, error) { return l.count(ctx, limit) },
		HasNext: sync.OnceValues(func() (bool, error) {
			if (more && !backward) || s.before == nil {
				return more && !backward, nil
			}
			return l.holdsAny(ctx, span{after: s.before, inclusive: true}, false)
		}),
		HasPrevious: sync.OnceValues(func() (bool, error) {
			if (more && backward) || (s.after == nil && offset == 0) {
				return more && backward, nil
			}
			return l.holdsAny(ctx, span{before: s.after, inclusive: true}, true)
		}),
	}, nil
}

// Walk gives visit the whole list, a batch at a time. No statement is open while
// visit runs.
func (l List[T]) Walk(ctx context.Context, batch int, visit func([]*T) error) error {
	for rest := (span{}); ; {
		items, err := l.fetch(ctx, rest, false, 0, batch)
		if err != nil || len(items) == 0 {
			return err
		}
		rest.after = new(l.Order.Place(items[len(items)-1]))
		if err := visit(items); err != nil {
			return err
		}
	}
}

// Query returns the first query that reads a page after a row, or after nil. It is
// for looking at the plan.
func (l List[T]) Query(after *T) *bun.SelectQuery {
	var s span
	if after != nil {
		s.after = new(l.Order.Place(after))
	}
	return l.first(l.Select(), l.Order.ranges(s)[0], false, DefaultSize+1)
}

func (l List[T]) count(ctx context.Context, limit int) (int, error) {
	if l.Count != nil {
		n, err := l.Count()
		return min(n, limit), err
	}
	return l.countWithin(ctx, bounds{}, limit)
}

func (l List[T]) countWithin(ctx context.Context, within bounds, limit int) (n int, err error) {
	count := func(rows *bun.SelectQuery, limit int) (_ int, err error) {
		n, err = countUpTo(ctx, rows, limit)
		return n, err
	}
	if l.Sieve != nil {
		if within.tests == nil {
			l.Order.Key = l.Sieve.StoredBy
		}
		read := func(rows *bun.SelectQuery, _ bool) (int, error) { return count(rows, limit) }
		err = sifting[T]{List: l, within: within, want: limit, anyRows: true, read: read}.run(ctx)
		return n, err
	}
	if _, err := count(l.Select().Apply(within.apply), min(limit, slowFrom)); err != nil || n < slowFrom {
		return n, err
	}
	err = l.DB.Slow(ctx, func() error {
		_, err := count(l.Select().Apply(within.apply), limit)
		return err
	})
	return n, err
}

func (l List[T]) holdsAny(ctx context.Context, s span, backward bool) (bool, error) {
	items, err := l.fetch(ctx, s, backward, 0, 1)
	return len(items) > 0, err
}

// fetch returns up to limit rows, after offset others, from one end of a span.
func (l List[T]) fetch(ctx context.Context, s span, backward bool, offset, limit int) (items []*T, _ error) {
	ranges := l.Order.ranges(s)
	if backward {
		slices.Reverse(ranges)
	}
	for i, within := range ranges {
		found, err := l.fetchRange(ctx, within, backward, offset, limit)
		if err != nil {
			return nil, err
		}
		if items = append(items, found...); len(items) >= limit {
			return items[:limit], nil
		}
		passed := offset
		if len(found) == 0 && offset > 0 && i+1 < len(ranges) {
			if passed, err = l.countWithin(ctx, within, offset); err != nil {
				return nil, err
			}
		}
		offset -= passed
	}
	return items, nil
}

func (l List[T]) fetchRange(
	ctx context.Context, within bounds, backward bool, offset, limit int,
) (found []*T, err error) {
	if l.Prepared != nil && offset == 0 {
		return l.fetchPrepared(ctx, within, backward, limit)
	}
	read := func(rows *bun.SelectQuery, slow bool) (int, error) {
		rows = rows.Apply(l.Order.sort(backward)).Offset(int64(offset)).Limit(int64(limit))
		if found = nil; slow {
			rows = engine.Stoppable(rows)
		}
		if err := rows.Scan(ctx, &found); err != nil || len(found) == 0 {
			return 0, err
		}
		return offset + len(found), nil
	}
	if l.Sieve != nil && (!l.Sieve.CountsOnly || offset > firstScan) {
		err = sifting[T]{List: l, within: within, backward: backward, want: offset + limit, read: read}.run(ctx)
		return found, err
	}
	err = l.inTurn(ctx, offset > slowFrom, func() error {
		_, err := read(l.Select().Apply(within.apply), false)
		return err
	})
	return found, err
}

func (l List[T]) fetchPrepared(ctx context.Context, within bounds, backward bool, limit int) ([]*T, error) {
	type key struct {
		list             any
		order, condition string
		backward         bool
		limit            int
	}
	own := len(l.Prepared.Values)
	return engine.SelectPrepared[T](ctx, l.DB, key{l.Prepared.Key, l.Order.Name, within.condition(), backward, limit},
		func(args []any) *bun.SelectQuery {
			return l.first(l.Prepared.Select(args[:own]), bounds{within.tests, args[own:]}, backward, limit)
		}, slices.Concat(l.Prepared.Values, within.args)...)
}

func (l List[T]) first(rows *bun.SelectQuery, within bounds, backward bool, limit int) *bun.SelectQuery {
	return rows.Apply(within.apply, l.Order.sort(backward)).Limit(int64(limit))
}

// inTurn runs a statement, among the slow ones if it is one.
func (l List[T]) inTurn(ctx context.Context, slow bool, run func() error) error {
	if slow {
		return l.DB.Slow(ctx, run)
	}
	return run()
}
