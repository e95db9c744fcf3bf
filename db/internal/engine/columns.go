package engine

import (
	"context"
	"database/sql/driver"
	"fmt"
	"reflect"
	"sync"
	"time"

	"github.com/uptrace/bun"
	"github.com/uptrace/bun/dialect/sqlitedialect"
	"github.com/uptrace/bun/schema"
)

var (
	tables   = sqlitedialect.New().Tables() // the names are the same in any dialect
	readable sync.Map
)

// Table returns Bun's description of a model.
func Table[T any]() *schema.Table { return tables.Get(reflect.TypeFor[T]()) }

// Columns returns the columns that are read into a model: all but those tagged
// db:"derived", which only indexes and filters need.
func Columns[T any]() []string {
	if names, ok := readable.Load(reflect.TypeFor[T]()); ok {
		return names.([]string)
	}
	var names []string
	for _, f := range Table[T]().Fields {
		if f.StructField.Tag.Get("db") != "derived" {
			names = append(names, f.Name)
		}
	}
	readable.Store(reflect.TypeFor[T](), names)
	return names
}

// StoredValue returns a model's field as nil, a string, an int64, a bool or a time in
// UTC. Two of them are equal if the database would hold the same.
func StoredValue[T any](model *T, f *schema.Field) any {
	v := reflect.Indirect(reflect.ValueOf(model).Elem().FieldByIndex(f.Index))
	switch v.Kind() {
	case reflect.Invalid:
		return nil
	case reflect.String:
		return v.String()
	case reflect.Bool:
		return v.Bool()
	case reflect.Int, reflect.Int64:
		return v.Int()
	}
	switch value := v.Interface().(type) {
	case time.Time:
		return value.UTC().Truncate(time.Microsecond)
	case driver.Valuer:
		if stored, err := value.Value(); err == nil {
			return stored
		}
	}
	panic(fmt.Sprintf("the column %s has the type %s, which cannot be stored", f.Name, v.Type()))
}

// StoredValues is [StoredValue] for several fields.
func StoredValues[T any](model *T, fields []*schema.Field) []any {
	values := make([]any, len(fields))
	for i, f := range fields {
		values[i] = StoredValue(model, f)
	}
	return values
}

// Map returns the rows of a query that selects a key and a value.
func Map[K comparable, V any](ctx context.Context, q *bun.SelectQuery) (map[K]V, error) {
	var keys []K
	var values []V
	if err := q.Scan(ctx, &keys, &values); err != nil {
		return nil, err
	}
	byKey := make(map[K]V, len(keys))
	for i, key := range keys {
		byKey[key] = values[i]
	}
	return byKey, nil
}

// StorableTime reports whether both databases can hold and compare the time.
func StorableTime(t time.Time) bool {
	year := t.UTC().Year()
	return year >= 1 && year <= 9999
}
