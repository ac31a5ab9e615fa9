/** A list of the model as a table, or as the items of a list widget. */
import { createNode, type LayoutNode, type TableColumn } from "../../../document/layout";
import { joinPaths } from "../../../plan/scopes";
import { captionOf, isBindable, isValue, itemOf, partsOf, type Datum } from "../datum";
import { formatOf, isLongText, isPassword, plain } from "./fields";

/** Further columns start hidden. The table's own menu shows them. */
const SHOWN_COLUMNS = 6;

/** The values in an item, with their paths. An object inside it gives its own. */
function valuesIn(item: Datum, path = "."): { datum: Datum; path: string }[] {
  if (isValue(item)) return isPassword(item) ? [] : [{ datum: item, path }];
  const parts = item.kind === "object" ? partsOf(item).filter(isBindable) : [];
  return parts.flatMap((part) => valuesIn(part, joinPaths(path, part.name)));
}

/** The path, from an item, of the value that best names it. */
export function titlePath(item: Datum): string | undefined {
  const values = valuesIn(item);
  const texts = values.filter(({ datum }) => datum.kind === "text");
  const named = texts.find(({ path }) => /^(name|title|label)$/i.test(path));
  return (named ?? texts.find(({ path }) => /name/i.test(path)) ?? texts[0] ?? values[0])?.path;
}

/** The width, alignment and format that suit a value. */
export function lookOf(datum: Datum): TableColumn {
  const { argument, convert } = formatOf(datum);
  const given = argument === undefined ? {} : { argument };
  const least = (width: number): number => Math.max(width, captionOf(datum).length * 8 + 24);
  if (datum.kind === "boolean") return { width: least(60), format: "checkBox" };
  if (datum.kind === "date")
    return { width: least(argument ? 140 : 110), format: "date", ...given };
  if (datum.kind === "text") {
    const longest = datum.examples.reduce(
      (most: number, it) => Math.max(most, String(it).length),
      1,
    );
    return { width: least(60), flex: Math.min(4, Math.ceil(longest / 7)) };
  }
  // A whole number may be a year or a key, which take no separators.
  return {
    width: least(convert ? 90 : 64),
    align: "right",
    ...(convert && { format: "number" }),
    ...given,
  };
}

export function columnsFor(list: Datum): TableColumn[] {
  const values = valuesIn(itemOf(list));
  const short = values.filter(({ datum }) => !isLongText(datum));
  const shown = (short.length ? short : values).slice(0, SHOWN_COLUMNS);
  return values.map((value) => ({
    key: value.path,
    label: plain(captionOf(value.datum)),
    ...lookOf(value.datum),
    ...(!shown.includes(value) && { hidden: true }),
  }));
}

export interface ListPaths {
  readonly items: string;
  readonly selection?: string;
}

export function tableFor(list: Datum, { items, selection }: ListPaths, id: string): LayoutNode {
  return createNode({
    class: "qx.ui.table.Table",
    id,
    properties: {
      height: 180,
      minHeight: 100,
      showCellFocusIndicator: false,
      statusBarVisible: false,
    },
    columns: columnsFor(list),
    bindings: {
      rows: { path: items },
      ...(selection && { selection: { path: selection, twoWay: true } }),
    },
  });
}

export function repeatedItemFor(list: Datum, path: string): LayoutNode {
  return createNode({
    class: "qx.ui.form.ListItem",
    repeat: path,
    bindings: { label: { path: titlePath(itemOf(list)) ?? "." }, model: { path: "." } },
  });
}

export function listFor(list: Datum, { items, selection }: ListPaths, id: string): LayoutNode {
  return createNode({
    class: "qx.ui.form.List",
    id,
    properties: { height: 120 },
    ...(selection && { bindings: { modelSelection: { path: selection, twoWay: true } } }),
    children: [repeatedItemFor(list, items)],
  });
}
