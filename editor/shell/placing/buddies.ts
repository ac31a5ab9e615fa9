/** A label's buddy is the field that it names. */
import { freeId, setId, setValue } from "../../document/edit";
import { isRef, type Layout, type LayoutNode, type NodeKey } from "../../document/layout";
import { idFault } from "../../document/names";
import { indexOf, nodeOf, nodesById } from "../../document/tree";
import { captionOf, idFor, kindOf } from "../catalog/catalog";
import { hasRole } from "../catalog/roles";
import { codeIdFor } from "../data/naming";
import type { PlacingNeeds } from "./arrangements";
import { neighbourOf } from "./neighbours";

/** A longer text is a sentence, and makes no good name. */
const MAX_ID_LENGTH = 32;

/** From the label's text, unless that is still the one it started with. */
function idFrom(layout: Layout, label: LayoutNode, field: LayoutNode): string {
  const text = captionOf(label).replace(/<[^>]*>/g, " ");
  const id = codeIdFor(text);
  const isName = /\p{L}/u.test(text) && text !== kindOf(label) && id.length <= MAX_ID_LENGTH;
  return isName && !idFault(id) ? freeId(id, nodesById(layout)) : idFor(layout, field);
}

/** Makes the field the label's buddy. A field without a code ID gets one. */
export function linkLabel(layout: Layout, label: NodeKey, field: NodeKey): Layout {
  const target = nodeOf(layout, field);
  const ref = target.id ?? idFrom(layout, nodeOf(layout, label), target);
  return setValue(setId(layout, field, ref), label, ["properties", "buddy"], { ref });
}

function isNamed(layout: Layout, { id }: LayoutNode): boolean {
  if (id === undefined) return false;
  return [...indexOf(layout).values()].some(({ node }) => {
    const buddy = node.properties?.buddy;
    return isRef(buddy) && buddy.ref === id;
  });
}

/** The label without a buddy that stands left of a field or check box, or above a field, that has no label. */
export function labelFor(
  needs: PlacingNeeds,
  layout: Layout,
  key: NodeKey,
): LayoutNode | undefined {
  const { catalog } = needs;
  const field = nodeOf(layout, key);
  const isField = hasRole(catalog, field, "field");
  // A click on the label would toggle just one of the radio buttons that it names.
  const isCheckBox = hasRole(catalog, field, "toggle") && !hasRole(catalog, field, "radio");
  if ((!isField && !isCheckBox) || field.repeat || isNamed(layout, field)) return undefined;
  const isFree = (it?: LayoutNode): it is LayoutNode =>
    !!it?.class &&
    hasRole(catalog, it, "label") &&
    it.properties?.buddy === undefined &&
    !it.repeat &&
    (!field.designOnly || !!it.designOnly);
  const left = neighbourOf(needs, layout, key, "left");
  if (isFree(left)) return left;
  const above = neighbourOf(needs, layout, key, "above");
  // A label with a font of its own is a heading.
  if (!isField || !isFree(above) || above.properties?.font) return undefined;
  const beside = neighbourOf(needs, layout, above.key, "right");
  return beside && !hasRole(catalog, beside, "label") ? undefined : above;
}
