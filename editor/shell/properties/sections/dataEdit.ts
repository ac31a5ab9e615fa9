import { RefusedEdit } from "../../../document/edit";
import type { Layout, NodeKey } from "../../../document/layout";
import { nodeOf } from "../../../document/tree";
import { checkData } from "../../../plan/dataFaults";

function faultsOf(layout: Layout, key: NodeKey): string[] {
  const faults: string[] = [];
  checkData(layout, nodeOf(layout, key), (_path, message) => faults.push(message));
  return faults;
}

/** Gives `after`, unless the edit has made a binding, rule or repeat of the node unworkable. */
export function checkedData(before: Layout, after: Layout, key: NodeKey): Layout {
  const known = faultsOf(before, key);
  const fault = faultsOf(after, key).find((it) => !known.includes(it));
  if (fault) throw new RefusedEdit(fault);
  return after;
}
