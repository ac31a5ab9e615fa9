/** Moving between a layout and the layouts that it includes. */
import { extract } from "../../document/extract";
import { createNode } from "../../document/layout";
import { nodeOf } from "../../document/tree";
import { writeLayout } from "../../document/write";
import { sampleOfPart, withSampleFields } from "../../plan/sampleParts";
import { COMPOSITE } from "../catalog/catalog";
import { askNewName } from "../files/askNewName";
import type { LayoutOpener } from "../files/layoutOpener";
import type { PlacingNeeds } from "../placing/arrangements";
import { wrap } from "../placing/restructure";
import type { Edit } from "../state/edit";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import type { Tab, Tabs } from "../state/tabs";
import type { Command } from "./commands";
import { commonParent, selectedBranches } from "./selection";

export interface ReuseNeeds extends PlacingNeeds {
  readonly session: Session;
  readonly tabs: Tabs;
  readonly library: Library;
  readonly edit: Edit;
  readonly opener: LayoutOpener;
}

async function extractSelection(needs: ReuseNeeds): Promise<void> {
  const nodes = selectedBranches(needs.session);
  const manager = commonParent(needs.session)?.layout?.class ?? "qx.ui.layout.VBox";
  const container = createNode({ class: COMPOSITE, layout: { class: manager } });
  const extraction = (name: string): ReturnType<typeof extract> => {
    const { layout } = needs.session;
    return nodes.length === 1
      ? extract(layout, nodes[0]!.key, name)
      : extract(wrap(needs, layout, nodes, container), container.key, name);
  };
  // What cannot be extracted is refused before a name is asked for.
  if (!needs.edit("extract", (layout) => (extraction("part"), layout))) return;
  const save = async (name: string): Promise<void> => {
    const { host, include, extracted } = extraction(name);
    const included = needs.library.included.value;
    const sample = sampleOfPart(host, nodeOf(host, include), extracted, included);
    await needs.library.provider.save(name, writeLayout(withSampleFields(extracted, sample)), null);
    // While the dialog is open, the tab cannot change.
    await needs.library.require([name]);
  };
  const name = await askNewName(needs.library, {
    title: "Extract into a layout",
    message: "The selection is saved as a layout of its own, and included here.",
    answer: "Extract",
    use: save,
  });
  if (!name) return;
  const { host, include } = extraction(name);
  needs.edit("extract", () => ({ layout: host, selection: [include] }));
}

export function reuseCommands(needs: ReuseNeeds): Command[] {
  const { session, tabs, link, opener } = needs;
  const parent = (): Tab | null => tabs.active.value?.parent ?? null;
  const layoutOfSelection = (): string | null => {
    const node = session.selectedNode;
    if (!node || node.include) return node?.include ?? null;
    const built = link.stage.value?.layoutOf(node.key) ?? null;
    return built === session.origin?.name ? null : built;
  };
  return [
    {
      id: "reuse.extract",
      title: "Extract into a layout…",
      icon: "component",
      enabled: () => commonParent(needs.session) !== null,
      run: () => extractSelection(needs),
    },
    {
      id: "reuse.open",
      title: "Open included layout",
      icon: "square-arrow-out-up-right",
      enabled: () => !!layoutOfSelection(),
      run: () => opener.open(layoutOfSelection()!, tabs.active.value),
    },
    {
      id: "reuse.back",
      title: "Back to the including layout",
      icon: "arrow-left",
      enabled: () => tabs.isOpen(parent()),
      run: () => opener.show(parent()),
    },
  ];
}
