// Runs graphql-http's audit suite against the URL given as the argument, and
// prints the results as JSON.
// @ts-check
import { serverAudits } from "graphql-http";

/** @type {{ name: string, status: string, reason: string }[]} */
const results = [];
for (const audit of serverAudits({ url: process.argv[2] })) {
  const result = await audit.fn();
  results.push({ name: result.name, status: result.status, reason: result.status === "ok" ? "" : result.reason });
}
console.log(JSON.stringify(results));
