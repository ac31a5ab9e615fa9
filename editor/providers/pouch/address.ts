export interface CouchOptions {
  /** The database, such as `https://couch.example.com/layouts`. It may hold the credentials. */
  readonly url: string;
  readonly username?: string;
  readonly password?: string;
}

const ANSWER_TIMEOUT_MS = 20_000;

/** `status` is 0 if CouchDB gave no answer. The message never holds credentials. */
export class CouchError extends Error {
  override readonly name = "CouchError";

  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

/** A CouchDB database. Its credentials go into request headers, and nowhere else. */
export class CouchAddress {
  /** Without credentials, so it may be shown. */
  readonly url: string;
  readonly #authorization: string | undefined;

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

  /** `fetch` with the credentials. No answer, 401, 403 and a server fault throw `CouchError`. */
  readonly fetch = async (url: string, init: RequestInit = {}): Promise<Response> => {
    const headers = new Headers(init.headers);
    if (this.#authorization) headers.set("Authorization", this.#authorization);
    const late = new AbortController();
    const timer = setTimeout(() => late.abort(), ANSWER_TIMEOUT_MS);
    const response = await fetch(url, {
      ...init,
      headers,
      // With cookies allowed, a wrong password would open the browser's own login box.
      credentials: this.#authorization ? "omit" : init.credentials,
      signal: AbortSignal.any(init.signal ? [init.signal, late.signal] : [late.signal]),
    })
      .catch(() => {
        throw new CouchError(`CouchDB at ${this.url} does not answer.`, 0);
      })
      .finally(() => clearTimeout(timer));
    const { status } = response;
    if (status === 401 || status === 403 || status >= 500) throw this.errorFor(status);
    return response;
  };

  errorFor(status: number): CouchError {
    const reasons: Record<number, string> = {
      401: this.#authorization
        ? "refuses the user name or password"
        : "needs a user name and password",
      403: "does not allow this user to do that",
      404: "has no such database",
      413: "refuses a layout that is larger than its limit",
    };
    const reason = reasons[status] ?? `answered ${status}`;
    return new CouchError(`CouchDB at ${this.url} ${reason}.`, status);
  }
}
