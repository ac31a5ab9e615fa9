/** Requests to a running `qxlayout serve`. Each one gets an answer, or fails with the reason. */
import { SERVICE_META } from "../project";

export interface FileServiceOptions {
  /** Where `qxlayout serve` listens. The default is the one that served the page, else its origin. */
  readonly url?: string;
  /** Sent as `Authorization: Bearer`. A browser that has logged in needs none. */
  readonly token?: string;
}

export class ServiceError extends Error {
  override readonly name = "ServiceError";

  /** `status` is 0 if the service gave no answer. */
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

export const ANSWER_MS = 15_000;
/** A body gets the time that it takes to send at about 0.4 Mbit/s. */
const CHARACTERS_A_MS = 50;

function pageService(): string {
  const meta = globalThis.document?.querySelector<HTMLMetaElement>(`meta[name=${SERVICE_META}]`);
  return meta ? new URL(meta.content, location.href).href : location.origin;
}

/** With no slash at the end. */
export function serviceUrl({ url = pageService() }: FileServiceOptions): string {
  return url.replace(/\/$/, "");
}

async function refusal(response: Response): Promise<ServiceError> {
  const { status, headers } = response;
  const type = headers.get("Content-Type") ?? "";
  const explanation: unknown = type.includes("json")
    ? (await response.json()).message
    : type.includes("text/plain") && (await response.text());
  return new ServiceError(String(explanation || `The file service answered ${status}.`), status);
}

export class ServiceClient {
  readonly url: string;
  readonly #token: string | undefined;
  private answeredAt = 0;

  constructor(options: FileServiceOptions = {}) {
    this.url = serviceUrl(options);
    this.#token = options.token;
  }

  /** Equal for two clients that get the same answers. */
  get identity(): string {
    return JSON.stringify([this.url, this.#token]);
  }

  /** Asks for a path below `api/`. Throws for every failing status that is not `expected`. */
  async send(path: string, expected: number[] = [], init: RequestInit = {}): Promise<Response> {
    const authorization = this.#token && { Authorization: `Bearer ${this.#token}` };
    const late = new AbortController();
    const stopWaiting = this.whenLate(init, () => late.abort());
    const response = await fetch(`${this.url}/api/${path}`, {
      ...init,
      cache: "no-store",
      headers: { ...init.headers, ...authorization },
      signal: init.signal ? AbortSignal.any([init.signal, late.signal]) : late.signal,
    })
      .catch(() => {
        throw new ServiceError(late.signal.aborted ? this.whyLate(init) : this.whyAway(), 0);
      })
      .finally(stopWaiting);
    this.answeredAt = Date.now();
    if (response.ok || expected.includes(response.status)) return response;
    throw await refusal(response);
  }

  /** Returns the function that ends the wait. */
  private whenLate({ method, body }: RequestInit, giveUp: () => void): () => void {
    const sending = typeof body === "string" ? body.length / CHARACTERS_A_MS : 0;
    const expire = (): void => {
      // The browser may have queued a read behind hundreds of others, so only silence counts.
      const left = method ? 0 : this.answeredAt + ANSWER_MS - Date.now();
      if (left > 0) timer = setTimeout(expire, left);
      else giveUp();
    };
    let timer = setTimeout(expire, ANSWER_MS + sending);
    return () => clearTimeout(timer);
  }

  private whyLate({ method }: RequestInit): string {
    const doubt = method ? " The change may still be stored later; it is safe to try again." : "";
    return `The file service at ${this.url} did not answer in time.${doubt}`;
  }

  /** A browser does not tell a refused origin from a server that is away. */
  private whyAway(): string {
    const own = globalThis.location?.origin;
    const origins = !own || this.url.startsWith(own) ? "" : `, with "${own}" in "origins"`;
    return `The file service at ${this.url} does not answer. Is "qxlayout serve" running${origins}?`;
  }
}
