/** Turns the drafts back into a layout. */
import { FORMAT, isList, isNode, isRef } from "../../layout";
import type { Layout, LayoutNode, NodeKey, Value } from "../../layout";
import { splitRef } from "../../rewrite";
import { CHILDREN, childrenOf, holdsValues, samePosition, TOP } from "../flat";
import { groupBy } from "../sequence";
import { reportPlaces } from "./nodes";
import { mergeOrder } from "./order";
import type { MergeState, Side } from "./state";

export function orderChildren(state: MergeState): Map<NodeKey, NodeKey[]> {
  const { drafts } = state;
  const listed = [...drafts.keys()].filter((key) => drafts.get(key)!.position.slot === CHILDREN);
  const children = groupBy(listed, (key) => drafts.get(key)!.position.parent);
  for (const [parent, keys] of children) {
    const members = new Set(keys);
    const listOf = ({ flat }: Side): NodeKey[] =>
      childrenOf(flat.get(parent)).filter((key) => members.has(key));
    const { order, disputed } = mergeOrder(
      childrenOf(state.base.get(parent)),
      listOf(state.ours),
      listOf(state.theirs),
      state.winner === state.ours,
    );
    for (const key of disputed) reportPlaces(state, key);
    children.set(parent, order);
  }
  return children;
}

type Holder = Record<string, unknown>;

export function assemble(state: MergeState, children: Map<NodeKey, NodeKey[]>): Layout {
  const { drafts } = state;

  /** Undefined for a node that went elsewhere and for a reference to what is gone. */
  const fill = (value: Value, parent: NodeKey, slot: string): Value | undefined => {
    if (isList(value)) {
      const items = value.map((item) => fill(item, parent, slot));
      const keepsPositions = /^(layout )?args$/.test(slot);
      return keepsPositions
        ? items.map((it) => it ?? null)
        : items.filter((it) => it !== undefined);
    }
    if (isNode(value)) {
      const isHere = samePosition(drafts.get(value.key)?.position, { parent, slot });
      return isHere ? build(value.key) : undefined;
    }
    if (!isRef(value) || !value.ref.startsWith("#")) return value;
    const [target] = splitRef(value.ref);
    const id = drafts.get(Number(target.slice(1)))?.fields.get("id");
    return id === undefined
      ? undefined
      : { ...value, ref: JSON.parse(id) + value.ref.slice(target.length) };
  };

  const fieldsOf = (key: NodeKey): Holder => {
    const result: Holder = {};
    for (const [field, text] of drafts.get(key)!.fields) {
      const data = holdsValues(field) ? fill(JSON.parse(text), key, field) : JSON.parse(text);
      if (data === undefined) continue;
      const path = field.split(" ");
      const name = path.pop()!;
      path.reduce((holder, step) => (holder[step] ??= {}) as Holder, result)[name] = data;
    }
    return result;
  };

  const build = (key: NodeKey): LayoutNode => {
    const inner = children.get(key)?.map(build);
    return { ...fieldsOf(key), key, ...(inner && { children: inner }) };
  };

  const objects = children.get(TOP)?.map(build);
  return { ...fieldsOf(TOP), format: FORMAT, ...(objects && { objects }) } as Layout;
}
