// Runs oidc-provider on loopback. The arguments are host:port and a JSON file
// with the client and the accounts, which is read anew whenever it is needed.
// @ts-check
import { generateKeyPairSync, randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";
import MemoryAdapter from "oidc-provider/lib/adapters/memory_adapter.js";

/**
 * @typedef {{ password: string, amr: string[], claims: { sub: string, preferred_username: string, groups: string[] } }} Account
 * @typedef {{ client: { client_id: string }, accounts: Record<string, Account> }} State
 * @typedef {import("oidc-provider").KoaContextWithOIDC} Context
 */

const [address, stateFile] = process.argv.slice(2);
const issuer = new URL(`http://${address}`);

/** @returns {State} */
const state = () => JSON.parse(readFileSync(stateFile, "utf8"));

/**
 * The library's own pages load a font from another host.
 * @param {string} title
 * @param {string} body
 */
const page = (title, body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,"><title>${title}</title><main><h1>${title}</h1>${body}</main></html>`;

const loginForm = `<form method="post">
  <label>Username <input name="username" autofocus></label>
  <label>Password <input name="password" type="password"></label>
  <button>Sign in</button>
</form>`;

const provider = new Provider(issuer.origin, {
  adapter: (/** @type {string} */ model) =>
    model === "Client"
      ? { find: async (/** @type {string} */ id) => [state().client].find((client) => client.client_id === id) }
      : new MemoryAdapter(model),
  jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
  // Cookies are shared by all ports of a host, so each provider has its own name.
  cookies: { keys: [randomUUID()], names: { session: `_session_${issuer.port}` } },
  claims: {
    openid: ["sub", "amr"],
    email: ["email", "email_verified"],
    profile: ["preferred_username", "name", "given_name", "family_name", "picture", "groups"],
  },
  pkce: { required: () => true },
  ttl: { AccessToken: 3600, IdToken: 3600, Interaction: 3600, Session: 3600, Grant: 3600 },

  /** @type {(ctx: Context, id: string) => object | undefined} */
  findAccount(_, id) {
    const account = state().accounts[id];
    return account && { accountId: id, claims: () => account.claims };
  },

  /** @type {(ctx: Context, token: { accountId: string }) => object} */
  extraTokenClaims: (_, token) => ({ groups: state().accounts[token.accountId].claims.groups }),

  /**
   * Grants whatever is asked for, so that no consent screen appears.
   * @param {Context} ctx
   */
  async loadExistingGrant({ oidc }) {
    const grant = new provider.Grant({ clientId: oidc.client.clientId, accountId: oidc.session.accountId });
    grant.addOIDCScope(oidc.params.scope);
    if (oidc.params.resource) grant.addResourceScope(oidc.params.resource, "api");
    await grant.save();
    return grant;
  },

  /** @type {(ctx: Context, error: object) => void} */
  renderError(ctx, error) {
    ctx.type = "json";
    ctx.body = error;
  },

  features: {
    devInteractions: { enabled: false },
    backchannelLogout: { enabled: true },
    resourceIndicators: {
      getResourceServerInfo: () => ({ scope: "api", audience: state().client.client_id, accessTokenFormat: "jwt" }),
    },
    rpInitiatedLogout: {
      /** @type {(ctx: Context, form: string) => void} */
      logoutSource(ctx, form) {
        ctx.body = page("Sign out", `${form}<button form="op.logoutForm" name="logout" value="yes">Sign out</button>`);
      },
      /** @param {Context} ctx */
      postLogoutSuccessSource(ctx) {
        ctx.body = page("Signed out", "");
      },
    },
  },
});
provider.on("server_error", (/** @type {Context} */ _, /** @type {Error} */ error) => console.error(error));

/** @type {(request: import("node:http").IncomingMessage, response: import("node:http").ServerResponse) => Promise<void>} */
async function login(request, response) {
  const form = new URLSearchParams(await text(request));
  const account = Object.values(state().accounts).find(
    (account) => account.claims.preferred_username === form.get("username") && account.password === form.get("password"),
  );
  if (account) {
    const result = { login: { accountId: account.claims.sub, amr: account.amr } };
    return provider.interactionFinished(request, response, result, { mergeWithLastSubmission: false });
  }
  const failed = request.method === "POST";
  response.writeHead(failed ? 401 : 200, { "Content-Type": "text/html" });
  response.end(page("Sign in", (failed ? "<p>Wrong username or password.</p>" : "") + loginForm));
}

const handle = provider.callback();
createServer((request, response) => {
  if (!request.url?.startsWith("/interaction/")) return handle(request, response);
  login(request, response).catch((error) => response.writeHead(400).end(String(error)));
}).listen(Number(issuer.port), issuer.hostname);
