/** What the stages of a merge share. */
import type { NodeKey } from "../../layout";
import { capitalised } from "../../wording";
import { childrenOf, TOP, type Flat, type Position } from "../flat";
import { certainlyMoved } from "../sequence";
import { nameOf } from "../words";

export type SideName = "ours" | "theirs";
export const SIDES = ["ours", "theirs"] as const;

export type Versions<T> = Readonly<Record<"base" | SideName, T>>;

/** What the messages call the two sides. */
export type Titles = readonly [ours: string, theirs: string];

export interface Conflict {
  /** The node concerned, which the merged layout may lack. Null for the file as a whole. */
  readonly key: NodeKey | null;
  /** Names the place, and what each side has there. */
  readonly message: string;
}

export interface Side {
  readonly name: SideName;
  readonly title: string;
  readonly flat: Flat;
  /** The nodes that this side moved among their siblings. */
  readonly reordered: ReadonlySet<NodeKey>;
}

/** A node of the result, while it is being decided. */
export interface MergedNode {
  position: Position;
  readonly fields: Map<string, string>;
}

function sideOf(name: SideName, title: string, base: Flat, flat: Flat): Side {
  const reordered = [...flat.values()].flatMap((node) =>
    node.slots.size ? certainlyMoved(childrenOf(base.get(node.key)), childrenOf(node)) : [],
  );
  return { name, title, flat, reordered: new Set(reordered) };
}

/** In all three versions, the same node has the same key. */
export class MergeState {
  readonly ours: Side;
  readonly theirs: Side;
  /** The side whose version is kept in a conflict. */
  readonly winner: Side;
  readonly result = new Map<NodeKey, MergedNode>();
  readonly conflicts: Conflict[] = [];

  constructor(
    readonly base: Flat,
    ours: Flat,
    theirs: Flat,
    prefer: SideName,
    titles: Titles,
  ) {
    this.ours = sideOf("ours", titles[0], base, ours);
    this.theirs = sideOf("theirs", titles[1], base, theirs);
    this.winner = this[prefer];
  }

  get sides(): [Side, Side] {
    return [this.ours, this.theirs];
  }

  other(side: Side): Side {
    return side === this.ours ? this.theirs : this.ours;
  }

  name(key: NodeKey): string {
    return nameOf(
      [this.ours.flat, this.theirs.flat, this.base].find((it) => it.has(key))!,
      key,
    );
  }

  conflict(key: NodeKey, what: string): void {
    const name = this.name(key);
    const message = `${capitalised(name)}: ${what}.`;
    this.conflicts.push({ key: key === TOP ? null : key, message });
  }

  /** Puts the node into the result as one side has it. */
  take(side: Side, key: NodeKey): void {
    const node = side.flat.get(key)!;
    this.result.set(key, { position: node, fields: new Map(node.fields) });
  }
}
