/** What the editor's JavaScript view shows. */
import type { Layout } from "../document/layout";
import { planLayout } from "../plan/plan";
import { everyStep, type NamedFunction } from "../plan/steps";
import { printFunction } from "./bakedClass";
import { key, quote } from "./syntax";
import { camelCase, Names } from "./variables";

/** The layout's function as the bake prints it. */
export function printLayout(name: string, layout: Layout, bakedClass: string): string {
  return printFunction(name, planLayout(layout), bakedClass);
}

function printStubs(functions: readonly NamedFunction[], kind: NamedFunction["kind"]): string[] {
  const stubs = new Map<string, string>();
  const oneWay = kind === "converter" ? "(value) => value" : "(value) => true";
  for (const { name, twoWay } of functions.filter((it) => it.kind === kind)) {
    if (twoWay) stubs.set(name, "{ to: (value) => value, from: (shown) => shown }");
    else if (!stubs.has(name)) stubs.set(name, oneWay);
  }
  const lines = [...stubs].sort().map(([name, stub]) => `    ${key(name)}: ${stub},`);
  return lines.length ? [`  ${kind}s: {`, ...lines, "  },"] : [];
}

/** Code that loads the layout and finds its elements. `included` adds what includes need. */
export function printUsage(
  name: string,
  layout: Layout,
  included: (name: string) => Layout | undefined = () => undefined,
): string {
  const plan = planLayout(layout);
  const handlers = new Set<string>();
  const plans = new Map([[name, plan]]);
  const functions: NamedFunction[] = [];
  let needsModel = false;
  for (const { steps } of plans.values()) {
    for (const step of everyStep(steps)) {
      if (step.op === "require") {
        for (const handler of step.handlers) handlers.add(handler);
        functions.push(...step.functions);
        needsModel ||= step.model.length > 0;
      } else if (step.op === "include" && !plans.has(step.name)) {
        const inner = included(step.name);
        if (inner) plans.set(step.name, planLayout(inner));
      }
    }
  }

  const stubs = [...handlers].sort().map((handler) => `    ${key(handler)}: (event) => {},`);
  const wiring = [
    ...(stubs.length ? ["  handlers: {", ...stubs, "  },"] : []),
    ...(needsModel ? ["  model,"] : []),
    ...printStubs(functions, "converter"),
    ...printStubs(functions, "validator"),
  ];
  const args = wiring.length ? `, {\n${wiring.join("\n")}\n}` : "";
  const names = new Names(["qxlayout", "loader", "root", "model"]);
  const elements = plan.nodes.flatMap(({ key, id }) => {
    if (id === undefined || key === plan.root || plan.copied.has(key)) return [];
    const variable = names.claim(camelCase(id) || "element");
    return `const ${variable} = loader.getElement(root, ${quote(id)});\n`;
  });
  return `const loader = qxlayout.Loader.getInstance();
const root = loader.getLayout(${quote(name)}${args});
${elements.join("")}`;
}
