/** Turns the merged nodes back into a layout. */
import { FIRST_FORMAT } from "../../layout";
import type { Layout, LayoutNode, NodeKey } from "../../layout";
import { mapLinks, splitRef } from "../../rewrite";
import { CHILDREN, childrenOf, fieldInfo, samePosition, TOP } from "../flat";
import { groupBy } from "../sequence";
import { reportPlaces } from "./nodes";
import { mergeOrder } from "./order";
import type { MergeState, Side } from "./state";

export function orderChildren(state: MergeState): Map<NodeKey, NodeKey[]> {
  const { result } = state;
  const listed = [...result.keys()].filter((key) => result.get(key)!.position.slot === CHILDREN);
  const children = groupBy(listed, (key) => result.get(key)!.position.parent);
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
  const { result } = state;

  /** Leaves out a node that went elsewhere, and a reference to what is gone. */
  const fill = (data: unknown, parent: NodeKey, slot: string): unknown =>
    mapLinks(fieldInfo(parent, slot).shape, data, {
      node: ({ key }) =>
        samePosition(result.get(key)?.position, { parent, slot }) ? build(key) : undefined,
      ref(ref) {
        if (!ref.startsWith("#")) return ref;
        const [target] = splitRef(ref);
        const id = result.get(Number(target.slice(1)))?.fields.get("id");
        return id === undefined ? undefined : JSON.parse(id) + ref.slice(target.length);
      },
    });

  const fieldsOf = (key: NodeKey): Holder => {
    const data: Holder = {};
    for (const [field, text] of result.get(key)!.fields) {
      const filled = fill(JSON.parse(text), key, field);
      if (filled === undefined) continue;
      const path = field.split(" ");
      const name = path.pop()!;
      path.reduce((holder, step) => (holder[step] ??= {}) as Holder, data)[name] = filled;
    }
    return data;
  };

  const build = (key: NodeKey): LayoutNode => {
    const inner = children.get(key)?.map(build);
    return { ...fieldsOf(key), key, ...(inner && { children: inner }) };
  };

  const objects = children.get(TOP)?.map(build);
  return { ...fieldsOf(TOP), format: FIRST_FORMAT, ...(objects && { objects }) } as Layout;
}
