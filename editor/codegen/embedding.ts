/** Chooses the functions of `editor/embedded` that a baked class must carry. */
import type { Plan } from "../plan/plan";
import type { Operand, PartName, Step } from "../plan/steps";
import { quote } from "./syntax";

/** One function as JavaScript. The build writes all of them to `dist/embedded.json`. */
export interface EmbeddedFunction {
  readonly name: string;
  /** With its comment, and without indentation. */
  readonly code: string;
  /** The other embedded functions that it names. */
  readonly needs: readonly string[];
}

/** The static of the baked class that holds the embedded functions. */
export const PARTS = "$$parts";

/** The embedded functions that the steps name, sorted. */
export function partsNamedBy(steps: readonly Step[]): PartName[] {
  const names = new Set<PartName>();
  const inOperand = (operand: Operand): void => {
    if (operand.kind === "record") Object.values(operand.fields).forEach(inOperand);
    if (operand.kind === "list") operand.items.forEach(inOperand);
    if (operand.kind === "builder") operand.steps.forEach(inStep);
    if (operand.kind !== "part") return;
    names.add(operand.name);
    operand.args?.forEach(inOperand);
  };
  const inStep = (step: Step): void => {
    if (step.op === "run") inOperand(step.part);
    if (step.op === "include") inOperand(step.wiring);
  };
  steps.forEach(inStep);
  return [...names].sort();
}

/** What the class's embedded code must know of one layout. */
export interface LayoutNeeds {
  readonly parts: readonly PartName[];
  readonly includes: readonly string[];
  readonly hasTabOrder: boolean;
}

export function needsOf({ steps, nodes, hasTabOrder }: Plan): LayoutNeeds {
  const includes = nodes.flatMap(({ include }) => include ?? []);
  return { parts: partsNamedBy(steps), includes, hasTabOrder };
}

/** What a baked class carries. */
export interface Embedding {
  /** The functions that the layouts call. */
  readonly parts: readonly PartName[];
  /** The layouts that have a tab order and are included. */
  readonly ordered: readonly string[];
  readonly withInto: boolean;
}

/** These take no wiring, so they work without `wrapLayouts`. */
const STANDALONE: readonly PartName[] = [
  "mendCheckedList",
  "setRange",
  "matchColumns",
  "setColumns",
  "styleCells",
  "flexColumns",
];

/** The layouts do not show whether code builds them into a widget, so `withInto` says that. */
export function embeddingFor(
  layouts: ReadonlyMap<string, LayoutNeeds>,
  withInto: boolean,
): Embedding {
  const parts = new Set<PartName>();
  const ordered = new Set<string>();
  for (const needs of layouts.values()) {
    for (const name of needs.parts) parts.add(name);
    for (const name of needs.includes) if (layouts.get(name)?.hasTabOrder) ordered.add(name);
  }
  return { parts: [...parts].sort(), ordered: [...ordered].sort(), withInto };
}

/** `names` and all that they need, in the order of `functions`. */
function neededFunctions(
  functions: readonly EmbeddedFunction[],
  names: Iterable<string>,
): EmbeddedFunction[] {
  const byName = new Map(functions.map((it) => [it.name, it]));
  const needed = new Set(names);
  for (const name of needed) {
    const found = byName.get(name);
    if (!found) throw new Error(`The build has no embedded function "${name}". Build again.`);
    for (const other of found.needs) needed.add(other);
  }
  return functions.filter(({ name }) => needed.has(name));
}

/** The statement after the class, which gives it the embedded code. */
export function printEmbedded(
  functions: readonly EmbeddedFunction[],
  { parts, ordered, withInto }: Embedding,
  bakedClass: string,
): string {
  const names = new Set<string>(parts);
  const use = (name: string): string => (names.add(name), name);
  const lines = parts.length
    ? [`${bakedClass}.${PARTS} = {`, ...parts.map((name) => `  ${name},`), "};"]
    : [];
  if (ordered.length) {
    const layouts = `[${ordered.map(quote).join(", ")}]`;
    lines.push(`${use("wrapLayouts")}(${bakedClass}, ${layouts}, ${use("keepTabOrder")});`);
  } else if (parts.some((name) => !STANDALONE.includes(name))) {
    lines.push(`${use("wrapLayouts")}(${bakedClass});`);
  }
  lines.push(`${use("routeInto")}(${bakedClass}, ${use(withInto ? "buildInto" : "refuseInto")});`);
  const body = [...neededFunctions(functions, names).map(({ code }) => code), lines.join("\n")];
  return `
// What the layouts above need at run time. It is no part of this class's API.
(() => {
${body.join("\n\n").replace(/^(?=.)/gm, "  ")}
})();
`;
}
