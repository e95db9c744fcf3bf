package db

import "strings"

// clause is a piece of SQL with a value for each of its ? placeholders.
type clause struct {
	sql  string
	args []any
	// reusable marks a statement that runs often and whose best plan does not
	// depend on its values, so that it is worth preparing.
	reusable bool
}

func raw(sql string, args ...any) clause { return clause{sql: sql, args: args} }

func reusable(sql string, args ...any) clause { return clause{sql: sql, args: args, reusable: true} }

// wrap puts SQL around c; the args belong to the suffix.
func (c clause) wrap(prefix, suffix string, args ...any) clause {
	return clause{prefix + c.sql + suffix, append(c.args[:len(c.args):len(c.args)], args...), c.reusable}
}

// all holds when every part does. It is reusable if they all are.
func all(parts ...clause) clause { return join(" AND ", "TRUE", parts) }

// anyOf holds when some part does.
func anyOf(parts ...clause) clause { return join(" OR ", "FALSE", parts) }

func join(operator, empty string, parts []clause) clause {
	switch len(parts) {
	case 0:
		return reusable(empty)
	case 1:
		return parts[0]
	}
	joined := clause{reusable: true}
	sqls := make([]string, len(parts))
	for i, p := range parts {
		sqls[i] = p.sql
		joined.args = append(joined.args, p.args...)
		joined.reusable = joined.reusable && p.reusable
	}
	joined.sql = "(" + strings.Join(sqls, operator) + ")"
	return joined
}

// in holds when the column has one of the values.
func in[T any](column string, values []T) clause {
	if len(values) == 0 {
		return raw("FALSE")
	}
	args := make([]any, len(values))
	for i, v := range values {
		args[i] = v
	}
	return raw(column+" IN (?"+strings.Repeat(", ?", len(values)-1)+")", args...)
}
