/** Copies a widget's properties and pastes them on others. The system's clipboard is left alone. */
import type { ValuePath } from "../../document/edit";
import type { Layout, LayoutNode } from "../../document/layout";
import { placeOf } from "../../document/tree";
import type { PropertyInfo } from "../../stage/api";
import { titleOf } from "../catalog/catalog";
import { childControlAt } from "../panels/childControlRows";
import type { PlacingNeeds } from "../placing/arrangements";
import { offeredBy, withPasted } from "../properties/pasteProperties";
import type { Offered, PropertySource } from "../properties/pasteProperties";
import { toast } from "../widgets/toast";
import type { Command } from "./commands";
import type { EditingNeeds } from "./editing";

type CopyNeeds = EditingNeeds & PlacingNeeds;

interface Copied extends PropertySource {
  readonly offers: readonly Offered[];
}

const MAX_LINES = 4;

const countedProperties = ({ offers: { length } }: Copied): string =>
  `${length} ${length === 1 ? "property" : "properties"}`;

const nameOf = (path: ValuePath): string =>
  path[0] === "childControls" ? `${path[2]} of ${path[1]}` : path.at(-1)!;

function hasProperty({ catalog, link }: CopyNeeds, node: LayoutNode, path: ValuePath): boolean {
  const stage = link.stage.value!;
  const of = (className = ""): readonly PropertyInfo[] => catalog.membersOf(className).properties;
  const has = (infos: readonly PropertyInfo[]): boolean =>
    infos.some(({ name }) => name === path.at(-1));
  if (path[0] === "layoutProperties") return has(stage.layoutPropertiesOf(node.key));
  if (path[0] === "layout") return has(of(node.layout?.class));
  if (path[0] === "properties") return has(of(catalog.classOf(node)));
  return has(of(childControlAt((it) => stage.childControlsOf(node.key, it), path[1])?.className));
}

function paste(needs: CopyNeeds, copied: Copied): void {
  const { session, catalog, link, edit } = needs;
  const targets = session.selectedNodes;
  const concerned = targets.flatMap(({ key }) => [key, placeOf(session.layout, key).parent?.key]);
  /** The names that were left out, by the reason. */
  const leftOut = new Map<string, Set<string>>();
  const pasted = new Set<Offered>();
  const leaveOut = (reason: string, { path }: Offered): void =>
    void leftOut.set(reason, (leftOut.get(reason) ?? new Set<string>()).add(nameOf(path)));

  const obstacle = (node: LayoutNode, { path }: Offered): string | undefined => {
    if (!hasProperty(needs, node, path)) return `${titleOf(node)} has no such property`;
    if (path[0] !== "properties") return undefined;
    if (node.bindings?.[path[1]]) return `bound on ${titleOf(node)}`;
    const isText = path[1] === catalog.textProperty(catalog.classOf(node));
    return isText ? `the text of ${titleOf(node)}` : undefined;
  };
  // Asked first, while the canvas shows the layout as it is.
  const takers = copied.offers.map((offer) =>
    targets.filter((node) => {
      const reason = obstacle(node, offer);
      if (reason) leaveOut(reason, offer);
      return !reason;
    }),
  );
  const withOffer = (layout: Layout, offer: Offered, index: number): Layout =>
    takers[index]!.reduce((result, { key }) => {
      const next = withPasted(result, key, copied, offer);
      if (next) pasted.add(offer);
      else leaveOut("refers to a widget that is not in this layout", offer);
      return next ?? result;
    }, layout);
  const refusalOf = (layout: Layout): string | null =>
    link.refusalOf(layout, (key) => concerned.includes(key));

  const isDone = edit("paste properties", (layout) => {
    const all = copied.offers.reduce(withOffer, layout);
    if (!refusalOf(all)) return all;
    return copied.offers.reduce((result, offer, index) => {
      const next = withOffer(result, offer, index);
      const fault = refusalOf(next);
      if (!fault) return next;
      pasted.delete(offer);
      leaveOut(fault.replace(/\.$/, ""), offer);
      return result;
    }, layout);
  });
  link.refresh();
  if (!isDone) return;
  const lines = [...leftOut].map(([why, names]) => `Left out ${[...names].join(", ")}: ${why}.`);
  const more = lines.length > MAX_LINES ? [`And ${lines.length - MAX_LINES} more.`] : [];
  const share = pasted.size < copied.offers.length ? `${pasted.size} of ` : "";
  const summary = `Pasted ${share}${countedProperties(copied)}.`;
  toast(
    lines.length ? "warning" : "info",
    [summary, ...lines.slice(0, MAX_LINES), ...more].join("\n"),
  );
}

export function copyPropertiesCommands(needs: CopyNeeds): Command[] {
  const { session, catalog, link } = needs;
  let copied: Copied | undefined;
  let closeMessage: (() => void) | undefined;
  const isOnWidget = (): boolean => !!link.stage.value && session.childControl.value === null;
  return [
    {
      id: "properties.copy",
      title: "Copy properties",
      icon: "pipette",
      keys: ["Mod+Alt+C"],
      enabled: () => isOnWidget() && session.selectedNode !== null,
      run() {
        const node = session.selectedNode!;
        const offers = offeredBy(node, catalog.textProperty(catalog.classOf(node)));
        if (!offers.length)
          return void toast(
            "warning",
            `${titleOf(node)} sets nothing that could suit another widget.`,
          );
        copied = { layout: session.layout, node, offers };
        closeMessage = toast("info", `Copied ${countedProperties(copied)} of ${titleOf(node)}.`);
      },
    },
    {
      id: "properties.paste",
      title: "Paste properties",
      icon: "paintbrush",
      keys: ["Mod+Alt+V"],
      enabled: () => isOnWidget() && !!copied && session.selection.length > 0,
      run() {
        closeMessage?.();
        paste(needs, copied!);
      },
    },
  ];
}
