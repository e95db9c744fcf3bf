package format

import (
	"context"
	"strings"

	"github.com/roster/roster/internal/transfer/format/internal/scan"
)

// Lines returns each record as a line of a JSONL export, and so without its password or hash.
func Lines(records []*Record) ([]string, error) {
	var text strings.Builder
	w, err := NewWriter(&text, JSONL, WriteOptions{})
	if err != nil {
		return nil, err
	}
	for _, record := range records {
		if err := w.User(record); err != nil {
			return nil, err
		}
	}
	err = w.Flush()
	return strings.Split(text.String(), "\n")[:len(records)], err
}

// ReadLines is the reverse of [Lines].
func ReadLines(ctx context.Context, lines []string) (items []Item, _ error) {
	r := &reader{File: &File{source: sourceNamed(JSONL)}, in: &input{}, ctx: ctx, visit: func(item Item) error {
		items = append(items, item)
		return nil
	}}
	// They were within the limit in their own file, and may have grown since.
	s := scan.New(strings.NewReader(strings.Join(lines, "\n")), 100*MaxRecordSize)
	for range lines {
		value, err := s.Value()
		if err == nil {
			err = r.rosterLine(value)
		}
		if err != nil {
			return nil, err
		}
	}
	return items, nil
}
