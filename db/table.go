package db

import (
	"context"
	"database/sql"
	"errors"

	"github.com/uptrace/bun"

	"github.com/roster/roster/db/internal/bulk"
	"github.com/roster/roster/db/internal/engine"
	"github.com/roster/roster/db/internal/where"
)

// table is what the repository of any model can do. Every model's table has the alias t.
type table[T any] struct{ db *engine.Conn }

// newSelect starts a query for whole models.
func (r table[T]) newSelect() *bun.SelectQuery {
	return r.db.NewSelect().Model((*T)(nil)).Column(engine.Columns[T]()...).Apply(hideStaged[T])
}

// one returns the model that a query by some key finds, or nil.
func (r table[T]) one(ctx context.Context, q *bun.SelectQuery) (*T, error) {
	model := new(T)
	if err := q.Scan(r.db.Brief(ctx), model); err != nil {
		return nil, unlessMissing(err)
	}
	return model, nil
}

// all returns the models that a query finds.
func (r table[T]) all(ctx context.Context, q *bun.SelectQuery) (found []*T, err error) {
	err = q.Scan(ctx, &found)
	return found, err
}

// Insert stores any number of models.
func (r table[T]) Insert(ctx context.Context, models ...*T) error {
	return bulk.Insert(ctx, r.db, models)
}

// Update stores the named columns of a model.
func (r table[T]) Update(ctx context.Context, model *T, columns ...string) error {
	return exec(ctx, r.db.NewUpdate().Model(model).Column(columns...).WherePK().Returning("NULL"))
}

// Delete removes a model, and reports whether it was still there.
func (r table[T]) Delete(ctx context.Context, model *T) (bool, error) {
	n, err := affected(ctx, r.db.NewDelete().Model(model).WherePK())
	return n > 0, err
}

// idTable is a table whose models have an id.
type idTable[T any] struct{ table[T] }

func withIDs[T any](db *engine.Conn) idTable[T] { return idTable[T]{table[T]{db}} }

// ByID returns the model with the id.
func (r idTable[T]) ByID(ctx context.Context, id string) (*T, error) {
	return r.one(ctx, r.newSelect().Where("id = ?", id))
}

// ByIDs returns the models that have one of the ids, in no order.
func (r idTable[T]) ByIDs(ctx context.Context, ids []string) ([]*T, error) {
	return r.all(ctx, r.newSelect().Apply(where.In("id", ids)))
}

// Lock is ByID, and keeps other transactions from changing the row until this one ends.
func (r idTable[T]) Lock(ctx context.Context, id string) (*T, error) {
	return r.one(ctx, r.newSelect().Where("id = ?", id).Apply(r.db.ForUpdate))
}

// unlessMissing drops the error of a lookup that found nothing. No row has a key that
// cannot be stored.
func unlessMissing(err error) error {
	if errors.Is(err, sql.ErrNoRows) || engine.IsUnstorable(err) {
		return nil
	}
	return err
}

func count(ctx context.Context, q *bun.SelectQuery) (int, error) {
	n, err := q.Count(ctx)
	return int(n), err
}

type write = engine.Write

// exec runs writes whose results are not needed: see [engine.Deferred].
func exec(ctx context.Context, writes ...write) error {
	for _, q := range writes {
		if _, err := q.Exec(engine.Deferred(ctx)); err != nil {
			return err
		}
	}
	return nil
}

// affected runs a write, and returns how many rows it changed.
func affected(ctx context.Context, q write) (int, error) {
	result, err := q.Exec(ctx)
	if err != nil {
		return 0, err
	}
	n, err := result.RowsAffected()
	return int(n), err
}
