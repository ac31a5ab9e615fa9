/** Radio buttons exclude each other only while they are in one RadioGroup. */
import { freeId, setId, setValue } from "../../document/edit";
import { createNode, isNode, isRef } from "../../document/layout";
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { ancestry, nodeOf, nodesById, placeOf, referencesOf } from "../../document/tree";
import { idFor } from "../catalog/catalog";
import { hasRole } from "../catalog/roles";
import type { PlacingNeeds } from "./arrangements";
import { neighbourOf, type Side } from "./neighbours";

export const RADIO_GROUP = "qx.ui.form.RadioGroup";
const BUTTON_GROUP = "qx.ui.form.RadioButtonGroup";
const GROUP = ["properties", "group"] as const;

/** The group that the button names, holds or is a child of, or that lists the button. */
export function groupOf(layout: Layout, radio: LayoutNode): LayoutNode | undefined {
  const group = radio.properties?.group;
  if (isNode(group)) return group;
  if (isRef(group)) return nodesById(layout).get(group.ref);
  const { parent } = placeOf(layout, radio.key);
  if (parent?.class === BUTTON_GROUP) return parent;
  return layout.objects?.find(
    (it) => it.class === RADIO_GROUP && !!radio.id && referencesOf(it).includes(radio.id),
  );
}

/** Each copy of a repeated node needs a group of its own, so there the first button holds it. */
function withNewGroup(layout: Layout, first: NodeKey): [Layout, LayoutNode] {
  const group = createNode({ class: RADIO_GROUP, id: freeId("radio_group", nodesById(layout)) });
  const isRepeated = ancestry(layout, first).some(({ parent }) => parent?.repeat !== undefined);
  if (isRepeated) return [setValue(layout, first, GROUP, group), group];
  return [{ ...layout, objects: [...(layout.objects ?? []), group] }, group];
}

/**
 * Puts the buttons that have no group in that of the first one that has, or else in a new one. Of
 * those that are chosen, only one stays so.
 */
export function groupRadios(layout: Layout, keys: readonly NodeKey[]): Layout {
  const radios = keys.map((key) => nodeOf(layout, key));
  const loose = radios.filter((it) => !it.properties?.group && !groupOf(layout, it));
  if (!loose.length) return layout;
  const present = radios.map((it) => groupOf(layout, it)).find((it) => it && !it.children);
  const [opened, group] = present ? [layout, present] : withNewGroup(layout, loose[0]!.key);
  const ref = idFor(opened, group);
  const members = radios.filter((it) => groupOf(layout, it) === group);
  const chosen = [...members, ...loose].find((it) => it.properties?.value === true);
  return loose.reduce(
    (result, radio) => {
      const holdsGroup = !!nodeOf(result, radio.key).properties?.group;
      const joined = holdsGroup ? result : setValue(result, radio.key, GROUP, { ref });
      const isSecond = radio.properties?.value === true && radio !== chosen;
      return isSecond ? setValue(joined, radio.key, ["properties", "value"], undefined) : joined;
    },
    setId(opened, group.key, ref),
  );
}

/**
 * The button and those that stand in a line with it, in their order. Where there are rows, each row
 * of buttons is a choice of its own, and a label left of a button starts a new one.
 */
export function radiosBeside(needs: PlacingNeeds, layout: Layout, key: NodeKey): NodeKey[] {
  const { catalog } = needs;
  const { node, parent } = placeOf(layout, key);
  const isRadio = (it?: LayoutNode): it is LayoutNode => !!it && hasRole(catalog, it, "radio");
  if (!isRadio(node) || !parent) return [];
  if (catalog.isA(parent.class ?? "", BUTTON_GROUP)) return [key];
  const at = (from: LayoutNode, side: Side): LayoutNode | undefined =>
    neighbourOf(needs, layout, from.key, side);
  const isInRow = (it: LayoutNode): boolean => isRadio(at(it, "left")) || isRadio(at(it, "right"));
  const isLabelled = (it: LayoutNode): boolean => {
    const left = at(it, "left");
    return !!left && hasRole(catalog, left, "label");
  };
  const line = (from: LayoutNode, side: Side): NodeKey[] => {
    const next = at(from, side);
    if (!isRadio(next)) return [];
    const isDown = side === "above" || side === "below";
    if (isDown && (isInRow(next) || isLabelled(side === "below" ? next : from))) return [];
    return [next.key, ...line(next, side)];
  };
  const [before, after]: Side[] = isInRow(node) ? ["left", "right"] : ["above", "below"];
  return [...line(node, before!).reverse(), key, ...line(node, after!)];
}
