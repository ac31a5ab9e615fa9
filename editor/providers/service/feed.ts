/** Reads the service's event stream, and connects again whenever it breaks. */
import { messageOf } from "../../document/fault";
import type { ServiceEvent, StageStatus } from "../project";
import type { LayoutEntry } from "../provider";
import { ANSWER_MS, ServiceError, type ServiceClient } from "./client";
import { eventsIn } from "./eventStream";

/** How things stand as a connection opens. */
export interface ServiceState {
  readonly type: "state";
  readonly layouts: readonly LayoutEntry[];
  readonly stage: StageStatus;
  readonly faults: readonly string[];
}

export type FeedMessage =
  ServiceState | ServiceEvent | { readonly type: "broken"; readonly reason: string };

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 3000;

/** Each connection sends a `state` and then its events; each failure, a `broken`. */
export async function runFeed(
  client: ServiceClient,
  send: (message: FeedMessage) => void,
  stopped: AbortSignal,
): Promise<void> {
  let delay = FIRST_RETRY_MS;
  while (!stopped.aborted) {
    const attempt = new AbortController();
    const signal = AbortSignal.any([stopped, attempt.signal]);
    let reason = `The connection to the file service at ${client.url} was lost.`;
    try {
      const events = eventsIn(await client.send("events", [], { signal }));
      const standing = await inTime(standingEvents(events), client.url);
      const layouts: LayoutEntry[] = await (await client.send("layouts", [], { signal })).json();
      send({ type: "state", layouts, ...standing });
      delay = FIRST_RETRY_MS;
      for await (const data of events) send(JSON.parse(data));
    } catch (error) {
      reason = error instanceof ServiceError ? error.message : `${reason} (${messageOf(error)})`;
    }
    attempt.abort();
    if (stopped.aborted) return;
    send({ type: "broken", reason });
    await new Promise((resume) => setTimeout(resume, delay));
    delay = Math.min(delay * 2, LAST_RETRY_MS);
  }
}

/** A stream starts with the faults of the last bake, if it had any, and then the stage. */
async function standingEvents(
  events: AsyncIterator<string>,
): Promise<Pick<ServiceState, "stage" | "faults">> {
  let faults: readonly string[] = [];
  for (let next = await events.next(); !next.done; next = await events.next()) {
    const event: ServiceEvent = JSON.parse(next.value);
    if (event.type === "baked") faults = event.faults;
    if (event.type === "stage") return { stage: event.stage, faults };
  }
  throw new Error("It sent no event");
}

function inTime<T>(arrival: Promise<T>, url: string): Promise<T> {
  const message = `The events of the file service at ${url} do not arrive. Does a proxy buffer them?`;
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new ServiceError(message, 0)), ANSWER_MS);
    void arrival.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
