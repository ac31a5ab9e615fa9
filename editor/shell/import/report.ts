/** Shows how the class can use an imported layout, and what the layout could not hold. */
import type { NodeKey } from "../../document/layout";
import { indexOf } from "../../document/tree";
import type { Session } from "../state/session";
import { button, column, label, paragraph, row } from "../widgets/controls";
import { ask } from "../widgets/dialog";
import { describeAs } from "../widgets/dom";
import { scrollArea } from "../widgets/scrollArea";
import { headed } from "../widgets/sentences";
import { showError } from "../widgets/toast";
import type { HandOver } from "./handOver";

export interface ReportEntry {
  /** The node that it concerns, if the layout has one. */
  readonly key?: NodeKey;
  readonly place: string;
  readonly message: string;
}

export interface ImportReport {
  /** What the layout was made from. */
  readonly source: string;
  readonly handOver: HandOver;
  readonly entries: readonly ReportEntry[];
}

const MAX_PLACES = 200;
/** With more, the code scrolls, so that the dialog fits a small screen. */
const MAX_CODE_LINES = 6;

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

function codeView(code: string): qx.ui.core.Widget {
  const lines = code.split("\n").map((line) =>
    paragraph(line).set({
      font: "code",
      textColor: "code",
      selectable: true,
      paddingLeft: line.search(/\S/) * 8,
    }),
  );
  const view = column(0, ...lines);
  return lines.length > MAX_CODE_LINES ? scrollArea(view).set({ height: 110 }) : view;
}

function handOverView({ steps, code }: HandOver): qx.ui.core.Widget {
  const copy = button("Copy code", () => {
    navigator.clipboard.writeText(code).then(() => copy.setLabel("Copied"), showError);
  });
  const rows = steps.map((step, at) =>
    row(4, label(`${at + 1}.`).set({ alignY: "top", minWidth: 14 }), [paragraph(step), 1]),
  );
  return headed(
    "Use it in the class",
    column(
      4,
      ...rows,
      row(8, [codeView(code), 1], copy.set({ alignY: "top" })).set({ paddingLeft: 18 }),
    ),
  );
}

/** A click on a place selects its node behind the dialog. */
function entriesView(session: Session, entries: readonly ReportEntry[]): qx.ui.core.Widget {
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
  const list = scrollArea(column(12, ...views).set({ paddingRight: 8 }));
  list.setHeight(Math.min(260, 30 * byPlace.size + 20 * entries.length));
  describeAs(list, "Import report", "region");
  return list;
}

export async function showReport(session: Session, report: ImportReport): Promise<void> {
  const { source, entries, handOver } = report;
  const count = entries.length === 1 ? "One thing needs" : `${entries.length} things need`;
  const found = entries.length ? [entriesView(session, entries)] : [];
  const answer = await ask({
    title: `Imported ${source}`,
    message: entries.length
      ? `${count} your code or your attention.`
      : "The layout was built and compared with the class, and nothing differs.",
    content: column(12, ...found, handOverView(handOver)),
    width: 640,
    cancel: "Close",
    answers: entries.length ? ["Copy report"] : [],
  });
  if (answer) {
    await navigator.clipboard.writeText(
      entries.map((it) => `${it.place}: ${it.message}\n`).join(""),
    );
  }
}
