package scan

import (
	"bytes"
	"encoding/json"
	"io"
	"strings"
)

// Kind is the type of a Value.
type Kind uint8

// The zero Value is Missing.
const (
	Missing Kind = iota
	Null
	Literal // a number, true or false
	String
	Array
	Object
)

// Value is a JSON value.
type Value struct {
	Pos
	Kind  Kind
	Key   string // its name in the enclosing object
	Text  string // of a String or a Literal; it may hold invalid UTF-8
	Items []Value
}

// Get returns an object's member, or a Missing value.
func (v Value) Get(key string) Value {
	for i := range v.Items {
		if v.Items[i].Key == key {
			return v.Items[i]
		}
	}
	return Value{}
}

// Has reports whether the object has any of the keys.
func (v Value) Has(keys ...string) bool {
	for _, key := range keys {
		if v.Get(key).Kind != Missing {
			return true
		}
	}
	return false
}

// Embedded parses the JSON that a string holds, and places all of it at the string's position.
func (v Value) Embedded() (Value, bool) {
	s := &Scanner{buf: []byte(v.Text), err: io.EOF, limit: max(len(v.Text), 1<<20)}
	inner, err := s.Value()
	if err != nil || s.Peek() != eof {
		return Value{}, false
	}
	inner.Key = v.Key
	inner.place(v.Pos)
	return inner, true
}

func (v *Value) place(at Pos) {
	v.Pos = at
	for i := range v.Items {
		v.Items[i].place(at)
	}
}

// AppendJSON appends the value as compact JSON, with its numbers and its order of keys unchanged.
func (v Value) AppendJSON(b []byte) []byte {
	switch v.Kind {
	case Literal:
		return append(b, v.Text...)
	case String:
		return AppendString(b, v.Text)
	case Array, Object:
		brackets := "[]"
		if v.Kind == Object {
			brackets = "{}"
		}
		b = append(b, brackets[0])
		for i, item := range v.Items {
			if i > 0 {
				b = append(b, ',')
			}
			if v.Kind == Object {
				b = append(AppendString(b, item.Key), ':')
			}
			b = item.AppendJSON(b)
		}
		return append(b, brackets[1])
	}
	return append(b, "null"...)
}

// AppendString appends text as a JSON string.
func AppendString(b []byte, text string) []byte {
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r == '"' || r == '\\' || r >= 0x2028 }) {
		return append(append(append(b, '"'), text...), '"')
	}
	out := bytes.NewBuffer(b)
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // a string always encodes
	return out.Bytes()[:out.Len()-len("\n")]
}
