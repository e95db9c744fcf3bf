package paging

import (
	"context"
	"math"
	"slices"
	"sync/atomic"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/where"
)

// Sieve finds the rows of a filter that may match nearly all of a table, or next to none.
// The first kind is quickest to find by scanning in the list's order, and the second through
// an index. A planner's statistics cannot tell which it is, nor where in the order the
// matches are. So a sieve tries: it scans a few rows, sees how many the indexes name, and
// goes on in whichever way is less work.
type Sieve struct {
	// Table has the list's rows, and StoredBy is the key in whose order they are quickest to scan.
	Table, StoredBy string
	Shortcuts       func() ([]Shortcut, error)
	// Tests is how many tests the filter makes of each row.
	Tests int
	// CountsOnly leaves the pages to the planner.
	CountsOnly bool
	// Rows returns how many rows the table has.
	Rows func() (int, error)

	// narrowest is kept from the search for a page, for the count.
	narrowest atomic.Pointer[probed]
}

// probed is a shortcut, and how many rows it names.
type probed struct {
	Shortcut
	size int
}

// Shortcut is an index that names some rows, among which are all that a filter matches.
type Shortcut struct {
	// Where holds for those rows, under the alias t.
	Where where.Modifier
	// Column is set if Where tests just this column.
	Column string
	// Entries is set if the index is a table of its own: it selects the entries there, whose EntryKey
	// is a row's RowKey. Unlike Where, that does not have to list them all first.
	Entries          where.Modifier
	EntryKey, RowKey string
	// Eager is true if the index lists all its entries before it gives the first.
	Eager bool
	// Exact is true if all the rows that it names pass the test that it was made for.
	Exact bool
	// Chronological is true if its entries are roughly in the order of their rows' age.
	Chronological bool
}

const (
	// firstScan is how many rows a sieve scans first, and growth how many times more each next time.
	firstScan, growth = 500, 8
	// maxProbe bounds the entries of an index that are counted.
	maxProbe = 200_000
	// slowFrom is the number of tests from which a statement takes its turn among the slow ones.
	slowFrom = 100_000
	// noLimit only keeps the database from merging a subquery into its query.
	noLimit = math.MaxInt32
)

// sifting is one search for rows in a range of a list.
type sifting[T any] struct {
	List[T]
	within   bounds
	backward bool
	want     int
	// onOrderKey are the shortcuts that narrow the range itself.
	onOrderKey []where.Modifier
	// anyRows is true if it does not matter which of the matches are found.
	anyRows bool
	// read runs a query for the list's rows, and returns how many it found, up to want.
	read func(rows *bun.SelectQuery, slow bool) (found int, err error)
}

// run calls read until its result is complete. That result always comes from one statement
// that either found all that is wanted or had no limit, so changes meanwhile cannot falsify it.
func (s sifting[T]) run(ctx context.Context) error {
	if known := s.Sieve.narrowest.Load(); known != nil && s.anyRows {
		return s.readNamed(ctx, *known)
	}
	all, err := s.Sieve.Shortcuts()
	if err != nil {
		return err
	}
	var shortcuts []Shortcut
	for _, shortcut := range all {
		if shortcut.Column == s.Order.Key {
			s.onOrderKey = append(s.onOrderKey, shortcut.Where)
		} else {
			shortcuts = append(shortcuts, shortcut)
		}
	}
	return s.sift(ctx, shortcuts)
}

func (s sifting[T]) sift(ctx context.Context, shortcuts []Shortcut) error {
	size, err := s.firstSize()
	if err != nil {
		return err
	}
	for first := true; size <= maxProbe; first = false {
		found, err := s.readFrom(ctx, s.scan(size), size)
		if err != nil || found >= s.want {
			return err
		}
		// So many rows would a scan take, if the matches are spread evenly.
		expected := int(min(noLimit, float64(s.want)*float64(size)/(float64(found)+0.5)))
		if first {
			if scanOn, err := s.scanBeatsIndexes(expected, shortcuts); err != nil {
				return err
			} else if scanOn {
				size = max(size*growth, 2*expected)
				continue
			}
		}
		if some := growth * s.want; s.anyRows && first && some < slowFrom && len(shortcuts) > 0 && expected > some/2 {
			if found, err := s.readFrom(ctx, s.named(shortcuts[0], some), some); err != nil || found >= s.want {
				return err
			}
		}
		if done, err := s.finishQuickly(ctx, size, shortcuts, min(expected, maxProbe)); done || err != nil {
			return err
		}
		if size *= growth; found > growth || expected > maxProbe {
			size = max(size, 2*expected)
		}
	}
	_, err = s.readFrom(ctx, s.scan(noLimit), noLimit)
	return err
}

// firstSize is larger than firstScan if a kept total says that a short scan will do.
func (s sifting[T]) firstSize() (int, error) {
	if s.Count == nil {
		return firstScan, nil
	}
	matches, err := s.Count()
	if err != nil {
		return 0, err
	}
	rows, err := s.Sieve.Rows()
	if enough := 2 * float64(s.want) * float64(rows) / float64(matches+1); enough < 2*growth*firstScan {
		return max(firstScan, int(enough)), err
	}
	return firstScan, err
}

// scanBeatsIndexes reports whether to scan the expected rows is as quick as to ask the indexes.
// An eager one takes about as long for each entry as a scan does for a row.
func (s sifting[T]) scanBeatsIndexes(expected int, shortcuts []Shortcut) (bool, error) {
	if expected <= growth*firstScan/2 {
		return true, nil
	}
	if 2*expected > maxProbe || slices.ContainsFunc(shortcuts, func(s Shortcut) bool { return !s.Eager }) {
		return false, nil
	}
	rows, err := s.Sieve.Rows()
	matches := float64(rows) * float64(s.want) / float64(expected)
	return float64(expected) <= matches, err
}

// finishQuickly reads rows that include every match: the range if it has fewer than scanned, or else
// the fewest that an index names, if those are fewer than most.
func (s sifting[T]) finishQuickly(
	ctx context.Context, scanned int, shortcuts []Shortcut, most int,
) (done bool, err error) {
	sizes, into := make([]int, 1+len(shortcuts)), make([]any, 1+len(shortcuts))
	q := s.DB.NewSelect()
	for i := range sizes {
		some := s.inOrder().ColumnExpr("1").Limit(int64(scanned))
		if into[i] = &sizes[i]; i > 0 {
			some = s.someEntries(shortcuts[i-1], most)
		}
		q = q.ColumnExpr("(SELECT count(*) FROM (?) AS probe)", some)
	}
	probe := func() error { return q.Scan(ctx, into...) }
	if err := s.inTurn(ctx, most*len(shortcuts) > slowFrom, probe); err != nil {
		return false, err
	}
	if sizes[0] < scanned {
		_, err := s.readFrom(ctx, s.scan(noLimit), sizes[0])
		return true, err
	}
	named := sizes[1:]
	if len(named) == 0 || slices.Min(named) >= most {
		return false, nil
	}
	narrowest := probed{shortcuts[slices.Index(named, slices.Min(named))], slices.Min(named)}
	if narrowest.size == 0 { // an index can take long to find nothing, so it is not asked again
		_, err := s.readFrom(ctx, s.scan(1).Where("FALSE"), 0)
		return true, err
	}
	s.Sieve.narrowest.Store(&narrowest)
	return true, s.readNamed(ctx, narrowest)
}

// readNamed reads all that a shortcut names. If nearly all of those match, it is quicker to sort them
// first, and test only the first few.
func (s sifting[T]) readNamed(ctx context.Context, p probed) error {
	if few := 2*s.want + DefaultSize; p.Exact && s.Sieve.Tests == 1 && !s.anyRows && few < p.size/growth {
		if found, err := s.readFrom(ctx, s.firstNamed(p.Shortcut, few), p.size); err != nil || found >= s.want {
			return err
		}
	}
	_, err := s.readFrom(ctx, s.named(p.Shortcut, noLimit), p.size)
	return err
}

// readFrom applies the list's filter to about so many rows.
func (s sifting[T]) readFrom(ctx context.Context, rows *bun.SelectQuery, size int) (found int, err error) {
	slow := size > slowFrom/max(1, s.Sieve.Tests)
	err = s.inTurn(ctx, slow, func() (err error) {
		found, err = s.read(s.Select().ModelTableExpr("(?) AS t", rows).Apply(s.within.apply), slow)
		return err
	})
	return found, err
}
