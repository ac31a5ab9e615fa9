/** The `.d.ts` of the baked class. Like the class, it has one piece for each layout. */
import type { LayoutNode } from "../document/layout";
import type { Plan } from "../plan/plan";
import { modelType } from "../plan/sample";
import { everyStep, WIRING, type NamedFunction } from "../plan/steps";
import { BAKED_NOTICE } from "./bakedClass";
import { converterInput, printDataType, validatorInput } from "./modelTypes";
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

function functionEntry({ layout, nodes }: Plan, { kind, name, twoWay }: NamedFunction): string {
  if (kind === "validator") {
    return `${key(name)}: Takes<${validatorInput(nodes, name)}, qx.core.Object>`;
  }
  const to = `Takes<${converterInput(layout, nodes, name)}, any>`;
  const type = twoWay
    ? `{ to: ${to}; from: Takes<any, any> }`
    : `${to} | { to: ${to}; from?: Takes<any, any> }`;
  return `${key(name)}: ${type}`;
}

function modelEntry(name: string, { layout }: Plan, used: readonly string[]): string {
  if (!layout.sample) return "model: qx.core.Object";
  return `model: Supplied<${partOf(name, "data")}, ${used.map(quote).join(" | ")}>`;
}

function wiringType(name: string, plan: Plan): string {
  const own: string[] = [];
  const tables: string[] = [];
  const included = new Set<string>();
  for (const step of everyStep(plan.steps)) {
    if (step.op === "include") {
      const inner = partOf(step.name, "wiring");
      // Under a scope or a repeat, the included layout's paths do not start at the model.
      const isScoped = step.wiring !== WIRING || !plan.steps.includes(step);
      included.add(isScoped ? `Omit<${inner}, "model">` : inner);
    }
    if (step.op === "tableModel" && step.id) tables.push(`${key(step.id)}?: qx.core.Object`);
    if (step.op !== "require") continue;
    // As methods, so that a handler may declare the kind of event that it gets.
    const handlers = step.handlers.map(
      (it) => `${methodName(it)}(event: qx.event.type.Event): void`,
    );
    if (handlers.length) own.push(`handlers: { ${handlers.join("; ")} }`);
    if (step.model.length) own.push(modelEntry(name, plan, step.model));
    for (const kind of ["converter", "validator"]) {
      const functions = step.functions
        .filter((it) => it.kind === kind)
        .map((it) => functionEntry(plan, it));
      if (functions.length) own.push(`${kind}s: { ${functions.join("; ")} }`);
    }
  }
  if (tables.length) own.push(`tableModels?: { ${tables.join("; ")} }`);
  return [record(own), ...included].join(" & ");
}

export function printDeclarationEntry(name: string, plan: Plan): string {
  const root = plan.nodes.find((node) => node.key === plan.root)!;
  const rootType = root.class ?? partOf(root.include!, "root");
  const data = plan.layout.sample ? `\n      data: ${printDataType(modelType(plan.layout))};` : "";
  return `    ${key(name)}: {
      root: ${rootType};
      self: ${root.id === undefined ? "{}" : `{ ${key(root.id)}: ${rootType} }`};
      owned: ${ownedType(plan)};
      wiring: ${wiringType(name, plan)};${data}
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
