package scan

import (
	"encoding/csv"
	"encoding/json"
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"
)

func decode(text string) (v any) {
	d := json.NewDecoder(strings.NewReader(text))
	d.UseNumber()
	if d.Decode(&v) != nil {
		return "invalid"
	}
	return v
}

func FuzzJSONAgreesWithTheStandardLibrary(f *testing.F) {
	f.Add(`{"a":[1,-2.5e3,true,null,"\u00e9\ud83d\ude00\\\""],"b":{}}`)
	f.Add("[\n {\"a\":x},\n {\"b\":1}\n]\n{\"c\":\n{}")
	f.Fuzz(func(t *testing.T, text string) {
		v, ok := Value{Text: text}.Embedded()
		if json.Valid([]byte(text)) && utf8.ValidString(text) && strings.Count(text, "[")+strings.Count(text, "{") < maxDepth {
			if got := string(v.AppendJSON(nil)); !ok || !reflect.DeepEqual(decode(text), decode(got)) {
				t.Fatalf("read as %s", got)
			}
		}
		// Reading on after faults must move forward.
		s, steps := New(iotest.OneByteReader(strings.NewReader(text)), 1000), 0
		_ = s.Records(s.Peek() == '[', func() error {
			if steps++; steps > len(text)+1 {
				t.Fatal("reading does not end")
			}
			_, err := s.Value()
			return err
		}, func(*Error) error { return nil })
	})
}

func FuzzCSVAgreesWithTheStandardLibrary(f *testing.F) {
	f.Add("a, b ,\"c,\"\"d\n\"\n\n,\n\"x\"y,\"open")
	f.Add("a,\"b\"\nc")
	f.Fuzz(func(t *testing.T, text string) {
		var got [][]string
		for s := New(iotest.OneByteReader(strings.NewReader(text)), 1<<20); ; {
			row, err := s.Row(',', nil)
			if fault, ok := errors.AsType[*Error](err); err != nil && (!ok || fault.Final) {
				break
			}
			var cells []string
			for _, cell := range row {
				cells = append(cells, cell.Text)
			}
			if len(row) > 1 || row[0].Quoted || row[0].Text != "" {
				got = append(got, cells)
			}
		}
		reference := csv.NewReader(strings.NewReader(text))
		reference.FieldsPerRecord = -1
		// A lone CR ends a line here and not there.
		if want, err := reference.ReadAll(); err == nil && len(text) < maxCells && !strings.Contains(text, "\r") && !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("read as %q, want %q", got, want)
		}
	})
}
