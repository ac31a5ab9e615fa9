import { checkedName } from "./checkedName";
import { Listeners } from "./listeners";
import type { ClassDocs, ProjectInfo, ServiceEvent } from "./project";
import {
  StaleRevision,
  type LayoutChange,
  type LayoutEntry,
  type Provider,
  type StoredLayout,
} from "./provider";
import { ServiceClient, serviceUrl, type FileServiceOptions } from "./service/client";
import { revisionInTag } from "./service/entityTag";
import { runFeed, type FeedMessage } from "./service/feed";
import { News, type ConnectionEvent } from "./service/news";
import { shareAmongTabs } from "./service/shareAmongTabs";

function revisionOf(response: Response): string {
  return revisionInTag(response.headers.get("ETag") ?? "");
}

/** The layout folder of a running `qxlayout serve`. */
export class FileServiceProvider implements Provider {
  /** For `Live`; no part of the API. */
  static readonly _serviceUrl = serviceUrl;
  readonly #client: ServiceClient;
  private readonly listeners = new Listeners<ServiceEvent | ConnectionEvent>();
  private stopFollowing: (() => void) | undefined;
  /** Requests wait for the stream to open, so that no change after them is missed. */
  private opening: Promise<void> | undefined;

  constructor(options: FileServiceOptions = {}) {
    this.#client = new ServiceClient(options);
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
   * Reports all that the service pushes, over one stream for all listeners in all tabs. After a
   * break, the layouts that changed meanwhile and the state of the stage are reported too.
   */
  subscribe(listener: (event: ServiceEvent | ConnectionEvent) => void): () => void {
    const stop = this.listeners.add(listener);
    this.stopFollowing ??= this.follow();
    return () => {
      stop();
      if (this.listeners.size) return;
      this.stopFollowing?.();
      this.stopFollowing = undefined;
    };
  }

  private follow(): () => void {
    let opened = (): void => {};
    this.opening = new Promise((resolve) => (opened = resolve));
    const news = new News((event) => this.listeners.emit(event));
    // The number stands for the form of the messages: tabs may run different releases.
    const stop = shareAmongTabs<FeedMessage>(
      `qxlayout events 1 ${this.#client.identity}`,
      (send, stopped) => runFeed(this.#client, send, stopped),
      (message) => {
        news.take(message);
        opened();
      },
    );
    return () => {
      stop();
      opened();
    };
  }

  private async change(
    name: string,
    revision: string | null,
    init: RequestInit,
  ): Promise<Response> {
    if (revision === "") {
      throw new Error(`"${name}" has no revision. A proxy must pass on the header "ETag".`);
    }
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
    return this.#client.send(path, expected, init);
  }
}
