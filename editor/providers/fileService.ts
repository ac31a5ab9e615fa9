import { messageOf } from "../document/fault";
import { checkedName } from "./checkedName";
import { eventsIn } from "./eventStream";
import { Listeners } from "./listeners";
import type { ClassDocs, ProjectInfo, ServiceEvent } from "./project";
import {
  StaleRevision,
  type LayoutChange,
  type LayoutEntry,
  type Provider,
  type StoredLayout,
} from "./provider";

export interface FileServiceOptions {
  /** Where `qxlayout serve` listens. The default is the page's own origin. */
  readonly url?: string;
  /** Sent as `Authorization: Bearer`. A browser that has logged in needs none. */
  readonly token?: string;
}

/** The event stream opened (`fault` is null), or it broke and will be retried. */
export interface ConnectionEvent {
  readonly type: "connection";
  readonly fault: string | null;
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

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 3000;

function revisionOf(response: Response): string {
  return (response.headers.get("ETag") ?? "").replace(/^W\/|"/g, "");
}

async function refusal(response: Response): Promise<ServiceError> {
  const { status, headers } = response;
  const type = headers.get("Content-Type") ?? "";
  const explanation: unknown = type.includes("json")
    ? (await response.json()).message
    : type.includes("text/plain") && (await response.text());
  return new ServiceError(String(explanation || `The file service answered ${status}.`), status);
}

/** The layout folder of a running `qxlayout serve`. */
export class FileServiceProvider implements Provider {
  private readonly url: string;
  readonly #token: string | undefined;
  private readonly listeners = new Listeners<ServiceEvent | ConnectionEvent>();
  private stream: AbortController | undefined;
  /** Requests wait for the stream to open, so that no change after them is missed. */
  private opening: Promise<void> | undefined;

  constructor({ url = location.origin, token }: FileServiceOptions = {}) {
    this.url = url.replace(/\/$/, "");
    this.#token = token;
  }

  list(): Promise<LayoutEntry[]> {
    return this.get("layouts");
  }

  async load(name: string): Promise<StoredLayout | null> {
    const response = await this.ask(`layouts/${checkedName(name)}`, [404]);
    return response.ok ? { text: await response.text(), revision: revisionOf(response) } : null;
  }

  async save(name: string, text: string, revision: string | null): Promise<string> {
    const headers = { "Content-Type": "application/json" };
    return revisionOf(await this.change(name, revision, { method: "PUT", headers, body: text }));
  }

  async remove(name: string, revision: string): Promise<void> {
    await this.change(name, revision, { method: "DELETE" });
  }

  watch(listener: (change: LayoutChange) => void): () => void {
    return this.subscribe((event) => {
      if (event.type === "layout") listener({ name: event.name, revision: event.revision });
    });
  }

  project(): Promise<ProjectInfo> {
    return this.get("project");
  }

  /** Null if the service has none for that class or mixin. */
  async docs(className: string): Promise<ClassDocs | null> {
    const response = await this.ask(`docs/${encodeURIComponent(className)}`, [404]);
    return response.ok ? response.json() : null;
  }

  /**
   * Reports all that the service pushes, over one stream for all listeners. After a break, the
   * layouts that changed meanwhile and the state of the stage are reported too.
   */
  subscribe(listener: (event: ServiceEvent | ConnectionEvent) => void): () => void {
    const stop = this.listeners.add(listener);
    if (!this.stream) {
      const { signal } = (this.stream = new AbortController());
      this.opening = new Promise((opened) => void this.follow(signal, opened).finally(opened));
    }
    return () => {
      stop();
      if (this.listeners.size) return;
      this.stream?.abort();
      this.stream = undefined;
    };
  }

  private async follow(stopped: AbortSignal, opened: () => void): Promise<void> {
    const known = new Map<string, string | null>();
    const report = (name: string, revision: string | null): void => {
      if ((known.get(name) ?? null) === revision) return;
      known.set(name, revision);
      this.listeners.emit({ type: "layout", name, revision });
    };
    let delay = FIRST_RETRY_MS;
    let fault: string | null = null;
    while (!stopped.aborted) {
      const attempt = new AbortController();
      const init = { signal: AbortSignal.any([stopped, attempt.signal]) };
      let reason = `The connection to the file service at ${this.url} was lost.`;
      try {
        const response = await this.send("events", [], init);
        const entries: LayoutEntry[] = await (await this.send("layouts", [], init)).json();
        const current = new Map(entries.map(({ name, revision }) => [name, revision]));
        for (const name of new Set([...known.keys(), ...current.keys()])) {
          const revision = current.get(name) ?? null;
          if (fault) report(name, revision);
          else known.set(name, revision);
        }
        if (fault) {
          const { stage }: ProjectInfo = await (await this.send("project", [], init)).json();
          this.listeners.emit({ type: "stage", stage });
        }
        [fault, delay] = [null, FIRST_RETRY_MS];
        this.listeners.emit({ type: "connection", fault });
        opened();
        for await (const data of eventsIn(response)) {
          const event: ServiceEvent = JSON.parse(data);
          if (event.type === "layout") report(event.name, event.revision);
          else this.listeners.emit(event);
        }
      } catch (error) {
        if (error instanceof ServiceError) reason = error.message;
        else reason = `${reason} (${messageOf(error)})`;
      }
      attempt.abort();
      if (stopped.aborted) return;
      if (reason !== fault) this.listeners.emit({ type: "connection", fault: (fault = reason) });
      opened();
      await new Promise((resume) => setTimeout(resume, delay));
      delay = Math.min(delay * 2, LAST_RETRY_MS);
    }
  }

  private async change(
    name: string,
    revision: string | null,
    init: RequestInit,
  ): Promise<Response> {
    const headers = { ...init.headers, ...(revision !== null && { "If-Match": `"${revision}"` }) };
    const stale = revision === null ? [412, 428] : [404, 412];
    const response = await this.ask(`layouts/${checkedName(name)}`, stale, { ...init, headers });
    if (!response.ok) throw new StaleRevision(name);
    return response;
  }

  private async get<T>(path: string): Promise<T> {
    return (await this.ask(path, [])).json();
  }

  private async ask(path: string, expected: number[], init?: RequestInit): Promise<Response> {
    await this.opening;
    return this.send(path, expected, init);
  }

  /** Throws for every failing status that is not `expected`. */
  private async send(path: string, expected: number[], init?: RequestInit): Promise<Response> {
    const authorization = this.#token && { Authorization: `Bearer ${this.#token}` };
    const response = await fetch(`${this.url}/api/${path}`, {
      ...init,
      cache: "no-store",
      headers: { ...init?.headers, ...authorization },
    }).catch(() => {
      // A browser does not tell a refused origin from a server that is away.
      const own = globalThis.location?.origin;
      const origins = !own || this.url.startsWith(own) ? "" : `, with "${own}" in "origins"`;
      const message = `The file service at ${this.url} does not answer. Is "qxlayout serve" running${origins}?`;
      throw new ServiceError(message, 0);
    });
    if (response.ok || expected.includes(response.status)) return response;
    throw await refusal(response);
  }
}
