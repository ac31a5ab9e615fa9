/** Knows for which node the project's code is running, and keeps what goes wrong with it. */
import { messageOf } from "../../document/fault";
import type { LayoutNode, NodeKey } from "../../document/layout";
import type { Crash, Finding } from "../api";
import { plainMessage } from "../reflection/internals";

/** One node's object, from before its constructor runs until it is disposed. */
export class Guest {
  isGone = false;

  /** `key` is that of the node in the open layout: its own, or that of the include around it. */
  constructor(
    public node: LayoutNode,
    readonly key: NodeKey,
    private readonly guests: Pick<Guests, "runAs">,
  ) {}

  run<T>(work: () => T): T {
    return this.guests.runAs(this, work);
  }

  get name(): string {
    return this.node.class ?? `The layout "${this.node.include}"`;
  }

  get isProjectCode(): boolean {
    return !!this.node.class && !this.node.class.startsWith("qx.");
  }
}

type NoteKind = Extract<Finding["kind"], "request" | "conduct">;

interface Note {
  readonly kind: NoteKind;
  /** It is about a timer or listener that its guest left behind. */
  readonly isLeftBehind: boolean;
}

/** A poll with changing addresses must not fill the list. */
const MAX_NOTES = 20;

export class Guests {
  /** Null while only qooxdoo or the editor runs, and after an `await`. */
  current: Guest | null = null;
  /** The last one whose code ran. */
  latest: Guest | null = null;
  crash: Crash | null = null;
  /** Called after a new failure or a crash, once the code that ran into it has returned. */
  onFailure = (): void => {};
  onNote = (): void => {};

  private readonly owners = new WeakMap<object, Guest>();
  /** By node, so that an edit of the node gives it another try. */
  private failures = new WeakMap<LayoutNode, string>();
  /** They outlast a rebuild of the same node, since a class may ask for its data only once. */
  private readonly notes = new Map<NodeKey | null, Map<string, Note>>();
  private readonly notedNodes = new Map<NodeKey, LayoutNode>();
  private startNotes = new Map<string, Note>();
  private isUnsettled = false;

  admit(node: LayoutNode, key: NodeKey): Guest {
    if (key === node.key && this.notedNodes.get(key) !== node) {
      this.notes.delete(key);
      this.notedNodes.delete(key);
    }
    return new Guest(node, key, this);
  }

  register(object: qx.core.Object, guest: Guest): void {
    this.owners.set(object, guest);
  }

  isRegistered(object: qx.core.Object): boolean {
    return this.owners.has(object);
  }

  /** The guest that the item is, or lies in. */
  ownerOf(item: qx.ui.core.LayoutItem | null): Guest | null {
    for (let at = item; at; at = at.getLayoutParent()) {
      const owner = this.owners.get(at);
      if (owner) return owner;
    }
    return null;
  }

  /** The listeners, timers and requests that `work` starts count as the guest's. */
  runAs<T>(guest: Guest | null, work: () => T): T {
    const outer = this.current;
    this.current = guest?.isProjectCode ? guest : null;
    this.latest = this.current ?? this.latest;
    try {
      return work();
    } finally {
      this.current = outer;
    }
  }

  /** Makes the guest a placeholder from the next build on. `when` is such as "in a timer". */
  blame(guest: Guest | null, when: string, error: unknown): void {
    if (guest && this.failures.has(guest.node)) return;
    // The console has the stack, which a developer needs.
    console.error(error);
    const reason = plainMessage(messageOf(error));
    if (!guest) return this.note(null, "conduct", `threw ${when}: ${reason}`);
    if (guest.isGone) {
      return this.note(guest, "conduct", `threw ${when}, after it was disposed: ${reason}`, true);
    }
    this.bar(guest.node, `${guest.name} threw ${when}: ${reason}`);
    // An earlier object of the same node may have met the same error first.
    const notes = this.notes.get(guest.key);
    notes?.forEach(({ isLeftBehind }, message) => isLeftBehind && notes.delete(message));
    this.isUnsettled = true;
    queueMicrotask(() => this.isUnsettled && this.onFailure());
  }

  bar(node: LayoutNode, message: string): void {
    this.failures.set(node, message);
  }

  failureOf(node: LayoutNode): string | undefined {
    return this.failures.get(node);
  }

  /** Whether a guest has failed since the last call. */
  takeNewFailures(): boolean {
    const found = this.isUnsettled;
    this.isUnsettled = false;
    return found;
  }

  forgetFailures(): void {
    this.failures = new WeakMap();
  }

  /** Declares the frame beyond repair. `deed` is such as "stopped the canvas". */
  giveUp(suspect: Guest | null, deed: string): void {
    if (this.crash) return;
    this.crash = crashOf(suspect, deed);
    queueMicrotask(() => this.onFailure());
  }

  /** Adds a warning. `deed` goes on from the guest's name. */
  note(guest: Guest | null, kind: NoteKind, deed: string, isLeftBehind = false): void {
    const key = guest?.key ?? null;
    const notes = this.notes.get(key) ?? new Map<string, Note>();
    const message = `${guest?.name ?? "The project's code"} ${deed}`;
    if (notes.has(message) || notes.size >= MAX_NOTES) return;
    this.notes.set(key, notes.set(message, { kind, isLeftBehind }));
    if (guest && guest.key === guest.node.key) this.notedNodes.set(guest.key, guest.node);
    this.onNote();
  }

  /** What cannot be traced to a node is the root's. */
  findings(root: NodeKey): Finding[] {
    return [...this.notes].flatMap(([key, notes]) =>
      Array.from(notes, ([message, { kind }]) => ({ key: key ?? root, kind, path: [], message })),
    );
  }

  /** What was noted up to now concerns every layout. */
  endStart(): void {
    this.startNotes = new Map(this.notes.get(null));
  }

  /** For another layout, which had no part in them. */
  forgetUntracedNotes(): void {
    this.notes.set(null, new Map(this.startNotes));
  }
}

export function crashOf(suspect: Guest | null, deed: string): Crash {
  return { key: suspect?.key ?? null, message: `${suspect?.name ?? "The layout"} ${deed}` };
}
