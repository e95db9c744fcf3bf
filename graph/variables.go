package graph

import (
	"encoding/json"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
	"github.com/vektah/gqlparser/v2/validator"

	"github.com/roster/roster/internal/fault"
	"github.com/roster/roster/internal/text"
)

// coerceVariables checks the variables against their types and fills in defaults.
func coerceVariables(schema *ast.Schema, op *ast.OperationDefinition, given map[string]any) (map[string]any, *fault.Error) {
	if len(op.VariableDefinitions) == 0 {
		return nil, nil
	}
	for _, def := range op.VariableDefinitions {
		if err := checkVariable(schema, def.Variable, def.Type.Name(), given[def.Variable]); err != nil {
			return nil, err
		}
	}
	variables, err := validator.VariableValues(schema, op, given)
	if err != nil {
		reason := gqlerror.WrapIfUnwrapped(err)
		return nil, fault.Input(lastName(reason.Path), "%s: %s.", reason.Path, reason.Message)
	}
	return variables, nil
}

// checkVariable refuses what gqlparser lets through: NUL, an enum value in
// another case, and a number in place of a string.
func checkVariable(schema *ast.Schema, field, typeName string, value any) *fault.Error {
	def := schema.Types[typeName] // nil inside a JSON value
	switch v := value.(type) {
	case []any:
		for _, item := range v {
			if err := checkVariable(schema, field, typeName, item); err != nil {
				return err
			}
		}
	case map[string]any:
		for key, item := range v {
			if err := checkVariable(schema, field, "", key); err != nil {
				return err
			}
			itemField, itemType := field, ""
			if def != nil && def.Fields.ForName(key) != nil {
				itemField, itemType = key, def.Fields.ForName(key).Type.Name()
			}
			if err := checkVariable(schema, itemField, itemType, item); err != nil {
				return err
			}
		}
	case string:
		if def != nil && def.Kind == ast.Enum && def.EnumValues.ForName(v) == nil {
			return fault.Input(field, "%s must be a value of %s, in capitals.", field, typeName)
		}
		return fault.As(text.Check(field, v))
	case json.Number:
		if typeName == "String" || (def != nil && def.Kind == ast.Enum) {
			return fault.Input(field, "%s must be a %s, not a number.", field, typeName)
		}
	}
	return nil
}

func lastName(path ast.Path) string {
	for i := len(path) - 1; i >= 0; i-- {
		if name, ok := path[i].(ast.PathName); ok {
			return string(name)
		}
	}
	return ""
}
