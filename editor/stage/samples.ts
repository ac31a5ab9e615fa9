/** Data that only the editor shows, so that tables, virtual lists and trees do not look empty. */
import type { Json, LayoutNode } from "../document/layout";
import { makesTableModel } from "../plan/columns";
import { invoke } from "../runtime/run";
import { hasMethod } from "./reflection/internals";

const ITEMS = ["First item", "Second item", "Third item"];
const BRANCHES = [{ label: "Folder", children: ["First item", "Second item"] }, "Third item"];

interface Branch {
  readonly label: string;
  readonly children?: Branch[];
  readonly open?: boolean;
}

/** An item is its text, or `{label, children}`, which is shown open unless it has `open: false`. */
function branchOf(item: Json): Branch {
  if (typeof item !== "object" || item === null || !("label" in item))
    return { label: String(item) };
  const children = Array.isArray(item.children) ? Array.from(item.children, branchOf) : [];
  return { label: String(item.label), children, open: item.open !== false };
}

function fillTreeVirtual(
  model: qx.ui.treevirtual.SimpleTreeDataModel,
  items: readonly Json[],
): void {
  const add = (parent: number, { label, children, open }: Branch): void => {
    if (!children) return void invoke(model, "addLeaf", parent, label);
    const branch = Number(invoke(model, "addBranch", parent, label, open));
    for (const child of children) add(branch, child);
  };
  for (const item of items) add(0, branchOf(item));
  model.setData();
}

function openBranches(
  tree: qx.ui.tree.VirtualTree,
  parent: qx.core.Object,
  branches: readonly Branch[],
): void {
  branches.forEach(({ open, children = [] }, index) => {
    if (!open) return;
    const item = (parent.get("children") as qx.data.Array).getItem(index) as qx.core.Object;
    tree.openNode(item);
    openBranches(tree, item, children);
  });
}

/** Returns the model that it made, for the caller to dispose. */
export function showSample(object: qx.core.Object, node: LayoutNode): qx.core.Object | null {
  const { sample, properties } = node;
  if (object instanceof qx.ui.treevirtual.TreeVirtual) {
    const model = object.getTableModel();
    if (model instanceof qx.ui.treevirtual.SimpleTreeDataModel) {
      fillTreeVirtual(model, sample ?? BRANCHES);
    }
    return null;
  }
  if (object instanceof qx.ui.table.Table) {
    const model = object.getTableModel();
    if (sample && makesTableModel(node) && model instanceof qx.ui.table.model.Simple) {
      model.setData(Array.from(sample, (row) => (Array.isArray(row) ? Array.from(row) : [row])));
    }
    return null;
  }
  if (!hasMethod(object, "setLabelPath") || properties?.model !== undefined) return null;
  const isTree = hasMethod(object, "setChildProperty");
  const branches = Array.from(sample ?? (isTree ? BRANCHES : ITEMS), branchOf);
  const model = qx.data.marshal.Json.createModel(
    isTree ? { label: "Root", children: branches } : branches,
  ) as qx.core.Object;
  // The layout's own paths name the application's data, which is not here.
  object.set({
    labelPath: "label",
    iconPath: null,
    ...(isTree && { childProperty: "children" }),
    model,
  });
  if (object instanceof qx.ui.tree.VirtualTree) openBranches(object, model, branches);
  return model;
}
