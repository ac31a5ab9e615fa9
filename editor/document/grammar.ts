/** What each key of a layout file may hold. `layout.schema.json` says the same for other tools. */
import {
  FORMAT,
  newKey,
  type Binding,
  type DateValue,
  type GridTrack,
  type Json,
  type Layout,
  type LayoutManager,
  type LayoutNode,
  type Literal,
  type Ref,
  type Scalar,
  type TableColumn,
  type Value,
} from "./layout";
import { MAX_DEPTH, MAX_NODES, TOO_DEEP, TOO_MANY } from "./limits";
import * as names from "./names";
import { didYouMean } from "./near";
import { isRecord, ShapeReader, type Parse } from "./shape";

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;
const VALUE_KEYS = ["class", "ref", "date", "literal"];
const NOT_ON_INCLUDES = ["args", "layout", "columns", "sample", "children"] as const;

function dateFault(text: string): string | null {
  const day = ISO_DATE.exec(text)?.[1];
  // The round trip catches the 30th of February, which `Date` would roll over.
  const valid = day && !isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
  return valid ? null : `${JSON.stringify(text)} is not a date such as "2026-12-31".`;
}

export interface Grammar {
  readonly layout: Parse<Layout>;
  readonly node: Parse<LayoutNode>;
  readonly value: Parse<Value>;
}

/** The parsers for one file: they share its IDs and its count of nodes. */
export function createGrammar(shape: ShapeReader): Grammar {
  const ids = new Set<string>();
  let nodes = 0;
  let depth = 0;

  const scalar: Parse<Scalar> = (data) => {
    if (typeof data === "string" || typeof data === "boolean" || data === null) return data;
    if (typeof data === "number" && Number.isFinite(data)) return data === 0 ? 0 : data;
    shape.expected(typeof data === "number" ? "a finite number" : "text, a number or a boolean");
    return null;
  };

  const json: Parse<Json> = (data) => {
    if (Array.isArray(data)) return shape.list(json)(data) ?? [];
    if (!isRecord(data)) return scalar(data);
    const keys = Object.keys(data).sort();
    return Object.fromEntries(keys.map((key) => [key, shape.at(key, data[key], json)]));
  };

  const ref = shape.record<Ref>({ ref: shape.text(names.idPathFault) });
  const date = shape.record<DateValue>({ date: shape.text(dateFault) });
  const literal = shape.record<Literal>({ literal: json }, "literal");

  const value: Parse<Value> = (data) => {
    if (Array.isArray(data)) return values(data) ?? [];
    if (!isRecord(data)) return scalar(data);
    if ("class" in data || "include" in data) return node(data);
    if ("ref" in data) return ref(data);
    if ("date" in data) return date(data);
    if ("literal" in data) return literal(data);
    shape.fault(
      `An object as a value needs one of the keys ${VALUE_KEYS.join(", ")}.` +
        (didYouMean(Object.keys(data)[0] ?? "", VALUE_KEYS) || ' Wrap plain data in "literal".'),
    );
    return null;
  };
  const values = shape.list(value);
  const properties = shape.map(names.identifierFault, value);
  // A file names the same few classes again and again.
  const classFaults = new Map<string, string | null>();
  const className = shape.text((name) => {
    let fault = classFaults.get(name);
    if (fault === undefined) classFaults.set(name, (fault = names.classNameFault(name)));
    return fault;
  });

  const { size } = shape;
  const track = {
    flex: size,
    alignX: shape.choice("left", "center", "right"),
    alignY: shape.choice("top", "middle", "bottom"),
  };
  type Column = Omit<GridTrack, "height" | "minHeight" | "maxHeight">;
  type Row = Omit<GridTrack, "width" | "minWidth" | "maxWidth">;
  const manager = shape.record<LayoutManager>(
    {
      class: className,
      args: values,
      properties,
      columns: shape.list(
        shape.record<Column>({ ...track, width: size, minWidth: size, maxWidth: size }),
      ),
      rows: shape.list(
        shape.record<Row>({ ...track, height: size, minHeight: size, maxHeight: size }),
      ),
    },
    "class",
  );

  const uniqueId = (id: string): string | null => {
    if (ids.has(id)) return `The code ID "${id}" is used twice.`;
    ids.add(id);
    return names.idFault(id);
  };

  const nodeFields = shape.record<Omit<LayoutNode, "key">>({
    class: className,
    include: shape.text(names.layoutNameFault),
    id: shape.text(uniqueId),
    designOnly: shape.flag,
    args: values,
    properties,
    layoutProperties: shape.map(names.identifierFault, scalar),
    layout: manager,
    overrides: shape.map(names.idPathFault, properties),
    columns: shape.list(
      shape.record<TableColumn>({
        key: shape.text(),
        label: (data) => (isRecord(data) ? literal(data) : shape.text()(data)),
        width: size,
      }),
    ),
    sample: shape.list(json),
    events: shape.map(names.eventFault, shape.text(names.identifierFault)),
    bindings: shape.map(
      names.identifierFault,
      shape.record<Binding>(
        {
          ref: shape.text(names.idPathFault),
          path: shape.text(names.bindingPathFault),
          twoWay: shape.flag,
        },
        "path",
      ),
    ),
    children: shape.list((data) => node(data)),
  });

  const node: Parse<LayoutNode> = (data) => {
    const key = newKey();
    if (++nodes > MAX_NODES || depth >= MAX_DEPTH) {
      if (nodes === MAX_NODES + 1) shape.fault(TOO_MANY);
      else if (nodes <= MAX_NODES) shape.fault(TOO_DEEP);
      return { key };
    }
    depth++;
    const result: LayoutNode = Object.assign(nodeFields(data), { key });
    depth--;
    if (!isRecord(data)) return result;
    if ("class" in data === "include" in data) {
      shape.fault('A node needs exactly one of the keys "class" and "include".');
    }
    for (const name of "include" in data ? NOT_ON_INCLUDES : (["overrides"] as const)) {
      const kind = "include" in data ? "An include" : "A node that is not an include";
      if (result[name])
        shape.at(name, data, () => shape.fault(`${kind} takes no "${name}".`, true));
    }
    return result;
  };

  const format: Parse<typeof FORMAT> = (data) => {
    if (typeof data === "number" && data > FORMAT) {
      shape.fault(`Format ${data} is newer than this qxlayout reads (${FORMAT}). Update qxlayout.`);
    } else if (data !== FORMAT) {
      shape.expected(`the number ${FORMAT}`);
    }
    return FORMAT;
  };

  const root: Parse<LayoutNode> = (data) => {
    const result = node(data);
    if (result.designOnly) shape.fault("The root cannot be design-only.");
    return result;
  };

  const file = shape.record<Layout>(
    { $schema: shape.text(), format, root, objects: shape.list(node) },
    "format",
    "root",
  );

  // The keys of a newer format would only give faults that mislead.
  const layout: Parse<Layout> = (data) =>
    isRecord(data) && typeof data.format === "number" && data.format > FORMAT
      ? { format: shape.at("format", data.format, format), root: { key: newKey() } }
      : file(data);

  return { layout, node, value };
}
