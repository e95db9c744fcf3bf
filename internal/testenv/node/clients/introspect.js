// Sends the fullest introspection query that graphql-js makes to the endpoint
// given as the argument, and prints the schema that it builds from the answer.
// @ts-check
import { assertValidSchema, buildClientSchema, getIntrospectionQuery, printSchema } from "graphql";

const query = getIntrospectionQuery({
  descriptions: true,
  specifiedByUrl: true,
  directiveIsRepeatable: true,
  schemaDescription: true,
  inputValueDeprecation: true,
  oneOf: true,
});
const response = await fetch(process.argv[2], {
  method: "POST",
  headers: { "Content-Type": "application/json" },
  body: JSON.stringify({ query }),
});
const { data, errors } = /** @type {{ data: import("graphql").IntrospectionQuery, errors?: unknown }} */ (await response.json());
if (errors) throw new Error(JSON.stringify(errors));
const schema = buildClientSchema(data);
assertValidSchema(schema);
console.log(printSchema(schema));
