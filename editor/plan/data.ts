/** The steps for the keys that connect a node to data: `bindings`, `rules` and `repeat`. */
import { TABLE, type Binding, type Layout, type LayoutNode, type Scalar } from "../document/layout";
import { shortName } from "../document/names";
import { pathOf } from "../document/tree";
import { orderedNames } from "./order";
import { operandOf, type Resolver } from "./parts";
import { joinPaths, listOf, repeatAround, scopeOf } from "./scopes";
import { data, part, record, run, targetOf, WIRING } from "./steps";
import type { NamedFunction, Operand, Part, Step } from "./steps";

interface BuiltIn {
  readonly make: (argument: Scalar | undefined) => Part;
  /** It cannot turn what a widget holds back into the model's value. */
  readonly isOneWay?: true;
}

const optional = (argument: Scalar | undefined): Operand[] =>
  argument === undefined ? [] : [data(argument)];

/** The converters that need no code. Any other name is one of `wiring.converters`. */
export const BUILT_IN_CONVERTERS: ReadonlyMap<string, BuiltIn> = new Map<string, BuiltIn>([
  ["not", { make: () => part("not") }],
  ["empty", { make: () => part("empty", data(true)), isOneWay: true }],
  ["notEmpty", { make: () => part("empty", data(false)), isOneWay: true }],
  ["equals", { make: (other = null) => part("equals", data(other), data(true)) }],
  ["notEquals", { make: (other = null) => part("equals", data(other), data(false)) }],
  ["number", { make: (digits) => part("formattedNumber", ...optional(digits)) }],
  ["date", { make: (pattern) => part("formattedDate", ...optional(pattern)) }],
]);

/** How an error at run time names a node. The baked class knows no lines of the file. */
export function describeNode(layout: Layout, node: LayoutNode): string {
  if (node.id !== undefined) return `"${node.id}"`;
  const name = node.include ?? shortName(node.class!);
  return `the ${name} at ${pathOf(layout, node.key).join("/")}`;
}

function converterOf({ convert, argument }: Binding): Part | undefined {
  if (convert === undefined) return undefined;
  return (
    BUILT_IN_CONVERTERS.get(convert)?.make(argument) ??
    part("converterNamed", WIRING, data(convert), ...optional(argument))
  );
}

/** The names that a table binds though they are none of its properties. */
export function tableBindingsOf(node: LayoutNode): string[] {
  return node.class === TABLE || node.columns ? ["rows", "selection"] : [];
}

/** The stock widgets and the controller whose items are ticked. */
export function hasTicks(node: LayoutNode): boolean {
  return /^qx\..*\.Checked(List|SelectBox)$/.test(node.class ?? "");
}

const VALUE_IS_SELECTION = /^qx\.ui\.\w+\.((Virtual|Checked)SelectBox|TabView|Stack)$/;

/** The widget's end of the binding, where that is more than a property. */
function portOf(layout: Layout, node: LayoutNode, property: string): Part | false {
  if (tableBindingsOf(node).includes(property)) {
    return property === "rows"
      ? part("rowsPort", data(describeNode(layout, node)))
      : { kind: "part", name: "rowSelectionPort" };
  }
  const isSelection =
    property === "selection" ||
    property === "modelSelection" ||
    (property === "checked" && hasTicks(node)) ||
    (property === "value" && VALUE_IS_SELECTION.test(node.class ?? ""));
  return isSelection && { kind: "part", name: "selectionPort" };
}

export function bindingSteps(node: LayoutNode, resolver: Resolver): Step[] {
  const { key, bindings } = node;
  return orderedNames(bindings).flatMap((property) => {
    const binding = bindings![property]!;
    const { ref, text } = binding;
    const source = ref === undefined ? undefined : resolver.ref(ref);
    if (source === null) return [];
    const path = source ? binding.path : joinPaths(resolver.scopeOf(node), binding.path);
    const options = {
      source,
      twoWay: binding.twoWay && data(true),
      convert: converterOf(binding),
      text: text !== undefined && part("pattern", operandOf(text, resolver)!),
      port: portOf(resolver.layout(), node, property),
    };
    const args = [WIRING, targetOf(key), data(property), data(path)];
    if (Object.values(options).some(Boolean)) args.push(record(options));
    return run(key, ["bindings", property], "bind", ...args);
  });
}

export function ruleSteps(node: LayoutNode, resolver: Resolver): Step[] {
  if (!node.rules) return [];
  const rules = Object.entries(node.rules)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, it]) => [name, name === "message" ? operandOf(it, resolver) : data(it as Scalar)]);
  const name = data(describeNode(resolver.layout(), node));
  const args = [WIRING, targetOf(node.key), name, record(Object.fromEntries(rules))];
  return [run(node.key, ["rules"], "addRules", ...args)];
}

/** `steps` build one copy. The list in the slot `key:copies` exists by then. */
export function repeatStep(
  layout: Layout,
  parent: LayoutNode,
  node: LayoutNode,
  steps: readonly Step[],
): Step {
  const siblings = parent.children!.filter((it) => !it.designOnly);
  const before = siblings[siblings.indexOf(node) - 1];
  const options = record({
    node: data(describeNode(layout, node)),
    roots: targetOf(`${node.key}:copies`),
    parent: targetOf(parent.key),
    after: before && targetOf(before.repeat === undefined ? before.key : `${before.key}:copies`),
    arrange: node.layoutProperties?.row !== undefined && { kind: "part", name: "arrangeRows" },
  });
  const builder: Operand = { kind: "builder", steps, root: node.key };
  return run(node.key, ["repeat"], "repeat", WIRING, data(listOf(layout, node)), options, builder);
}

/** The properties that the model must have. What a repeat's items have is known only later. */
export function modelProperties(layout: Layout, nodes: readonly LayoutNode[]): string[] {
  const names = new Set<string>();
  const add = (path: string, isInCopy: boolean): void => {
    const name = /^\/?([\w$]+)/.exec(path)?.[1];
    if (name && (!isInCopy || path.startsWith("/"))) names.add(name);
  };
  for (const node of nodes) {
    for (const child of node.children ?? []) {
      if (child.repeat === undefined || child.designOnly) continue;
      add(listOf(layout, child), !!repeatAround(layout, node));
    }
    if (node.include !== undefined) add(scopeOf(layout, node), !!repeatAround(layout, node));
    for (const name in node.bindings) {
      const { ref, path } = node.bindings[name]!;
      if (ref !== undefined) continue;
      add(joinPaths(scopeOf(layout, node), path), !!repeatAround(layout, node));
    }
  }
  return [...names].sort();
}

/** The converters and validators that the application must supply. */
export function namedFunctions(layout: Layout, nodes: readonly LayoutNode[]): NamedFunction[] {
  const found = new Map<string, NamedFunction>();
  const add = (node: LayoutNode, wanted: Omit<NamedFunction, "node">): void => {
    const key = `${wanted.kind} ${wanted.name}`;
    if (found.has(key) && (found.get(key)!.twoWay || !wanted.twoWay)) return;
    found.set(key, { ...wanted, node: describeNode(layout, node) });
  };
  for (const node of nodes) {
    for (const property of orderedNames(node.bindings)) {
      const { convert: name, twoWay } = node.bindings![property]!;
      if (name && !BUILT_IN_CONVERTERS.has(name)) add(node, { kind: "converter", name, twoWay });
    }
    if (node.rules?.validator) add(node, { kind: "validator", name: node.rules.validator });
  }
  return [...found.values()];
}
