package db

import (
	"encoding/json"
	"fmt"
)

// JSON is the text of a JSON object.
type JSON string

// EmptyJSON is the object with nothing in it.
const EmptyJSON JSON = "{}"

// List is stored as a JSON array of strings.
type List[T ~string] []T

func (l List[T]) stored() string {
	if len(l) == 0 {
		return "[]"
	}
	encoded, _ := json.Marshal([]T(l)) // strings always encode
	return string(encoded)
}

// Scan implements sql.Scanner.
func (l *List[T]) Scan(src any) error {
	encoded, ok := src.(string)
	switch {
	case !ok:
		return fmt.Errorf("a list is stored as %T, not as text", src)
	case encoded == "[]":
		*l = List[T]{}
		return nil
	}
	return json.Unmarshal([]byte(encoded), (*[]T)(l))
}

// Owned is embedded in the models that belong to a user and have an id.
type Owned struct {
	ID     string `bun:"id,pk"`
	UserID string
}

// Owner returns the id of the user that the object belongs to.
func (o Owned) Owner() string { return o.UserID }

// IsNode marks the object as one that the API's node field can fetch.
func (Owned) IsNode() {}
