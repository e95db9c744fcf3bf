package format

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/roster/roster/internal/transfer/format/internal/scan"
	"github.com/roster/roster/internal/transfer/format/internal/spell"
)

// reader is one pass over a File.
type reader struct {
	*File
	ctx      context.Context
	visit    func(Item) error
	counted  bool      // the pass moves Progress
	problems []Problem // of the item being read
	shown    spell.Order
	// keys and keyColumns remember the last JSON object's keys, which the next mostly repeats.
	keys       []string
	keyColumns []*column
	keyClash   int
}

func (r *reader) read() error {
	switch r.Format() {
	case CSV:
		return r.scanning(r.readCSV)
	case LNbits:
		return r.readLNbits()
	case Django:
		return r.readDjango()
	case Keycloak:
		return r.readJSON(r.keycloakUser)
	case Auth0:
		return r.readJSON(r.auth0User)
	case MCPHub:
		return r.readJSON(r.mcphubUser)
	}
	return r.readJSON(r.rosterLine)
}

// scanning runs read over the text and turns what stopped it into the error of the pass.
func (r *reader) scanning(read func(*scan.Scanner) error) error {
	s := r.scanner(r.ctx, r.counted)
	err := read(s)
	if s.Err() != nil {
		return s.Err()
	}
	if fault, ok := errors.AsType[*scan.Error](err); ok {
		return Problem{position(fault.Pos, ""), fault.Message}
	}
	return err
}

// emit hands over an item with the problems found since the last one.
func (r *reader) emit(item Item) error {
	if err := r.ctx.Err(); err != nil {
		return err
	}
	item.Problems, r.problems = r.problems, nil
	return r.visit(item)
}

func (r *reader) emitFault(fault *scan.Error) error {
	r.fail(position(fault.Pos, ""), fault.Message)
	return r.emit(Item{})
}

func (r *reader) fail(at Position, message string) {
	if len(r.problems) < maxListed {
		r.problems = append(r.problems, Problem{at, message})
	}
}

func position(p scan.Pos, name string) Position { return Position{p.Line, p.Column, name} }

func at(v scan.Value) Position { return position(v.Pos, v.Key) }

// maxListed bounds the ignored names and the notes of a file, and the problems of one item.
const maxListed = 100

func (f *File) note(sentence string) { f.notes = remember(f.notes, sentence) }

func (f *File) ignore(name string) {
	if !slices.Contains(f.ignored, name) {
		f.ignored = remember(f.ignored, printable(name))
	}
}

func remember(list []string, s string) []string {
	if len(list) == maxListed || slices.Contains(list, s) {
		return list
	}
	return append(list, s)
}

// printable makes a name from the file safe for a terminal, and short.
func printable(name string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsPrint(r) {
			return unicode.ReplacementChar
		}
		return r
	}, name[:min(len(name), 80)])
}

// time reads a time. At the first date that could have its day or its month first, it searches the
// whole file for dates that can only be read one way.
func (r *reader) time(text string) (time.Time, error) {
	zone := cmp.Or(r.options.Zone, time.UTC)
	t, reading, err := spell.Time(text, r.order, zone)
	if errors.Is(err, spell.ErrAmbiguous) && !r.surveyed {
		r.surveyed = true
		survey := &reader{File: r.File, ctx: r.ctx, visit: func(Item) error { return nil }}
		_ = survey.read() // this pass meets the same fault itself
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
	if reading.Serial {
		r.note("Dates of five digits were read as a spreadsheet's days since 1900.")
	}
	return t, err
}
