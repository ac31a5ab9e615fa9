/** How a binding at some node names a datum. */
import type { Layout, LayoutNode } from "../../../document/layout";
import { fieldOf, isSampleList } from "../../../document/sample";
import { capitalised } from "../../../document/wording";
import { fullPath, relativePath } from "../../../plan/sample";
import { datumAt, inList, inSelection, itemOf, pathAt, type Datum } from "../datum";
import { setSampleValue } from "../sampleEdits";

/**
 * Inside a repeat or a detail form, a value of any item means that of the item at hand. Elsewhere it
 * means that of the list's selection, if the list has one.
 */
export function locate(layout: Layout, at: LayoutNode, given: Datum): [Datum, path: string] {
  const { steps, model } = given;
  const scope = fullPath(layout, at);
  const places = [inSelection(model.selections, steps), steps, inList(model.selections, steps)];
  const pathTo = (it: typeof steps): string => relativePath(scope, pathAt(it));
  const place = places.find((it) => !pathTo(it).startsWith("/")) ?? places[0]!;
  return [datumAt(layout, place), pathTo(place)];
}

/** The place beside the list that holds its selection. A new one starts as the first item. */
export function withSelection(layout: Layout, list: Datum): [Layout, steps: Datum["steps"]] {
  const item = itemOf(list);
  const known = inSelection(list.model.selections, item.steps);
  if (known !== item.steps) return [layout, known];
  const owner = list.steps.slice(0, -1);
  const name = `selected${capitalised(item.name)}`;
  const steps = [...owner, name];
  if (fieldOf(datumAt(layout, owner).value, name) !== undefined) return [layout, steps];
  const first = isSampleList(list.value) ? list.value[0] : null;
  return [setSampleValue(layout, steps, first ?? null), steps];
}
