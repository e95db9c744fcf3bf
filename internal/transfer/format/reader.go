package format

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/roster/roster/internal/transfer/format/internal/scan"
	"github.com/roster/roster/internal/transfer/format/internal/spell"
)

// reader is one pass over a File.
type reader struct {
	*File
	in       *input // the one being read
	ctx      context.Context
	visit    func(Item) error
	counted  bool      // the pass moves Progress
	problems []Problem // of the item being read
	users    int       // emitted so far
	// wrappers and lists count the JSON objects around the users, and the lists of users in them.
	wrappers, lists int

	// What a survey is after.
	shown spell.Order
	seen  passwordSurvey

	// layouts are those of the latest objects, whose keys the next mostly repeats.
	layouts    []*keyLayout
	columnKeys map[string]string
}

func (r *reader) read() error {
	if r.source.read != nil {
		return r.source.read(r)
	}
	return r.eachObject(func(v scan.Value) error {
		if r.source.user != nil {
			return r.source.user(r, v)
		}
		return r.emitUser(r.user(v))
	})
}

// eachObject calls each for every row or JSON object of every input.
func (r *reader) eachObject(each func(scan.Value) error) error {
	for _, r.in = range r.inputs {
		read := r.readJSON
		if r.in.layout == inTable {
			read = r.readTable
		}
		if err := read(each); err != nil {
			return inFile(r.in.name, err)
		}
	}
	if r.wrappers > 0 && r.lists == 0 {
		return refuse(`the file has no "users" list; Keycloak writes it to REALM-users-0.json, ` +
			`and only from kc.sh export`)
	}
	return nil
}

// survey returns a reader for a pass of its own, whose items go nowhere. Its faults can be
// dropped too: the pass that asks meets them again, after it has reported what comes before them.
func (r *reader) survey() *reader {
	return &reader{File: r.File, in: r.in, ctx: r.ctx, visit: func(Item) error { return nil }}
}

// indexed returns what collect finds in a survey, which is made once for all passes.
func indexed[T any](r *reader, collect func(survey *reader) T) (T, error) {
	if r.index == nil {
		index := collect(r.survey())
		if err := r.ctx.Err(); err != nil {
			return index, err
		}
		r.index = index
	}
	return r.index.(T), nil
}

func (r *reader) scanner() *scan.Scanner {
	return scan.New(r.in.text(r.ctx, func(n int) {
		if r.counted {
			r.offset.Add(int64(n))
			r.progress.Add(int64(n))
		}
	}), r.options.MaxRecordSize)
}

// scanning runs read over the input's text.
func (r *reader) scanning(read func(*scan.Scanner) error) error {
	s := r.scanner()
	return scanned(s, read(s))
}

// advance moves Progress for an input that is not read from start to end.
func (r *reader) advance(row, rows, bytes int) {
	if r.counted {
		r.offset.Add(int64(bytes))
		r.progress.Store(int64(float64(row) / float64(max(row, rows, 1)) * float64(r.size)))
	}
}

// emit hands over an item with the problems found since the last one.
func (r *reader) emit(item Item) error {
	if err := r.ctx.Err(); err != nil {
		return err
	}
	item.File, item.Problems, r.problems = r.in.name, r.problems, nil
	return r.visit(item)
}

func (r *reader) emitFault(fault *scan.Error) error {
	r.fail(position(fault.Pos, ""), fault.Message)
	return r.emit(Item{})
}

func (r *reader) fail(at Position, message string) {
	if len(r.problems) < maxListed {
		r.problems = append(r.problems, Problem{r.in.name, at, message})
	}
}

func position(p scan.Pos, name string) Position { return Position{p.Line, p.Column, name} }

func at(v scan.Value) Position { return position(v.Pos, v.Key) }

// get returns the member whose name has the given [columnKey], however a table's header spells it.
func (r *reader) get(object scan.Value, key string) scan.Value {
	if item := r.member(object, key); item != nil {
		return *item
	}
	return scan.Value{}
}

// member is get for a caller who changes the value. It returns nil if there is none.
func (r *reader) member(object scan.Value, key string) *scan.Value {
	if r.columnKeys == nil || len(r.columnKeys) > 1000 {
		r.columnKeys = map[string]string{}
	}
	for i, item := range object.Items {
		known, ok := r.columnKeys[item.Key]
		if !ok {
			if known = columnKey(item.Key); len(item.Key) < 100 {
				r.columnKeys[item.Key] = known
			}
		}
		if known == key {
			return &object.Items[i]
		}
	}
	return nil
}

// time reads a time. At the first date that could have its day or its month first, it searches the
// whole file for dates that can only be read one way.
func (r *reader) time(text string) (time.Time, error) {
	zone := cmp.Or(r.options.Zone, time.UTC)
	t, reading, err := spell.Time(text, r.order, zone)
	if errors.Is(err, spell.ErrAmbiguous) && !r.datesSurveyed {
		r.datesSurveyed = true
		survey := r.survey()
		_ = survey.read()
		switch survey.shown {
		case spell.DayFirst:
			r.order = spell.DayFirst
			r.note("Dates were read with the day first, as some of them can only be.")
		case spell.MonthFirst:
			r.order = spell.MonthFirst
			r.note("Dates were read with the month first, as some of them can only be.")
		}
		return r.time(text)
	}
	r.shown |= reading.Shows
	if err == nil && reading.Zoneless && r.options.Zone == nil {
		r.note("Times without an offset were read as UTC. If they are local, set the time zone.")
	}
	if reading.Serial && r.in.book == nil {
		r.note("Dates of five digits were read as a spreadsheet's days since 1900.")
	} else if reading.Serial {
		t = t.In(zone).AddDate(0, 0, r.in.book.EpochShift).UTC()
	}
	return t, err
}
