/** How the Data panel shows a datum. */
import { isSampleList } from "../../document/sample";
import { counted } from "../../document/wording";
import type { Icon } from "../theme/icons";
import type { RowView } from "../widgets/rowList";
import { isBindable, isSelection, isValue, partsOf, pathAt } from "./datum";
import type { DataKind, Datum } from "./datum";
import { choicesOf, isEmail } from "./nodes/fields";

const ICONS: Readonly<Record<DataKind, Icon>> = {
  text: "type",
  number: "hash",
  boolean: "square-check",
  date: "calendar",
  object: "braces",
  list: "brackets",
};

export function iconOf(datum: Datum): Icon {
  if (!datum.steps.length) return "database";
  if (!isValue(datum)) return isSelection(datum) ? "mouse-pointer-click" : ICONS[datum.kind];
  if (choicesOf(datum).length) return "square-chevron-down";
  return isEmail(datum) ? "at-sign" : ICONS[datum.kind];
}

function detailOf({ value, steps }: Datum): string {
  if (value === undefined) return "";
  if (isSampleList(value)) return counted(value.length, "item");
  if (value === null || typeof value !== "object") return String(value).slice(0, 200);
  const isItem = typeof steps.at(-1) === "number";
  return isItem ? (Object.values(value).find((it) => typeof it === "string") ?? "") : "";
}

export function viewOf(datum: Datum, isOpen: boolean): RowView {
  const { steps, name, kind, value, isRequired } = datum;
  const last = steps.at(-1);
  const becomes = kind === "object" ? "a form" : kind === "list" ? "a table or a list" : "a field";
  const hint = isBindable(datum)
    ? `Drag it onto the canvas for ${becomes}.`
    : "Rename it with letters and digits to bind it.";
  return {
    label: typeof last === "number" ? `[${last}]` : name,
    icon: iconOf(datum),
    detail: detailOf(datum),
    depth: steps.length,
    expanded: last !== undefined && partsOf(datum).length ? isOpen : undefined,
    style: !isBindable(datum) ? "fault" : value === undefined ? "quiet" : undefined,
    badges: isRequired ? ["asterisk"] : [],
    tip: `${last === undefined ? "The whole sample" : pathAt(steps)}${isRequired ? ", required" : ""}\n${hint}`,
  };
}
