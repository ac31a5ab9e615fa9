import type { ServiceEvent } from "../project";
import type { FeedMessage, ServiceState } from "./feed";

/** The event stream opened (`fault` is null), or it broke and will be retried. */
export interface ConnectionEvent {
  readonly type: "connection";
  readonly fault: string | null;
}

/** Turns a feed into the events that are new to this tab, however often the feed starts again. */
export class News {
  private readonly revisions = new Map<string, string | null>();
  /** Undefined until the first message. */
  private fault: string | null | undefined;
  /** The latest `stage` and `baked` event, as JSON. */
  private readonly latest = new Map<string, string>();

  constructor(private readonly emit: (event: ServiceEvent | ConnectionEvent) => void) {}

  take(message: FeedMessage): void {
    if (message.type === "state") this.catchUp(message);
    else if (message.type === "broken") this.setFault(message.reason);
    else if (message.type === "layout") this.setRevision(message.name, message.revision);
    else {
      this.latest.set(message.type, JSON.stringify(message));
      this.emit(message);
    }
  }

  private catchUp({ layouts, stage, faults }: ServiceState): void {
    const current = new Map(layouts.map(({ name, revision }) => [name, revision]));
    for (const name of new Set([...this.revisions.keys(), ...current.keys()])) {
      const revision = current.get(name) ?? null;
      if (this.fault === undefined) this.revisions.set(name, revision);
      else this.setRevision(name, revision);
    }
    // Listeners take a new connection to have no faults and no stage until they hear of them.
    if (this.fault !== null) {
      this.latest.clear();
      this.latest.set("baked", JSON.stringify({ type: "baked", faults: [] }));
      this.setFault(null);
    }
    for (const event of [{ type: "stage", stage } as const, { type: "baked", faults } as const]) {
      if (this.latest.get(event.type) !== JSON.stringify(event)) this.take(event);
    }
  }

  private setRevision(name: string, revision: string | null): void {
    if ((this.revisions.get(name) ?? null) === revision) return;
    this.revisions.set(name, revision);
    this.emit({ type: "layout", name, revision });
  }

  private setFault(fault: string | null): void {
    if (fault !== this.fault) this.emit({ type: "connection", fault: (this.fault = fault) });
  }
}
