// Acts in Chromium as the pages of applications on other origins, and prints
// what each could read as JSON. The argument is a World, as JSON.
// @ts-check
import { chromium } from "playwright-core";

/**
 * @typedef {object} World
 * @property {string} chromium
 * @property {string} roster The server, with the provider "corp".
 * @property {string} otherSite An allowed origin to which no cookie is sent.
 * @property {string} sameSite An allowed origin on the server's site.
 * @property {string} stranger An origin on the server's site that is not allowed.
 * @property {{ identifier: string, password: string }} local
 * @property {{ username: string, password: string }} atProvider
 * @typedef {import("playwright-core").Page} Page
 * @typedef {{ data?: Record<string, Record<string, string> | null>, blocked?: string }} Answer
 */

/** @type {World} */
const world = JSON.parse(process.argv[2]);
const viewer = "{ viewer { username } }";
const login = `mutation($identifier: String!, $password: String!, $cookie: Boolean) {
  login(identifier: $identifier, password: $password, cookie: $cookie) { status token } }`;
const exchange = `mutation($code: String!, $verifier: String!) {
  exchangeLoginCode(code: $code, codeVerifier: $verifier) { status token } }`;

/**
 * Has the page fetch an operation.
 * @param {Page} page
 * @param {string} query
 * @param {{ variables?: object, token?: string, get?: boolean }} [options] A GET without a token has no preflight.
 * @returns {Promise<Answer>}
 */
function ask(page, query, { variables, token, get } = {}) {
  const url = `${world.roster}/graphql${get ? `?${new URLSearchParams({ query })}` : ""}`;
  const headers = { "Content-Type": "application/json", ...(token && { Authorization: `Bearer ${token}` }) };
  const init = get ? {} : { method: "POST", headers, body: JSON.stringify({ query, variables }) };
  return page.evaluate(
    ({ url, init }) => fetch(url, { ...init, credentials: "include" }).then((answer) => answer.json(), (error) => ({ blocked: error.name })),
    { url, init },
  );
}

/** @param {Page} page */
async function bearer(page) {
  await page.goto(world.otherSite);
  const token = (await ask(page, login, { variables: world.local })).data?.login?.token;
  return { withToken: await ask(page, viewer, { token }), without: await ask(page, viewer) };
}

/** @param {Page} page */
async function cookie(page) {
  await page.goto(world.sameSite);
  return {
    login: await ask(page, login, { variables: { ...world.local, cookie: true } }),
    post: await ask(page, viewer),
    get: await ask(page, viewer, { get: true }),
    visibleCookies: await page.evaluate(() => document.cookie),
    logout: await ask(page, "mutation { logout { redirectUrl } }"),
    afterLogout: await ask(page, viewer),
  };
}

/** @param {Page} page */
async function sso(page) {
  await page.goto(world.otherSite);
  const challenge = await page.evaluate(async () => {
    /** @type {(bytes: Uint8Array) => string} */
    const base64url = (bytes) => btoa(String.fromCharCode(...bytes)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
    sessionStorage.verifier = base64url(crypto.getRandomValues(new Uint8Array(32)));
    return base64url(new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(sessionStorage.verifier))));
  });
  const start = new URLSearchParams({ return_to: `${world.otherSite}/signed-in`, code_challenge: challenge, state: "cart=7&step=2" });
  await page.evaluate((url) => location.assign(url), `${world.roster}/auth/corp/login?${start}`);
  await page.getByLabel("Username").fill(world.atProvider.username);
  await page.getByLabel("Password").fill(world.atProvider.password);
  await page.getByRole("button", { name: "Sign in" }).click();
  await page.waitForURL((url) => url.origin === world.otherSite && url.pathname === "/signed-in");

  const returned = new URL(page.url()).searchParams;
  const variables = { code: returned.get("code"), verifier: await page.evaluate(() => sessionStorage.verifier) };
  const token = (await ask(page, exchange, { variables })).data?.exchangeLoginCode?.token;
  return { state: returned.get("state"), withToken: await ask(page, viewer, { token }), replay: await ask(page, exchange, { variables }) };
}

/** @param {Page} page */
async function stranger(page) {
  await page.goto(world.sameSite);
  await ask(page, login, { variables: { ...world.local, cookie: true } });
  await page.goto(world.stranger);
  const refused = {
    get: await ask(page, viewer, { get: true }),
    post: await ask(page, 'mutation { updateProfile(input: { displayName: "Changed" }) { id } }'),
  };
  await page.goto(world.sameSite);
  return { refused, afterwards: await ask(page, "{ viewer { username displayName } }") };
}

const browser = await chromium.launch({ executablePath: world.chromium, args: ["--disable-gpu", "--disable-quic"] });
try {
  /** @type {Record<string, object>} */
  const seen = {};
  for (const visit of [bearer, cookie, sso, stranger]) {
    const page = await browser.newPage(); // with cookies of its own
    page.setDefaultTimeout(60_000);
    seen[visit.name] = await visit(page);
    await page.close();
  }
  console.log(JSON.stringify(seen));
} finally {
  await browser.close();
}
