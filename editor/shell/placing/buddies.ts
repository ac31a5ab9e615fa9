/** A label's buddy is the field that it names. */
import { freeId, setId, setValue } from "../../document/edit";
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { idFault } from "../../document/names";
import { nodeOf, nodesById } from "../../document/tree";
import { captionOf, idFor, kindOf } from "../catalog/catalog";
import { codeIdFor } from "../data/naming";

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
