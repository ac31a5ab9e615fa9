/** Shows what an import could not put into the layout. */
import type { NodeKey } from "../../document/layout";
import { indexOf } from "../../document/tree";
import type { Session } from "../state/session";
import { column, paragraph } from "../widgets/controls";
import { ask } from "../widgets/dialog";
import { describeAs } from "../widgets/dom";
import { scrollArea } from "../widgets/scrollArea";

export interface ReportEntry {
  /** The node that it concerns, if the layout has one. */
  readonly key?: NodeKey;
  readonly place: string;
  readonly message: string;
}

export interface ImportReport {
  /** What the layout was made from. */
  readonly source: string;
  readonly entries: readonly ReportEntry[];
}

const MAX_PLACES = 200;

function placeView(
  place: string,
  entries: readonly ReportEntry[],
  go?: () => void,
): qx.ui.core.Widget {
  const heading = paragraph(place).set({ font: "bold" });
  if (go) {
    heading.set({ textColor: "accent-text", cursor: "pointer" });
    describeAs(heading, place, "link");
    heading.addListener("tap", go);
  }
  return column(
    2,
    heading,
    ...entries.map((it) => paragraph(it.message).set({ selectable: true })),
  );
}

/** A click on a place selects its node behind the dialog. */
export async function showReport(
  session: Session,
  { source, entries }: ImportReport,
): Promise<void> {
  const byPlace = new Map<string, ReportEntry[]>();
  for (const entry of entries)
    byPlace.set(entry.place, [...(byPlace.get(entry.place) ?? []), entry]);
  const views = [...byPlace].slice(0, MAX_PLACES).map(([place, found]) => {
    const { key } = found[0]!;
    return placeView(
      place,
      found,
      key !== undefined && indexOf(session.layout).has(key)
        ? () => session.select([key])
        : undefined,
    );
  });
  if (byPlace.size > MAX_PLACES) {
    views.push(paragraph(`Copy the report to see ${byPlace.size - MAX_PLACES} more places.`));
  }
  const height = Math.min(340, 30 * byPlace.size + 20 * entries.length);
  const content = scrollArea(column(12, ...views).set({ paddingRight: 8 }));
  content.setHeight(height);
  describeAs(content, "Import report", "region");
  const count = entries.length === 1 ? "One thing needs" : `${entries.length} things need`;
  const answer = await ask({
    title: `Imported ${source}`,
    message: `${count} your code or your attention.`,
    content,
    width: 620,
    cancel: "Close",
    answers: ["Copy report"],
  });
  if (answer) {
    await navigator.clipboard.writeText(
      entries.map((it) => `${it.place}: ${it.message}\n`).join(""),
    );
  }
}
