package format

import (
	"bytes"
	"encoding/json"
	"strconv"
	"time"

	"github.com/roster/roster/internal/transfer/format/internal/scan"
)

// encode is the reverse of decode. Only metadata that is not JSON makes it fail.
func encode(source any) (scan.Value, error) {
	raw, isJSON := source.(*json.RawMessage)
	if !isJSON || len(*raw) == 0 {
		return encodeValue(source), nil
	}
	// Metadata is opaque, so it is only made compact, to fit on one line.
	var compact bytes.Buffer
	err := json.Compact(&compact, *raw)
	return scan.Value{Kind: scan.Literal, Text: compact.String()}, err
}

func encodeValue(source any) scan.Value {
	var text string
	switch p := source.(type) {
	case *string:
		text = *p
	case *time.Time:
		if !p.IsZero() {
			text = p.UTC().Format(time.RFC3339Nano)
		}
	case *int64: // in a string, as the API's BigInt is, since JavaScript would round it
		text = strconv.FormatInt(*p, 10)
	case *int:
		return scan.Value{Kind: scan.Literal, Text: strconv.Itoa(*p)}
	case *bool:
		return scan.Value{Kind: scan.Literal, Text: strconv.FormatBool(*p)}
	case part:
		return encodePart(p)
	case *[]string:
		return encodeList(*p)
	case *[]Identity:
		return encodeList(*p)
	case *[]Group:
		return encodeList(*p)
	case *[]Subdomain:
		return encodeList(*p)
	case *[]Wallet:
		return encodeList(*p)
	case *[]Entry:
		return encodeList(*p)
	}
	if text == "" {
		return scan.Value{Kind: scan.Null}
	}
	return scan.Value{Kind: scan.String, Text: text}
}

func encodeList[T any](list []T) scan.Value {
	v := scan.Value{Kind: scan.Array}
	for i := range list {
		v.Items = append(v.Items, encodeValue(&list[i]))
	}
	return v
}

// encodePart leaves out the members that are empty or false.
func encodePart(p part) scan.Value {
	v := scan.Value{Kind: scan.Object}
	_, members := p.members()
	for _, m := range members {
		if item := encodeValue(m.value); item.Kind != scan.Null && (item.Kind != scan.Literal || item.Text != "false") {
			item.Key = m.name
			v.Items = append(v.Items, item)
		}
	}
	return v
}
