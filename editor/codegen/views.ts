/** What the editor's JavaScript view shows. */
import type { Layout } from "../document/layout";
import { planLayout } from "../plan/plan";
import { printFunction } from "./bakedClass";
import { key, quote } from "./syntax";
import { camelCase, Names } from "./variables";

/** The layout's function as the bake prints it. */
export function printLayout(name: string, layout: Layout, bakedClass: string): string {
  return printFunction(name, planLayout(layout), bakedClass);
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
  let needsModel = false;
  for (const { steps } of plans.values()) {
    for (const step of steps) {
      if (step.op === "require") {
        for (const handler of step.handlers) handlers.add(handler);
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
  ];
  const args = wiring.length ? `, {\n${wiring.join("\n")}\n}` : "";
  const names = new Names(["qxlayout", "loader", "root", "model"]);
  const elements = plan.nodes.flatMap(({ key, id }) => {
    if (id === undefined || key === plan.root) return [];
    const variable = names.claim(camelCase(id) || "element");
    return `const ${variable} = loader.getElement(root, ${quote(id)});\n`;
  });
  return `const loader = qxlayout.Loader.getInstance();
const root = loader.getLayout(${quote(name)}${args});
${elements.join("")}`;
}
