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
import { Store } from "../state/store";
import type { Command } from "./commands";
import { commonParent, selectedBranches } from "./selection";

export interface ReuseNeeds extends PlacingNeeds {
  readonly session: Session;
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
  const save = (name: string): Promise<unknown> => {
    const { host, include, extracted } = extraction(name);
    const included = needs.library.included.value;
    const sample = sampleOfPart(host, nodeOf(host, include), extracted, included);
    return needs.library.provider.save(
      name,
      writeLayout(withSampleFields(extracted, sample)),
      null,
    );
  };
  const name = await askNewName(needs.library, {
    title: "Extract into a layout",
    message: "The selection is saved as a layout of its own, and included here.",
    answer: "Extract",
    use: save,
  });
  if (!name) return;
  await needs.library.require([name]);
  const { host, include } = extraction(name);
  needs.edit("extract", () => ({ layout: host, selection: [include] }));
}

/** The layouts that were left to open an include, outermost first. */
export function createTrail(session: Session): Store<readonly string[]> {
  const trail = new Store<readonly string[]>([]);
  session.state.watch((now, before) => {
    if (now.origin?.name !== before.origin?.name) trail.set([]);
  });
  return trail;
}

export function reuseCommands(needs: ReuseNeeds, trail: Store<readonly string[]>): Command[] {
  const { session, link } = needs;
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
      async run() {
        const [before, from] = [trail.value, session.origin?.name];
        if ((await needs.opener.open(layoutOfSelection()!)) && from) trail.set([...before, from]);
      },
    },
    {
      id: "reuse.back",
      title: "Back to the including layout",
      icon: "arrow-left",
      enabled: () => trail.value.length > 0,
      async run() {
        const before = trail.value;
        if (await needs.opener.open(before.at(-1)!)) trail.set(before.slice(0, -1));
      },
    },
  ];
}
