// Sends a query and a mutation twice each through Apollo's persisted-queries
// link, and prints the requests and results as JSON. The arguments are the
// endpoint, a token, and the method for hashed queries.
// @ts-check
import { createHash } from "node:crypto";
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { PersistedQueryLink } from "@apollo/client/link/persisted-queries";

const [uri, token, method] = process.argv.slice(2);
/** @type {string[]} */
const requests = [];
const persisted = new PersistedQueryLink({
  sha256: (query) => createHash("sha256").update(query).digest("hex"),
  useGETForHashedQueries: method === "GET",
});
const http = new HttpLink({
  uri,
  headers: { authorization: `Bearer ${token}` },
  fetch(url, init) {
    const hasText = init?.body ? "query" in JSON.parse(String(init.body)) : new URL(String(url)).searchParams.has("query");
    requests.push(`${init?.method} ${hasText ? "text" : "hash"}`);
    return fetch(url, init);
  },
});
const client = new ApolloClient({ cache: new InMemoryCache(), link: persisted.concat(http) });

const query = gql`query Find($id: ID) { user(id: $id) { displayName } }`;
const mutation = gql`mutation Rename($name: String) { updateProfile(input: { displayName: $name }) { id } }`;

/** @type {unknown[]} */
const results = [];
for (const name of ["First", "Second"]) {
  const renamed = /** @type {{ updateProfile: { id: string } }} */ ((await client.mutate({ mutation, variables: { name } })).data);
  results.push((await client.query({ query, variables: { id: renamed.updateProfile.id }, fetchPolicy: "no-cache" })).data);
}
console.log(JSON.stringify({ requests, results }));
