import { PassThrough, type Readable } from "node:stream";
import type { ServiceEvent } from "../../editor/providers/project";

/** Proxies close a connection that stays silent. */
const HEARTBEAT_MS = 25_000;
/** A client this far behind is dropped; it catches up when it connects again. */
const MAX_BACKLOG = 4 * 1024 * 1024;

/** They ask a proxy not to hold events back, as it would to buffer or compress them. */
export const STREAM_HEADERS = {
  "Content-Type": "text/event-stream",
  "Cache-Control": "no-cache, no-transform",
  "X-Accel-Buffering": "no",
};

/** The server-sent events of `GET /api/events`. */
export class EventStreams {
  private readonly streams = new Set<PassThrough>();

  open(first: readonly ServiceEvent[]): Readable {
    const stream = new PassThrough();
    const heartbeat = setInterval(() => stream.write(":\n\n"), HEARTBEAT_MS).unref();
    this.streams.add(stream);
    stream.on("close", () => {
      clearInterval(heartbeat);
      this.streams.delete(stream);
    });
    stream.write(`:\n\n${first.map(message).join("")}`);
    return stream;
  }

  send(event: ServiceEvent): void {
    for (const stream of this.streams) {
      if (stream.writableLength > MAX_BACKLOG) stream.destroy();
      else stream.write(message(event));
    }
  }
}

function message(event: ServiceEvent): string {
  return `data: ${JSON.stringify(event)}\n\n`;
}
