package format

import (
	"bufio"
	"encoding/csv"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/roster/roster/internal/transfer/format/internal/scan"
)

// WriteOptions say what an export holds.
type WriteOptions struct {
	// Hashes includes password hashes. A clear password is never written.
	Hashes bool
	// BOM starts a CSV file with the byte-order mark by which Excel knows UTF-8.
	BOM bool
}

// Writer streams an export. Call Flush at the end.
type Writer struct {
	out     *bufio.Writer
	csv     *csv.Writer // nil for JSONL
	columns []column
	line    []byte
	row     []string
}

// NewWriter starts an export in the format CSV or JSONL.
func NewWriter(w io.Writer, format string, options WriteOptions) (*Writer, error) {
	if format != CSV && format != JSONL {
		return nil, refuse("the format %q cannot be written; use csv or jsonl", format)
	}
	x := &Writer{out: bufio.NewWriterSize(w, 64<<10)}
	x.columns = slices.DeleteFunc(slices.Clone(columns), func(c column) bool {
		return c.field == nil || c.name == "password" || c.name == "passwordHash" && !options.Hashes ||
			format == CSV && slices.Contains(notInCSV, c.name)
	})
	if format == JSONL {
		return x, nil
	}
	if options.BOM {
		_, _ = x.out.WriteString("\ufeff") // Flush reports a failure
	}
	x.csv = csv.NewWriter(x.out)
	for _, c := range x.columns {
		x.row = append(x.row, c.name)
	}
	return x, x.csv.Write(x.row)
}

// User writes a user. A field that is not Set is left out of JSONL, and is an empty cell in CSV.
func (w *Writer) User(u *Record) error {
	object := scan.Value{Kind: scan.Object, Items: make([]scan.Value, 0, len(w.columns))}
	for i, c := range w.columns {
		var v scan.Value
		if _, set := c.field(u).state(); set {
			var err error
			if v, err = encode(c.field(u).target()); err != nil {
				return fmt.Errorf("the %s of user %s: %w", c.name, u.ID.Value, err)
			}
			v.Key = c.name
			object.Items = append(object.Items, v)
		}
		if w.csv != nil {
			w.row[i] = guard(cell(v))
		}
	}
	if w.csv != nil {
		return w.csv.Write(w.row)
	}
	return w.writeLine(object)
}

// Group writes a group by itself, so that one without members is not lost. It does nothing in CSV.
func (w *Writer) Group(g Group) error {
	if w.csv != nil {
		return nil
	}
	v := encodePart(&g)
	v.Key = "group"
	return w.writeLine(scan.Value{Kind: scan.Object, Items: []scan.Value{v}})
}

// Flush writes what is buffered.
func (w *Writer) Flush() error {
	if w.csv != nil {
		w.csv.Flush()
	}
	return w.out.Flush()
}

func (w *Writer) writeLine(v scan.Value) error {
	w.line = append(v.AppendJSON(w.line[:0]), '\n')
	_, err := w.out.Write(w.line)
	return err
}

// cell renders a value for CSV. A list is a;b where that reads back the same, and JSON otherwise.
func cell(v scan.Value) string {
	if v.Kind == scan.Array {
		names, plain := make([]string, len(v.Items)), true
		for i, item := range v.Items {
			if item.Has("name") {
				item = item.Get("name")
			} else if item.Kind == scan.Object {
				item.Items = []scan.Value{item.Get("provider"), item.Get("subject")}
			}
			v.Items[i], names[i] = item, item.Text
			plain = plain && item.Kind == scan.String && !risky(item.Text) &&
				item.Text == strings.TrimSpace(item.Text) && !strings.ContainsAny(item.Text, separators+"[")
		}
		if plain {
			return strings.Join(names, ";")
		}
		return string(v.AppendJSON(nil))
	}
	return v.Text
}

// risky reports whether a spreadsheet could run text as a formula (OWASP, "CSV Injection"), or
// whether the text looks like one that was guarded.
func risky(text string) bool {
	first, _ := utf8.DecodeRuneInString(strings.TrimLeft(text, "'"))
	return strings.ContainsRune("=+-@＝＋－＠", first) || unicode.IsSpace(first)
}

// guard keeps a cell as text by an apostrophe, which unguard takes off again.
func guard(text string) string {
	if text = strings.TrimRightFunc(text, unicode.IsSpace); risky(text) {
		return "'" + text
	}
	return text
}

func unguard(text string) string {
	if strings.HasPrefix(text, "'") && risky(text) {
		return text[1:]
	}
	return text
}
