/** Makes a tree of the merged nodes, whose positions were each decided on their own. */
import type { NodeKey } from "../../layout";
import { mapLinks } from "../../rewrite";
import { CHILDREN, fieldInfo, samePosition, TOP, type Position } from "../flat";
import { reportPlaces, setField } from "./nodes";
import type { MergeState } from "./state";

function keysIn({ parent, slot }: Position, text: string): Set<NodeKey> {
  const keys = new Set<NodeKey>();
  mapLinks(fieldInfo(parent, slot).shape, JSON.parse(text), {
    node: (node) => (keys.add(node.key), node),
    ref: (target) => target,
  });
  return keys;
}

/** Tells which merged nodes are connected to the file, and remembers those that are. */
class Attachment {
  readonly attached = new Set([TOP]);
  private readonly held = new Map<string, Set<NodeKey>>();

  constructor(private readonly state: MergeState) {}

  holds({ parent, slot }: Position, key: NodeKey): boolean {
    const fields = this.state.result.get(parent)?.fields;
    if (!fields || slot === CHILDREN) return fields?.has("include") === false;
    const text = fields.get(slot);
    if (text === undefined) return false;
    if (!this.held.has(text)) this.held.set(text, keysIn({ parent, slot }, text));
    return this.held.get(text)!.has(key);
  }

  check(start: NodeKey): "attached" | "loose" | "circular" {
    const chain = new Set<NodeKey>();
    for (let key = start; !this.attached.has(key);) {
      if (chain.has(key)) return "circular";
      chain.add(key);
      const { position } = this.state.result.get(key)!;
      if (!this.holds(position, key)) return "loose";
      key = position.parent;
    }
    for (const key of chain) this.attached.add(key);
    return "attached";
  }
}

/** Puts a node back where the winner has it, with the holders that this needs. */
function putBack(state: MergeState, attachment: Attachment, key: NodeKey): void {
  const { winner, result } = state;
  for (let node = winner.flat.get(key)!; !attachment.attached.has(node.key);) {
    const parent = winner.flat.get(node.parent)!;
    result.get(node.key)!.position = node;
    if (!result.has(parent.key)) state.take(winner, parent.key);
    if (!attachment.holds(node, node.key)) {
      if (node.slot === CHILDREN) state.take(winner, parent.key);
      else setField(result.get(parent.key)!.fields, node.slot, parent.fields.get(node.slot));
    }
    node = parent;
  }
}

/**
 * A conflict can leave a node without a holder, and two moves can each put a node inside the
 * other. What the winner has then goes back to its place there, and the rest is dropped.
 */
export function attachNodes(state: MergeState): void {
  const { winner, result } = state;
  const explain = (key: NodeKey): void => {
    if (!state.conflicts.length) state.conflict(key, "the other side took away its place");
  };
  for (let settled = false; !settled;) {
    settled = true;
    const attachment = new Attachment(state);
    for (const [key, node] of winner.flat) {
      const status = result.has(key) && attachment.check(key);
      if (!status || status === "attached") continue;
      const isMoved = !samePosition(node, result.get(key)!.position);
      if (status === "circular" && isMoved) reportPlaces(state, key);
      explain(key);
      putBack(state, attachment, key);
      settled = false;
    }
    if (!settled) continue;
    const lost = [...result.keys()].filter((key) => attachment.check(key) !== "attached");
    lost.forEach(explain);
    for (const key of lost) result.delete(key);
  }
}
