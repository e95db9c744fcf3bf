// Prints, one a line, what would break a client of an older schema in a newer
// one. The arguments are their two files.
// @ts-check
import { readFileSync } from "node:fs";
import {
  astFromValue, buildSchema, DangerousChangeType, findBreakingChanges, findDangerousChanges, isInputObjectType, print,
} from "graphql";

const [older, newer] = process.argv.slice(2).map((path) => buildSchema(readFileSync(path, "utf8")));

/**
 * graphql-js compares the defaults of arguments, but not those of input fields.
 * @param {import("graphql").GraphQLSchema} schema
 * @returns {Map<string, string>}
 */
function inputDefaults(schema) {
  const defaults = new Map();
  for (const type of Object.values(schema.getTypeMap()).filter(isInputObjectType)) {
    for (const field of Object.values(type.getFields())) {
      const value = astFromValue(field.defaultValue, field.type);
      if (value) defaults.set(`${type.name}.${field.name}`, print(value));
    }
  }
  return defaults;
}

const changedDefaults = findDangerousChanges(older, newer).filter(({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE);
for (const { description } of [...findBreakingChanges(older, newer), ...changedDefaults]) console.log(description);

const present = inputDefaults(newer);
for (const [field, value] of inputDefaults(older)) {
  if (present.get(field) !== value) console.log(`${field} no longer defaults to ${value}.`);
}
