// Pages through the users with Apollo Client, changes one, and prints as JSON
// what a view that watches the list has seen. The arguments are the endpoint
// and an admin's token.
// @ts-check
import { ApolloClient, gql, HttpLink, InMemoryCache } from "@apollo/client";
import { relayStylePagination } from "@apollo/client/utilities";
import { filter, firstValueFrom, timeout } from "rxjs";

/**
 * @typedef {{ id: string, username: string, displayName: string | null }} User
 * @typedef {{ users: { edges: { node: User }[], pageInfo: { hasNextPage: boolean, endCursor: string } } }} Page
 */

/** @type {import("@apollo/client").TypedDocumentNode<Page, { after?: string }>} */
const list = gql`
  query Users($after: String) {
    users(first: 3, after: $after, orderBy: { field: USERNAME, direction: ASC }) {
      edges { cursor node { id username displayName } }
      pageInfo { hasNextPage endCursor }
    }
  }
`;
const rename = gql`
  mutation Rename($id: ID!) {
    updateUser(id: $id, input: { displayName: "Renamed" }) { id displayName }
  }
`;

const [uri, token] = process.argv.slice(2);
/** @type {string[]} */
const requests = [];
const client = new ApolloClient({
  cache: new InMemoryCache({ typePolicies: { Query: { fields: { users: relayStylePagination(["filter", "orderBy"]) } } } }),
  link: new HttpLink({
    uri,
    headers: { authorization: `Bearer ${token}` },
    fetch(url, init) {
      requests.push(JSON.parse(String(init?.body)).operationName);
      return fetch(url, init);
    },
  }),
});

const view = client.watchQuery({ query: list });
const watching = view.subscribe(() => {});

/**
 * Waits until the view shows a list that satisfies the condition.
 * @param {(users: Page["users"]) => boolean} condition
 */
async function shown(condition) {
  const settled = view.pipe(
    filter((result) => !!result.error || (!result.loading && result.dataState === "complete" && condition(result.data.users))),
    timeout(60_000),
  );
  const { data, error } = await firstValueFrom(settled);
  if (error) throw error;
  return /** @type {Page} */ (data).users;
}

let users = await shown(() => true);
const lengths = [users.edges.length];
while (users.pageInfo.hasNextPage) {
  const after = users.pageInfo.endCursor;
  await view.fetchMore({ variables: { after } });
  users = await shown(({ pageInfo }) => pageInfo.endCursor !== after);
  lengths.push(users.edges.length);
}

const before = users.edges[4].node;
await client.mutate({ mutation: rename, variables: { id: before.id } });
users = await shown(({ edges }) => edges[4].node !== before);
watching.unsubscribe();
console.log(JSON.stringify({ lengths, requests, users: users.edges.map(({ node }) => node) }));
