import { onTestFinished } from "vitest";
import { eventsIn } from "../../editor/providers/service/eventStream";
import type { ServiceEvent } from "../../editor/providers/project";
import { runService, type RunOptions } from "./runningService";
import { Workspace, type Files } from "./workspace";

export function workspace(files: Files = {}) {
  const created = new Workspace(files);
  onTestFinished(() => created.remove());
  return created;
}

/** A real service in a workspace, for the length of one vitest test. */
export async function serve(folder: Workspace, options?: RunOptions) {
  const service = await runService(folder.root, options);
  onTestFinished(() => service.stop());
  const change = (method: string, name: string, body?: string | Buffer, etag?: string | null) =>
    service.fetch(`/api/layouts/${name}`, {
      method,
      body: typeof body === "object" ? new Uint8Array(body) : body,
      headers: etag ? { "If-Match": etag } : {},
    });
  return {
    ...service,
    get: (name: string) => service.fetch(`/api/layouts/${name}`),
    etag: async (name: string) => (await service.fetch(`/api/layouts/${name}`)).headers.get("ETag"),
    put: (name: string, body: string | Buffer, etag?: string | null) =>
      change("PUT", name, body, etag),
    delete: (name: string, etag?: string | null) => change("DELETE", name, undefined, etag),
    async names(): Promise<string[]> {
      const entries: { name: string }[] = await (await service.fetch("/api/layouts")).json();
      return entries.map((entry) => entry.name);
    },
    /** Opens the event stream. The result waits for the next event that matches. */
    async listen() {
      const events = eventsIn(await service.fetch("/api/events"))[Symbol.asyncIterator]();
      return async (matches: (event: ServiceEvent) => boolean) => {
        for (;;) {
          const event: ServiceEvent = JSON.parse((await events.next()).value);
          if (matches(event)) return event;
        }
      };
    },
  };
}
