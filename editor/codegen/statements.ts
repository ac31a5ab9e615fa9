/** Prints steps as statements that do what `runtime/run.ts` does with them. */
import type { Plan } from "../plan/plan";
import { describeFunction, getterOf } from "../plan/steps";
import type { NamedFunction, Operand, Slot, Step, Target } from "../plan/steps";
import { PARTS, partsNamedBy } from "./embedding";
import { key, literal, member, quote } from "./syntax";
import { countUses } from "./uses";
import { nameVariables } from "./variables";

type StepOf<Op> = Extract<Step, { op: Op }>;

const LINE_WIDTH = 94;
/** An object that is an argument gets one line for each field once it is longer. */
const RECORD_WIDTH = 50;

function mentions(operand: Operand, slot: Slot): boolean {
  if (operand.kind === "list") return operand.items.some((item) => mentions(item, slot));
  return operand.kind === "object" && operand.slot === slot;
}

/** Whether the operand is the object itself, and no part of it. */
function isObject(operand: Operand | undefined, slot: Slot): boolean {
  return operand?.kind === "object" && operand.slot === slot && operand.inner === undefined;
}

/** The lines have no indentation. An empty one parts two paragraphs. */
export function printStatements(name: string, plan: Plan, bakedClass: string): string[] {
  const parts = partsNamedBy(plan.steps);
  const variable = nameVariables(plan, bakedClass, parts);
  const uses = countUses(plan.steps);
  const tableIds = new Map<Slot, string>();
  /** The function that is being printed: the layout's, or within it that of a repeated node. */
  let { steps, root }: { steps: readonly Step[]; root: Slot } = plan;
  let lines = parts.length ? [`const { ${parts.join(", ")} } = ${bakedClass}.${PARTS};`] : [];
  let next = 0;

  const paragraph = (): void => void (lines.at(-1) && lines.push(""));
  const wiring = (path = ""): string => `wiring${path}`;
  const suppliedModel = (id: string): string => wiring(`.tableModels${member(id, true)}`);
  const object = ({ slot, inner, childControl }: Target): string =>
    (inner === undefined ? variable(slot) : `${variable(slot)}.getQxObject(${quote(inner)})`) +
    (childControl?.split("/") ?? []).map((id) => `.getChildControl(${quote(id)})`).join("");
  const list = (operands: readonly Operand[]): string => operands.map(expression).join(", ");

  function expression(operand: Operand): string {
    switch (operand.kind) {
      case "data":
        return literal(operand.value);
      case "text":
        return `qx.locale.Manager.tr(${quote(operand.key)})`;
      case "date":
        return `new Date(${quote(operand.iso)})`;
      case "list":
        return operand.items[0]?.kind === "record"
          ? `[\n${operand.items.map((it) => `${expression(it)},`.replace(/^/gm, "  ")).join("\n")}\n]`
          : `[${list(operand.items)}]`;
      case "object":
        return object(operand);
      case "record": {
        const fields = Object.entries(operand.fields).map(([field, value]) => {
          const printed = expression(value);
          return printed === field ? field : `${key(field)}: ${printed}`;
        });
        const line = `{ ${fields.join(", ")} }`;
        return line.length <= RECORD_WIDTH
          ? line
          : `{\n${fields.map((it) => `  ${it},\n`).join("")}}`;
      }
      case "wiring":
        return wiring();
      case "layoutName":
        return quote(name);
      case "part":
        return operand.args ? `${operand.name}(${list(operand.args)})` : operand.name;
      case "builder": {
        const outer = { steps, root, lines, next };
        ({ steps, root } = operand);
        [lines, next] = [[], 0];
        const body = printBody().map((line) => (line ? `  ${line}\n` : "\n"));
        ({ steps, root, lines, next } = outer);
        return `(wiring) => {\n${body.join("")}}`;
      }
    }
  }

  /** Takes the next steps that set properties of `target`, as far as one `set` may join them. */
  function takeSets(target: Omit<Target, "kind">, declaring: boolean): string[] {
    const entries: string[] = [];
    for (let step = steps[next]; step?.op === "set"; step = steps[++next]) {
      if (step.target.slot !== target.slot || step.target.inner !== target.inner) break;
      if (step.target.childControl !== target.childControl) break;
      if (declaring && mentions(step.value, target.slot)) break;
      entries.push(`${key(step.name)}: ${expression(step.value)}`);
    }
    return entries;
  }

  /** One statement, with a `set` of `entries` between `start` and `end`. */
  function withSets(start: string, entries: readonly string[], end = ";"): void {
    const line = entries.length ? `${start}.set({ ${entries.join(", ")} })${end}` : start + end;
    if (line.length <= LINE_WIDTH || !entries.length) return void lines.push(line);
    lines.push(`${start}.set({`);
    for (const entry of entries) lines.push(`  ${entry},`);
    lines.push(`})${end}`);
  }

  /** An object that only the next call needs is made in that call, and gets no variable. */
  function declare(slot: Slot, value: string): void {
    const entries = takeSets({ slot }, true);
    const user = steps[next];
    const isUsedOnce = slot !== root && uses.get(slot) === entries.length + 1;
    if (typeof slot === "number") paragraph();
    if (isUsedOnce && user?.op === "call" && isObject(user.args[0], slot)) {
      next++;
      const rest = user.args.slice(1).map((it) => `, ${expression(it)}`);
      withSets(`${object(user.target)}.${user.method}(${value}`, entries, `${rest.join("")});`);
    } else withSets(`const ${variable(slot)} = ${value}`, entries);
  }

  function failIf(condition: string, needed: string): void {
    const message = quote(`The layout "${name}" needs ${needed}.`);
    lines.push(`if (${condition}) {`, `  throw new Error(${message});`, "}");
  }

  function requireFunction(needed: NamedFunction): void {
    const found = wiring(`.${needed.kind}s${member(needed.name, true)}`);
    const ways = needed.kind === "converter" ? [`(${found}?.to ?? ${found})`] : [found];
    const functions = needed.twoWay ? [`${found}?.to`, `${found}.from`] : ways;
    const condition = functions.map((it) => `typeof ${it} !== "function"`).join(" || ");
    failIf(condition, describeFunction(needed));
  }

  function cleanUp(step: StepOf<"cleanUp">): void {
    const root = variable(step.root);
    paragraph();
    lines.push(`const dispose = ${root}.dispose;`, `${root}.dispose = () => {`);
    lines.push(`  if (${root}.isDisposed()) return;`);
    lines.push(`  dispose.call(${root});`);
    for (const slot of step.objects) {
      const id = tableIds.get(slot);
      const guard = id === undefined ? "" : `if (${variable(slot)} !== ${suppliedModel(id)}) `;
      lines.push(`  ${guard}${variable(slot)}.dispose();`);
    }
    lines.push("};");
  }

  function print(step: Step, previous: Step | undefined): void {
    switch (step.op) {
      case "require":
        for (const handler of step.handlers) {
          const found = wiring(`.handlers${member(handler, true)}`);
          failIf(`typeof ${found} !== "function"`, `the handler "${handler}"`);
        }
        for (const name of step.model) {
          const getter = wiring(`.model${member(getterOf(name), true)}`);
          failIf(`!wiring.$$scope && !${getter}`, `a qooxdoo model with the property "${name}"`);
        }
        return step.functions.forEach(requireFunction);
      case "create": {
        const made = `new ${step.className}(${list(step.args)})`;
        if (step.slot !== plan.root) return declare(step.slot, made);
        paragraph();
        return void lines.push(`const ${variable(step.slot)} = into ?? ${made};`);
      }
      case "include": {
        const args = expression(step.wiring) + (step.slot === plan.root ? ", into" : "");
        return declare(step.slot, `${bakedClass}${member(step.name)}(${args})`);
      }
      case "tableModel": {
        if (step.id !== undefined) tableIds.set(step.slot, step.id);
        const supplied = step.id === undefined ? "" : `${suppliedModel(step.id)} ?? `;
        const other = step.otherwiseOf
          ? `${variable(step.otherwiseOf)}.getTableModel()`
          : "new qx.ui.table.model.Simple()";
        lines.push(`const ${variable(step.slot)} = ${supplied}${other};`);
        return;
      }
      case "set":
        next--;
        return withSets(object(step.target), takeSets(step.target, false));
      case "call": {
        const isOwning = (it?: Step): boolean => it?.op === "call" && /QxObject/.test(it.method);
        if (step.target.slot === root && isOwning(step) && !isOwning(previous)) paragraph();
        lines.push(`${object(step.target)}.${step.method}(${list(step.args)});`);
        return;
      }
      case "listen": {
        if (previous?.op !== "listen") paragraph();
        const handlers = wiring(".handlers");
        const args = [quote(step.event), handlers + member(step.handler), handlers];
        lines.push(`${object(step.target)}.addListener(${args.join(", ")});`);
        return;
      }
      case "run": {
        const isLike = previous?.op === "run" && previous.part.name === step.part.name;
        if (!isLike || step.part.name === "repeat") paragraph();
        const call = `${expression(step.part)};`;
        return call.split("\n").forEach((line) => lines.push(line));
      }
      case "cleanUp":
        return cleanUp(step);
    }
  }

  function printBody(): string[] {
    while (next < steps.length) print(steps[next++]!, steps[next - 2]);
    paragraph();
    lines.push(`return ${variable(root)};`);
    return lines;
  }

  return printBody();
}
