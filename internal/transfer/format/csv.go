package format

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/roster/roster/internal/transfer/format/internal/scan"
)

// headerSearch is how many rows may come before the header.
const headerSearch = 50

// header is a row that names columns, a username or an email among them.
type header struct {
	separator    byte
	line         int
	names        []string // up to the last that is not empty
	columns      []*column
	clash        int
	known, named int
}

// findHeader tries each separator on the first rows. The first row that could be a header is it,
// unless a later one is both wider and better known: then the first was a title.
func (r *reader) findHeader() (best header, err error) {
	var fault error
	for _, separator := range []byte(",;\t|") {
		s := r.scanner(r.ctx, false)
		for range headerSearch {
			row, err := s.Row(separator, nil)
			if syntax, ok := errors.AsType[*scan.Error](err); ok && syntax.Final && fault == nil {
				fault = err
			}
			if row == nil {
				break
			}
			h := newHeader(separator, row)
			if h.known > best.known && h.named > best.named || h.known > 0 && h.line < best.line && h.known >= best.known {
				best = h
			}
		}
		if s.Err() != nil {
			return best, s.Err()
		}
	}
	switch {
	case best.known == 0 && fault != nil:
		return best, fault
	case best.known == 0:
		return best, Problem{Position{Line: 1, Column: 1}, fmt.Sprintf("no header names a username or an email column in the first %d rows; "+
			"add a row such as username,email,password above the users, or set the format if this is not CSV", headerSearch)}
	case best.clash > 0:
		return best, Problem{Position{best.line, best.clash + 1, best.names[best.clash]}, givenTwice}
	}
	return best, nil
}

func newHeader(separator byte, row []scan.Cell) header {
	h := header{separator: separator, line: row[0].Line}
	for _, cell := range row[:width(row)] {
		h.names = append(h.names, strings.Join(strings.Fields(cell.Text), " "))
	}
	h.columns, h.clash = match(h.names)
	if !slices.Contains(h.columns, columnsByName["username"]) && !slices.Contains(h.columns, columnsByName["email"]) {
		return header{}
	}
	for i, name := range h.names {
		if name != "" {
			h.named++
		}
		if h.columns[i] != nil {
			h.known++
		}
	}
	return h
}

// width is the number of cells up to the last that is not empty.
func width(row []scan.Cell) int {
	n := len(row)
	for n > 0 && strings.TrimSpace(row[n-1].Text) == "" {
		n--
	}
	return n
}

func (r *reader) readCSV(s *scan.Scanner) error {
	h, err := r.findHeader()
	if err != nil {
		return err
	}
	if h.line > 1 {
		r.note(fmt.Sprintf("The header is on line %d; what is above it was left out.", h.line))
	}
	for i, name := range h.names {
		if name == "" {
			r.ignore(fmt.Sprintf("column %d", i+1))
		} else if h.columns[i] == nil {
			r.ignore(name)
		}
	}
	var row []scan.Cell
	values := make([]scan.Value, len(h.names))
	for {
		row, err = s.Row(h.separator, row)
		fault, faulty := errors.AsType[*scan.Error](err)
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case faulty && fault.Final:
			return fault
		case row[0].Line <= h.line || width(row) == 0 || len(row) == 1 && row[0].Text == "```":
			continue
		case faulty:
			err = r.emitFault(fault)
		default:
			err = r.csvRow(h, row, values)
		}
		if err != nil {
			return err
		}
	}
}

func (r *reader) csvRow(h header, row []scan.Cell, values []scan.Value) error {
	if column, message := h.misfit(row); message != "" {
		return r.emitFault(&scan.Error{Pos: scan.Pos{Line: row[0].Line, Column: column}, Message: message})
	}
	for i, c := range h.columns {
		cell := row[i]
		v := scan.Value{Pos: cell.Pos, Kind: scan.String, Key: h.names[i], Text: unguard(strings.TrimSpace(cell.Text))}
		switch {
		case c == nil:
		case c.name == "password":
			v.Text = r.csvPassword(row, i, at(v))
		case (c.name == "externalId" || c.name == "authentikId") && rounded.MatchString(v.Text):
			r.fail(at(v), "a spreadsheet has rounded this id to a number like 1.23E+17; export it again with the column as text")
		}
		values[i] = v
	}
	return r.emitUser(r.record(row[0].Pos, values, h.columns))
}

var (
	rounded    = regexp.MustCompile(`^\d[.,]\d+E\+\d\d$`)
	totalLabel = regexp.MustCompile(`(?i)^(grand |sub)?(totals?|sum|summe|gesamt):?$`)
	unit       = regexp.MustCompile(`^(\(.*\)|\[[^"]+\]|-+)$`)
)

// misfit says why a row is not a user under this header, and at which column.
func (h header) misfit(row []scan.Cell) (int, string) {
	filled, want := width(row), len(h.names)
	if filled > want {
		return want + 1, fmt.Sprintf("this row has %d cells and the header has %d; put quotes around a cell that holds %q", filled, want, h.separator)
	}
	if len(row) < want {
		return len(row) + 1, fmt.Sprintf("this row has too few cells, %d where the header has %d; add the empty ones, or remove the row", len(row), want)
	}
	// These would otherwise become users named "Total", "(text)" or "username".
	totals, units, repeated := true, true, true
	labels := 0
	for i, cell := range row[:want] {
		text := strings.TrimSpace(cell.Text)
		repeated = repeated && text == h.names[i]
		units = units && (text == "" || unit.MatchString(text))
		if totals && strings.Trim(text, "0123456789.,- ") != "" {
			labels++
			totals = totalLabel.MatchString(text)
		}
	}
	switch {
	case repeated:
		return 1, "this row repeats the header; remove it"
	case units:
		return 1, "this looks like a row of units or a rule, not a user; remove it"
	case totals && labels == 1 && want > 1:
		return 1, "this looks like a row of totals, not a user; remove it, or give that user an email"
	}
	return 0, ""
}

// csvPassword keeps a quoted password as it is. Space around a bare one is padding if the row has
// other padding, and otherwise could be either.
func (r *reader) csvPassword(row []scan.Cell, i int, where Position) string {
	text := strings.TrimSpace(row[i].Text)
	if text == "" {
		return ""
	}
	if row[i].Quoted || text == row[i].Text {
		return row[i].Text
	}
	if !slices.ContainsFunc(row, func(c scan.Cell) bool { return c.Column != i+1 && c.Text != strings.TrimSpace(c.Text) }) {
		r.fail(where, "this password starts or ends with a space; remove the space, or put the password in quotes to keep it")
	}
	return text
}
