/** The steps for each part of one node. `plan.ts` strings them together; the stage reruns single ones. */
import type { NodeKeyName } from "../document/format/keys";
import type { Handled } from "../document/format/shapes";
import {
  isDate,
  isList,
  isLiteral,
  isNode,
  isRef,
  TRANSLATED,
  type Binding,
  type GridTrack,
  type Layout,
  type LayoutManager,
  type TableColumn,
  type LayoutNode,
  type Properties,
  type Value,
} from "../document/layout";
import { capitalised } from "../document/wording";
import { comesAfterChildren, comesLast, holdsRef, orderedNames } from "./order";
import { ITSELF } from "./scopes";
import {
  call,
  data,
  part,
  run,
  targetOf,
  WIRING,
  type Operand,
  type Slot,
  type Step,
  type Target,
} from "./steps";

/** What gives each key its meaning. A new key does not compile until it has a row here. */
export type PlannedKeys = [
  Handled<
    keyof Layout,
    {
      $schema: "only other tools read it";
      format: "readLayout";
      root: "planLayout";
      objects: "planLayout";
      sample: "only the stage, the checks and the types read it";
      sampleSchema: "only the Data panel reads it";
    }
  >,
  Handled<
    NodeKeyName,
    {
      class: typeof creationStep;
      include: typeof creationStep;
      id: "planLayout";
      designOnly: "planLayout";
      args: typeof creationStep;
      properties: typeof propertySteps;
      layoutProperties: typeof attachSteps;
      layout: typeof managerSteps;
      overrides: typeof propertySteps;
      childControls: typeof childControlSteps;
      columns: "columnSteps";
      sample: "only the stage shows it";
      events: typeof eventSteps;
      bindings: "bindingSteps";
      rules: "ruleSteps";
      repeat: "repeatStep";
      scope: "scopeOf";
      children: typeof attachSteps;
    }
  >,
  Handled<
    keyof LayoutManager,
    Record<"class" | "args" | "properties" | "columns" | "rows", typeof managerSteps>
  >,
  Handled<
    keyof GridTrack,
    Record<(typeof TRACK_SIZES)[number] | "alignX" | "alignY", typeof trackSteps>
  >,
  Handled<
    keyof TableColumn,
    Record<
      | "key"
      | "label"
      | "width"
      | "flex"
      | "align"
      | "format"
      | "argument"
      | "renderer"
      | "sortable"
      | "editable"
      | "hidden",
      "columnSteps"
    >
  >,
  Handled<
    keyof Binding,
    Record<"ref" | "path" | "twoWay" | "convert" | "argument" | "text", "bindingSteps">
  >,
];

/** Finds what a value points at. Null leaves the value out. */
export interface Resolver {
  layout(): Layout;
  /** The path at which the node's bindings start. */
  scopeOf(node: LayoutNode): string;
  /** The node's object exists by the time the step that uses it runs. */
  node(node: LayoutNode): Target | null;
  ref(target: string): Target | null;
}

export function operandOf(value: Value, resolver: Resolver): Operand | null {
  if (typeof value === "string" && value.startsWith(TRANSLATED)) {
    const key = value.slice(TRANSLATED.length);
    // gettext keeps a catalogue's header under the empty key.
    return key ? { kind: "text", key } : data("");
  }
  if (typeof value !== "object" || value === null) return data(value);
  if (isList(value)) {
    return { kind: "list", items: value.flatMap((item) => operandOf(item, resolver) ?? []) };
  }
  if (isNode(value)) return resolver.node(value);
  if (isRef(value)) return resolver.ref(value.ref);
  if (isLiteral(value)) return data(value.literal);
  // A day alone would be read as UTC, which is the day before in the Americas.
  const isDay = isDate(value) && !value.date.includes("T");
  return { kind: "date", iso: isDay ? `${value.date}T00:00:00` : value.date };
}

function operandsOf(values: readonly Value[] | undefined, resolver: Resolver): Operand[] {
  return values?.map((value) => operandOf(value, resolver) ?? data(null)) ?? [];
}

/** Before the children, after them, once everything in the layout exists, or after the bindings. */
export type Phase = "early" | "late" | "linked" | "last";

function phaseOf(properties: Properties, name: string): Phase {
  const isLate = comesAfterChildren(name);
  // They follow the model, in the same phase.
  const isLinked =
    holdsRef(properties[name]) || (isLate && name !== "show" && holdsRef(properties.model));
  return isLinked ? "linked" : isLate ? "late" : "early";
}

/** `owner` is the node whose own properties these are. */
function setSteps(
  target: Target,
  properties: Properties | undefined,
  phase: Phase,
  resolver: Resolver,
  owner?: LayoutNode,
): Step[] {
  const steps: Step[] = [];
  for (const name of orderedNames(properties)) {
    const isLast = owner && comesLast(resolver.layout(), owner, name);
    if (phase !== (isLast ? "last" : phaseOf(properties!, name))) continue;
    // Setting the property this late would undo its binding.
    if (isLast && owner.bindings?.[name]) continue;
    const value = operandOf(properties![name]!, resolver);
    if (value) steps.push({ op: "set", target, name, value });
  }
  return steps;
}

/** An included widget has limits of its own, which the new ones may pass in either direction. */
function rangeSteps(target: Target, { minimum, maximum }: Properties = {}): Step[] {
  if (typeof minimum !== "number" || typeof maximum !== "number") return [];
  const path = target.inner ? ["overrides", target.inner] : ["properties"];
  return [run(target.slot, path, "setRange", target, data(minimum), data(maximum))];
}

export function creationStep(node: LayoutNode, resolver: Resolver): Step {
  const { key: slot, include: name } = node;
  if (name === undefined) {
    return { op: "create", slot, className: node.class!, args: operandsOf(node.args, resolver) };
  }
  const scope = resolver.scopeOf(node);
  const wiring = scope === ITSELF ? WIRING : part("scoped", WIRING, data(scope));
  return { op: "include", slot, name, wiring };
}

/** After all of the widget's own properties, since many of those are passed on to a child control. */
function childControlSteps(node: LayoutNode, phase: Phase, resolver: Resolver): Step[] {
  const { childControls } = node;
  if (!childControls || phase === "early" || phase === "last") return [];
  const phases: Phase[] = phase === "late" ? ["early", "late"] : [phase];
  return Object.keys(childControls)
    .sort()
    .flatMap((childControl) => {
      const target = { ...targetOf(node.key), childControl };
      return phases.flatMap((it) => setSteps(target, childControls[childControl], it, resolver));
    });
}

/** The node's own properties, then its overrides, then those of its child controls. */
export function propertySteps(node: LayoutNode, phase: Phase, resolver: Resolver): Step[] {
  const steps = setSteps(targetOf(node.key), node.properties, phase, resolver, node);
  const setsRanges = phase === "early" && node.include !== undefined;
  if (setsRanges) steps.unshift(...rangeSteps(targetOf(node.key), node.properties));
  for (const id of node.overrides ? Object.keys(node.overrides).sort() : []) {
    if (setsRanges) steps.push(...rangeSteps(targetOf(node.key, id), node.overrides![id]));
    steps.push(...setSteps(targetOf(node.key, id), node.overrides![id], phase, resolver));
  }
  steps.push(...childControlSteps(node, phase, resolver));
  if (phase === "linked" && node.layout) {
    steps.push(
      ...setSteps(targetOf(`${node.key}:layout`), node.layout.properties, phase, resolver),
    );
  }
  return steps;
}

const TRACK_SIZES = [
  "flex",
  "width",
  "minWidth",
  "maxWidth",
  "height",
  "minHeight",
  "maxHeight",
] as const;

function trackSteps(slot: Slot, axis: "Column" | "Row", tracks: readonly GridTrack[] = []): Step[] {
  return tracks.flatMap((track, index) => {
    const steps = TRACK_SIZES.flatMap((name) => {
      const size = track[name];
      const method = `set${axis}${capitalised(name)}`;
      return size === undefined ? [] : call(slot, method, data(index), data(size));
    });
    if (track.alignX || track.alignY) {
      const align = [data(track.alignX ?? "left"), data(track.alignY ?? "top")];
      steps.push(call(slot, `set${axis}Align`, data(index), ...align));
    }
    return steps;
  });
}

export function managerSteps(node: LayoutNode, resolver: Resolver): Step[] {
  const { layout } = node;
  if (!layout) return [];
  const slot: Slot = `${node.key}:layout`;
  return [
    { op: "create", slot, className: layout.class, args: operandsOf(layout.args, resolver) },
    ...setSteps(targetOf(slot), layout.properties, "early", resolver),
    ...setSteps(targetOf(slot), layout.properties, "late", resolver),
    ...trackSteps(slot, "Column", layout.columns),
    ...trackSteps(slot, "Row", layout.rows),
    call(node.key, "setLayout", targetOf(slot)),
  ];
}

function layoutPropertiesOf({ layoutProperties: given = {} }: LayoutNode): Operand | null {
  const names = Object.keys(given).sort();
  return names.length ? data(Object.fromEntries(names.map((name) => [name, given[name]!]))) : null;
}

export function layoutPropertySteps(node: LayoutNode): Step[] {
  const options = layoutPropertiesOf(node);
  return options ? [call(node.key, "setLayoutProperties", options)] : [];
}

/**
 * Only a container with a layout manager is known to take layout properties in `add`: a split
 * pane, for one, takes a number there.
 */
export function attachSteps(parent: LayoutNode, child: LayoutNode): Step[] {
  const target = targetOf(child.key);
  const options = parent.layout && layoutPropertiesOf(child);
  return options
    ? [call(parent.key, "add", target, options)]
    : [call(parent.key, "add", target), ...layoutPropertySteps(child)];
}

export function eventSteps({ key, events = {} }: LayoutNode): Step[] {
  return Object.keys(events)
    .sort()
    .map((event) => ({ op: "listen", target: targetOf(key), event, handler: events[event]! }));
}
