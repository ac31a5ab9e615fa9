import { fetchUntilSilent } from "./silence";

export interface CouchOptions {
  /** The database, such as `https://couch.example.com/layouts`. It may hold the credentials. */
  readonly url: string;
  /** For basic authentication. Without credentials, cookies are sent. */
  readonly username?: string;
  /** That user's password. */
  readonly password?: string;
}

/** Why CouchDB refuses. `noLogin` means that none arrived, and `document` leaves the others synced. */
export type RefusalKind =
  "wrongLogin" | "locked" | "noLogin" | "forbidden" | "noDatabase" | "document";

type Explanation = readonly [text: string, kind?: RefusalKind];

/** `status` is 0 if CouchDB gave no answer. The message never holds credentials. */
export class CouchError extends Error {
  override readonly name = "CouchError";

  constructor(
    message: string,
    readonly status: number,
    readonly kind?: RefusalKind,
  ) {
    super(message);
  }
}

/** A CouchDB database. Its credentials go into request headers, and nowhere else. */
export class CouchAddress {
  /** Without credentials, so it may be shown. */
  readonly url: string;
  readonly #authorization: string | undefined;
  /** CouchDB locks an account after a few failed logins, so a refused one is never sent again. */
  #refusedLogin: CouchError | undefined;

  constructor({ url, username, password }: CouchOptions) {
    const parsed = URL.canParse(url) ? new URL(url) : undefined;
    // An unescaped "/", "?" or "#" in a password would leave the rest of it after the host.
    const rest = parsed ? parsed.pathname + parsed.search + parsed.hash : "";
    if (!parsed || !/^https?:$/.test(parsed.protocol) || !/^\/[^@?#/][^@?#]*$/.test(rest)) {
      throw new Error(
        "The CouchDB URL must name a database, as in https://couch.example.com/layouts. " +
          "Special characters in its credentials must be percent-encoded.",
      );
    }
    this.url = parsed.origin + rest.replace(/\/+$/, "");
    // `btoa` takes one character for each byte.
    const bytesOf = (encoded: string): string =>
      encoded.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
        String.fromCharCode(parseInt(hex, 16)),
      );
    const user = username ? encodeURIComponent(username) : parsed.username;
    const secret = password ? encodeURIComponent(password) : parsed.password;
    this.#authorization = user ? `Basic ${btoa(bytesOf(`${user}:${secret}`))}` : undefined;
  }

  get isLoginRefused(): boolean {
    return !!this.#refusedLogin;
  }

  /** `fetch` with the credentials. Silence, 401, 403, 413 and a server fault throw `CouchError`. */
  readonly fetch = async (url: string, init: RequestInit = {}): Promise<Response> => {
    const response = await this.send(url, init);
    const { status } = response;
    if (![401, 403, 413].includes(status) && status < 500) return response;
    const error = this.errorFor(status, await reasonIn(response));
    if (this.#authorization && (status === 401 || error.kind === "locked"))
      this.#refusedLogin = error;
    throw error;
  };

  /** Tries the login with one request. Throws unless the database is there, or is now created. */
  async connect(creates: boolean): Promise<void> {
    const found = await this.fetch(this.url, { credentials: "include" });
    if (found.ok) return;
    if (found.status !== 404 || !creates) throw this.errorFor(found.status, await reasonIn(found));
    // Here 401 is the answer to a good login of someone who is no server admin.
    const { ok, status } = await this.send(this.url, { method: "PUT", credentials: "include" });
    if (ok || status === 412) return;
    throw this.errorFor(status < 500 ? 404 : status);
  }

  /** `reason` is the one that CouchDB gave. */
  errorFor(status: number, reason = ""): CouchError {
    const [text, kind] = this.explain(status, reason);
    return new CouchError(`CouchDB at ${this.url} ${text}.`, status, kind);
  }

  private explain(status: number, reason: string): Explanation {
    if (status === 401 && !this.#authorization) {
      const cookie =
        "or a session cookie, which the browser may block if CouchDB is on another site";
      return [`got no login. It needs a user name and password, ${cookie}`, "noLogin"];
    }
    if (status === 401 && /not authorized to access|authentication required/i.test(reason))
      return ["got no login. A proxy or a redirect drops the Authorization header", "noLogin"];
    if (status === 401) return ["refuses the user name or password", "wrongLogin"];
    if (status === 403 && /\blocked/.test(reason))
      return ["has locked this account for a while, after too many failed logins", "locked"];
    if (status === 403) return ["does not allow this user to do that", "forbidden"];
    if (status === 404)
      return ["has no such database. Check its name, or have an admin create it", "noDatabase"];
    return [`answered ${status}`];
  }

  private async send(url: string, init: RequestInit): Promise<Response> {
    if (this.#refusedLogin) throw this.#refusedLogin;
    const headers = new Headers(init.headers);
    if (this.#authorization) headers.set("Authorization", this.#authorization);
    // With cookies allowed, a wrong password would open the browser's own login box.
    const login = {
      headers,
      credentials: this.#authorization ? "omit" : init.credentials,
    } as const;
    const probe = (signal: AbortSignal): Promise<Response> =>
      fetch(this.url, { ...login, signal, cache: "no-store" });
    // A feed of changes is silent for as long as nothing changes, if a proxy holds its heartbeat.
    const answer = url.includes("feed=longpoll")
      ? fetch(url, { ...init, ...login })
      : fetchUntilSilent(url, { ...init, ...login }, probe);
    return answer.catch(() => {
      throw new CouchError(`CouchDB at ${this.url} does not answer.`, 0);
    });
  }
}

/** Empty for an answer that is not CouchDB's own, such as a proxy's error page. */
async function reasonIn(response: Response): Promise<string> {
  const body: { reason?: unknown } | null = await response.json().catch(() => null);
  return typeof body?.reason === "string" ? body.reason : "";
}
