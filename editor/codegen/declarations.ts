/** The `.d.ts` of the baked class. Like the class, it has one piece for each layout. */
import type { LayoutNode } from "../document/layout";
import type { Plan } from "../plan/plan";
import { everyStep, type NamedFunction } from "../plan/steps";
import { BAKED_NOTICE } from "./bakedClass";
import { isPlainName, isReserved, key, quote } from "./syntax";

function record(entries: readonly string[]): string {
  return entries.length ? `{\n        ${entries.join(";\n        ")};\n      }` : "{}";
}

/** Unquoted, `new` would declare a constructor. */
function methodName(name: string): string {
  return isReserved(name) ? quote(name) : key(name);
}

function partOf(name: string, part: string): string {
  return `Layouts[${quote(name)}]["${part}"]`;
}

function typeOf(node: LayoutNode): string {
  return node.class ?? `Root<${quote(node.include!)}>`;
}

function ownedType({ nodes, root, copied, steps }: Plan): string {
  const own: string[] = [];
  const included: string[] = [];
  const lists = new Set(steps.flatMap((step) => (step.op === "create" ? step.slot : [])));
  for (const node of nodes) {
    if (lists.has(`${node.key}:copies`) && node.id) own.push(`${key(node.id)}: qx.data.Array`);
    if (copied.has(node.key)) continue;
    const inner = node.include === undefined ? null : partOf(node.include, "owned");
    if (node.key === root) {
      if (inner) included.push(inner);
    } else if (node.id !== undefined) {
      own.push(`${key(node.id)}: ${typeOf(node)}`);
      if (inner) included.push(`Inside<${quote(node.id)}, ${inner}>`);
    }
  }
  return [record(own), ...included].join(" & ");
}

/** The layout does not say what type the model's values have. */
function functionEntry({ kind, name, twoWay }: NamedFunction): string {
  if (kind === "validator") return `${key(name)}: (value: any, field: qx.core.Object) => unknown`;
  const way = "(value: any, argument?: any) => unknown";
  const type = twoWay ? `{ to: ${way}; from: ${way} }` : `(${way}) | { to: ${way}; from?: ${way} }`;
  return `${key(name)}: ${type}`;
}

function wiringType({ steps }: Plan): string {
  const own: string[] = [];
  const tables: string[] = [];
  const included = new Set<string>();
  for (const step of everyStep(steps)) {
    if (step.op === "include") included.add(partOf(step.name, "wiring"));
    if (step.op === "tableModel" && step.id) tables.push(`${key(step.id)}?: qx.core.Object`);
    if (step.op !== "require") continue;
    // As methods, so that a handler may declare the kind of event that it gets.
    const handlers = step.handlers.map(
      (it) => `${methodName(it)}(event: qx.event.type.Event): void`,
    );
    if (handlers.length) own.push(`handlers: { ${handlers.join("; ")} }`);
    if (step.model.length) own.push("model: qx.core.Object");
    for (const kind of ["converter", "validator"]) {
      const functions = step.functions.filter((it) => it.kind === kind).map(functionEntry);
      if (functions.length) own.push(`${kind}s: { ${functions.join("; ")} }`);
    }
  }
  if (tables.length) own.push(`tableModels?: { ${tables.join("; ")} }`);
  return [record(own), ...included].join(" & ");
}

export function printDeclarationEntry(name: string, plan: Plan): string {
  const root = plan.nodes.find((node) => node.key === plan.root)!;
  const rootType = root.class ?? partOf(root.include!, "root");
  return `    ${key(name)}: {
      root: ${rootType};
      self: ${root.id === undefined ? "{}" : `{ ${key(root.id)}: ${rootType} }`};
      owned: ${ownedType(plan)};
      wiring: ${wiringType(plan)};
    };
`;
}

/** What stands before and after the entries of `names`. `runtimeTypes` is `dist/runtime.d.ts`. */
export function printDeclarationFrame(
  names: readonly string[],
  bakedClass: string,
  runtimeTypes: string,
): [string, string] {
  // The other names are typed only through the Loader.
  const functions = names
    .filter((name) => isPlainName(name) && !isReserved(name))
    .map((name) => {
      const args = `...wiring: qxlayout.WiringArguments<"${name}">`;
      const into = `<W extends qx.ui.core.Widget>(wiring: qxlayout.Into<"${name}", W>)`;
      return `  function ${name}${into}: qxlayout.Built<"${name}"> & W;
  function ${name}(${args}): qxlayout.Root<"${name}">;\n`;
    });
  const head = `// ${BAKED_NOTICE}
/* eslint-disable */

declare namespace qxlayout {
${runtimeTypes.replace(/^(?=.)/gm, "  ")}}

declare namespace qxlayout {
  interface Layouts {
`;
  return [head, `  }\n}\n\ndeclare namespace ${bakedClass} {\n${functions.join("")}}\n`];
}
