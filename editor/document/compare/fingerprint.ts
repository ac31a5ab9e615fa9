/** Numbers that stand for what a node holds, so that nodes compare in constant time. */
import type { NodeKey } from "../layout";
import { differingFields, type Flat, type FlatNode } from "./flat";

export interface Fingerprint {
  readonly flat: FlatNode;
  /** The class or the included layout. */
  readonly type: number;
  /** The node's own fields, without its ID and layout properties. */
  readonly own: number;
  /** Everything but the node's own layout properties, which a move changes. */
  readonly content: number;
  readonly exact: number;
  /** Each field but the ID, and each node inside. */
  readonly features: readonly number[];
}

export type Fingerprints = ReadonlyMap<NodeKey, Fingerprint>;

/** Fingerprints of two layouts that can be compared with each other. Parents come first. */
export function fingerprints(a: Flat, b: Flat): [Fingerprints, Fingerprints] {
  const numbers = new Map<string, number>();
  const numberOf = (text: string): number => {
    let number = numbers.get(text);
    if (number === undefined) numbers.set(text, (number = numbers.size));
    return number;
  };
  const none = new Map<string, string>();

  const printAll = (layout: Flat): Fingerprints => {
    const prints = new Map<NodeKey, Fingerprint>();
    for (const flat of [...layout.values()].reverse()) {
      const { node, fields, slots } = flat;
      const own: number[] = [];
      const placing: number[] = [];
      const inner: number[] = [];
      for (const name of differingFields(fields, none)) {
        if (name === "id") continue;
        const text = fields.get(name)!;
        const feature = `${name}=${slots.has(name) ? text.replace(/"key":\d+/g, "") : text}`;
        (name.startsWith("layoutProperties ") ? placing : own).push(numberOf(feature));
      }
      for (const slot of [...slots.keys()].sort()) {
        for (const key of slots.get(slot)!) inner.push(prints.get(key)!.exact);
      }
      const content = numberOf(`${own}|${node.id ?? ""}|${inner}`);
      prints.set(flat.key, {
        flat,
        type: numberOf(node.class ?? `/${node.include}`),
        own: numberOf(`${own}`),
        content,
        exact: placing.length ? numberOf(`${content}@${placing}`) : content,
        features: [...own, ...placing, ...inner].sort((x, y) => x - y),
      });
    }
    return new Map([...prints].reverse());
  };
  return [printAll(a), printAll(b)];
}
