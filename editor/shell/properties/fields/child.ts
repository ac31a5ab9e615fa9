/** The `selection` of a SelectBox, TabView, List and the like: one of its children, by reference. */
import { setId } from "../../../document/edit";
import { isList, isRef, type LayoutNode } from "../../../document/layout";
import { nodesById } from "../../../document/tree";
import { captionOf, idFor, kindOf } from "../../catalog/catalog";
import { chooser, commonOffers, offer } from "./choice";
import type { FieldHost, FieldKind } from "./field";

function choose({ needs, property }: FieldHost, owner: LayoutNode, child: LayoutNode): void {
  needs.edit(property.name, (layout) => {
    const ref = idFor(layout, child);
    return property.write(setId(layout, child.key, ref), owner.key, [{ ref }]);
  });
}

export const childField: FieldKind = (host) => {
  const chosen = (): LayoutNode[] => {
    const { value } = host.state;
    const ids = nodesById(host.needs.session.layout);
    return (isList(value) ? value : []).flatMap((it) => (isRef(it) && ids.get(it.ref)) || []);
  };
  const labelOf = (child: LayoutNode): string => captionOf(child) || (child.id ?? kindOf(child));
  const field = chooser(host, (anchor) => {
    const owner = host.needs.session.selectedNode;
    const choices = (owner?.children ?? []).map((child) => ({
      label: labelOf(child),
      value: { run: () => choose(host, owner!, child) },
      isCurrent: chosen().includes(child),
    }));
    return offer(host, anchor, [...commonOffers(host), ...choices]);
  });
  return {
    ...field,
    show: (state) =>
      field.show({ ...state, live: null, value: chosen().map(labelOf).join(", ") || state.value }),
  };
};
