/** Tells how a class gives up its hand-written construction for the imported layout. */
import { shortName } from "../../document/names";
import type { ImportedClass } from "../../stage/api";

export interface HandOver {
  /** What to do, in order. The code belongs to the last step. */
  readonly steps: readonly string[];
  readonly code: string;
}

export type ImportedParts = Pick<
  ImportedClass,
  "className" | "controls" | "handlers" | "fields" | "superclass"
>;

const IDENTIFIER = /^[A-Za-z_]\w*$/;

/** The name that a class's layout would usually have. */
function layoutNameFor(className: string): string {
  const name = shortName(className).replace(/[^\w-]/g, "_");
  return name[0]!.toLowerCase() + name.slice(1);
}

function listed(names: readonly string[]): string {
  return new Intl.ListFormat("en").format(names.map((name) => `"${name}"`));
}

function assignment({ name, holds }: ImportedParts["fields"][number]): string {
  const element = (id: string): string => `this.getChildControl("${id}")`;
  if (typeof holds === "string") return `this.${name} = ${element(holds)};`;
  const entries = Object.entries(holds).map(
    ([key, id]) => `  ${IDENTIFIER.test(key) ? key : JSON.stringify(key)}: ${element(id)},`,
  );
  return [`this.${name} = {`, ...entries, "};"].join("\n");
}

/** `savedAs` is the layout's name, once it has one. */
export function handOver(imported: ImportedParts, bakedClass: string, savedAs?: string): HandOver {
  const { className, controls, handlers, fields, superclass } = imported;
  const name = savedAs ?? layoutNameFor(className);
  const member = IDENTIFIER.test(name) ? `.${name}` : `["${name}"]`;
  const steps = [
    savedAs === undefined && `Save this layout as "${name}".`,
    controls.length > 0 &&
      `In _createChildControlImpl, delete the ${controls.length > 1 ? "cases" : "case"} ${listed(controls)}. ` +
        `getChildControl("${controls[0]}") goes on working.`,
    superclass !== null &&
      `The layout also holds the widgets that ${superclass} builds. Delete them from the layout or from that class.`,
    `In the constructor of ${className}, after super(), replace the code that builds the widgets` +
      `${handlers.length ? ` and adds ${listed(handlers)} as ${handlers.length > 1 ? "listeners" : "a listener"}` : ""} with:`,
  ];
  return {
    steps: steps.filter((step) => step !== false),
    code: [`${bakedClass}${member}({ into: this });`, ...fields.map(assignment)].join("\n"),
  };
}
