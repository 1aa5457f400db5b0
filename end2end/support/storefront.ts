import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { expect, type Page } from "@playwright/test";
import * as oidc from "openid-client";
import { listenOnFreePort } from "./free-port";
import { arriveAt, fact } from "./page";
import type { Portal } from "./portal";

const LOGIN = "/customer_authentication/login";
const CALLBACK = "/authentication/login/external/callback";
const LOGOUT = "/account/logout";
const LOGOUT_CALLBACK = "/logout_callback";
const TITLE = "Example store";

export type Tokens = oidc.TokenEndpointResponse & oidc.TokenEndpointResponseHelpers;

export interface Credentials {
  client_id: string;
  client_secret: string;
}

/** A sign-in that has gone to the portal. */
interface Attempt {
  verifier: string;
  nonce: string;
  returnTo: string;
  hint: string | null;
  isSilent: boolean;
}

interface Session {
  /** By their `state`. */
  attempts: Map<string, Attempt>;
  tokens?: Tokens;
  location?: string;
  cart?: string;
  /** Shown once. */
  error?: string;
  logoutState?: string;
}

/**
 * Stands in for a Shopify Plus storefront, with `openid-client` as its relying party. It refreshes
 * its tokens for every page, so it notices at once when the portal has ended a session.
 */
export class Storefront {
  /** Another site than the portal's, so that the browser's rules for cookies apply. */
  host = "localhost";
  secretMethod = oidc.ClientSecretPost;
  /** Added to each authorization request that may show a page. */
  parameters: Record<string, string> = {};
  /** The answer to each code, oldest first. */
  readonly signIns: Tokens[] = [];
  /** The `error` of each callback that had one. */
  readonly errors: string[] = [];
  client!: oidc.Configuration;
  private port = 0;
  private readonly sessions = new Map<string, Session>();
  private readonly server = createServer((request, response) =>
    this.answer(request, response).catch((error) => {
      console.log(error);
      response.writeHead(500).end(String(error));
    }),
  );

  get url(): string {
    return `http://${this.host}:${this.port}`;
  }

  get callbackUrl(): string {
    return this.url + CALLBACK;
  }

  get logoutUrl(): string {
    return this.url + LOGOUT_CALLBACK;
  }

  get lastSignIn(): Tokens {
    const tokens = this.signIns.at(-1);
    if (!tokens) throw new Error("Nobody has signed in to the store.");
    return tokens;
  }

  loginUrl(query: { login_hint?: string; return_to?: string } = {}): string {
    return `${this.url}${LOGIN}?${new URLSearchParams(query)}`;
  }

  /** Listens for as long as `use` takes. */
  async serve(use: (storefront: this) => Promise<void>): Promise<void> {
    this.port = await listenOnFreePort(this.server);
    await use(this);
    this.server.close().closeAllConnections();
    await once(this.server, "close");
  }

  /** Becomes a running portal's client "Shopify". `options` go to `oidc add`. */
  async register(portal: Portal, options: string[] = [], issuer = portal.url): Promise<void> {
    const urls = ["--redirect-uri", this.callbackUrl, "--logout-uri", this.logoutUrl];
    const printed = await portal.run("oidc", "add", "Shopify", ...urls, ...options);
    await this.connect(issuer, JSON.parse(printed));
  }

  /** `server` is the issuer, or the URL of its discovery document. */
  async connect(server: string, { client_id, client_secret }: Credentials): Promise<void> {
    // The second has the ID token's signature checked, which is otherwise left to TLS.
    const execute = [oidc.allowInsecureRequests, oidc.enableNonRepudiationChecks];
    const method = this.secretMethod();
    this.client = await oidc.discovery(new URL(server), client_id, client_secret, method, {
      execute,
    });
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(request.url!, this.url);
    if (url.pathname === "/favicon.ico") return void response.writeHead(204).end();
    const id = request.headers.cookie?.match(/\bstorefront=([\w-]+)/)?.[1] ?? randomUUID();
    const session = this.sessions.get(id) ?? { attempts: new Map() };
    this.sessions.set(id, session);
    response.setHeader("set-cookie", `storefront=${id}; Path=/; HttpOnly; SameSite=Lax`);
    response.setHeader("cache-control", "no-store");

    const location = await this.act(url, session);
    if (location) return void response.writeHead(303, { location }).end();
    const page = await this.render(session);
    response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(page);
  }

  /** Returns where the browser goes next, or nothing for a page. */
  private async act(url: URL, session: Session): Promise<string | undefined> {
    const query = url.searchParams;
    const returnTo = query.get("return_to")?.match(/^\/(?![/\\]).*/)?.[0] ?? "/";
    switch (url.pathname) {
      case LOGIN: {
        const hint = query.get("login_hint");
        return this.authorize(session, { returnTo, hint, isSilent: hint !== null });
      }
      case CALLBACK:
        return this.finishSignIn(url, session);
      case "/company_location/update":
        if (!session.tokens) return this.loginUrl({ return_to: url.pathname + url.search });
        session.location = query.get("location_id") ?? undefined;
        return returnTo;
      case LOGOUT:
        return this.signOut(session);
      case LOGOUT_CALLBACK:
        if (query.get("state") !== session.logoutState) throw new Error("Another logout's state.");
        return "/";
    }
    const lines = url.pathname.match(/^\/cart\/(\d+:\d+(?:,\d+:\d+)*)$/)?.[1];
    if (lines) session.cart = lines;
    return lines && "/cart";
  }

  private async authorize(
    session: Session,
    wish: Omit<Attempt, "verifier" | "nonce">,
  ): Promise<string> {
    const [state, nonce] = [oidc.randomState(), oidc.randomNonce()];
    const verifier = oidc.randomPKCECodeVerifier();
    session.attempts.set(state, { ...wish, verifier, nonce });
    return oidc.buildAuthorizationUrl(this.client, {
      redirect_uri: this.callbackUrl,
      scope: "openid email profile",
      state,
      nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: "S256",
      ...(wish.hint !== null && { login_hint: wish.hint }),
      ...(wish.isSilent ? { prompt: "none" } : this.parameters),
    }).href;
  }

  private async finishSignIn(url: URL, session: Session): Promise<string> {
    const state = url.searchParams.get("state") ?? "";
    const attempt = session.attempts.get(state);
    if (!attempt) return "/";
    session.attempts.delete(state);
    try {
      session.tokens = await oidc.authorizationCodeGrant(this.client, url, {
        expectedState: state,
        expectedNonce: attempt.nonce,
        pkceCodeVerifier: attempt.verifier,
      });
      this.signIns.push(session.tokens);
      session.location = undefined;
      return attempt.returnTo;
    } catch (error) {
      if (!(error instanceof oidc.AuthorizationResponseError)) throw error;
      this.errors.push(error.error);
      if (attempt.isSilent) return this.authorize(session, { ...attempt, isSilent: false });
      session.error = error.error;
      return "/";
    }
  }

  private signOut(session: Session): string {
    const hint = session.tokens?.id_token;
    if (!hint) return "/";
    session.tokens = session.location = undefined;
    return oidc.buildEndSessionUrl(this.client, {
      id_token_hint: hint,
      post_logout_redirect_uri: this.logoutUrl,
      state: (session.logoutState = oidc.randomState()),
    }).href;
  }

  private async refresh({ refresh_token }: Tokens): Promise<Tokens | undefined> {
    try {
      return await oidc.refreshTokenGrant(this.client, refresh_token!);
    } catch (error) {
      if (error instanceof oidc.ResponseBodyError && error.error === "invalid_grant") return;
      throw error;
    }
  }

  private async render(session: Session): Promise<string> {
    session.tokens &&= await this.refresh(session.tokens);
    const facts = Object.entries({
      Customer: session.tokens?.claims()?.email,
      Location: session.tokens && session.location,
      Cart: session.cart,
      Error: session.error,
    }).map(([name, value]) => `<dt>${name}</dt><dd><span>${escaped(value ?? "None")}</span></dd>`);
    session.error = undefined;
    const [path, label] = session.tokens ? [LOGOUT, "Sign out"] : [LOGIN, "Sign in"];
    return `<!doctype html><html lang="en"><title>${TITLE}</title>
      <main><h1>${TITLE}</h1><dl>${facts.join("")}</dl><a href="${path}">${label}</a>
      <a href="${this.client.serverMetadata().issuer}/app">Back to the portal</a></main>`;
  }
}

function escaped(value: unknown): string {
  return String(value).replace(/[&<]/g, (it) => `&#${it.charCodeAt(0)};`);
}

/** Waits for one of the store's pages. For a visitor, `customer` is "None". */
export async function arriveAtStore(page: Page, customer: string): Promise<void> {
  await arriveAt(page, TITLE);
  await expect(fact(page, "Customer")).toHaveText(customer);
}
