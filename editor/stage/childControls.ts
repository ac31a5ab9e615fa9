/** A widget's child controls: the parts that it makes for itself and gives out by ID. */
import { didYouMean } from "../document/didYouMean";
import type { Step } from "../plan/steps";
import type { ChildControlInfo } from "./api";
import type { Element } from "./element";
import { propertyFault } from "./properties";
import { createdChildControls, declaredChildControls } from "./reflection/childControls";

/** Null unless the widget has made it already: making one can change what the widget shows. */
export function existingChildControl(object: qx.core.Object, path: string): qx.core.Object | null {
  return path
    .split("/")
    .reduce<qx.core.Object | null>(
      (owner, id) => (owner && createdChildControls(owner).get(id)) ?? null,
      object,
    );
}

/** Those that exist, in the order in which they were made, then those that the class could make. */
export function childControlsOf(owner: qx.core.Object): ChildControlInfo[] {
  const created = createdChildControls(owner);
  const made = Array.from(created, ([id, control]) => ({
    id,
    className: control.classname,
    exists: true,
    hasOwn: createdChildControls(control).size > 0,
  }));
  const possible = [...declaredChildControls(owner)]
    .filter(([id]) => !created.has(id))
    .map(([id, className]) => ({ id, className, exists: false, hasOwn: false }));
  return [...made, ...possible];
}

function childControlOf(owner: qx.core.Object, id: string): qx.core.Object {
  const missing = (cause?: unknown): Error => {
    const ids = childControlsOf(owner).map((it) => it.id);
    const hint = didYouMean(id, ids) || (ids.length ? ` It has ${ids.join(", ")}.` : "");
    return new Error(`${owner.classname} has no child control "${id}".${hint}`, { cause });
  };
  if (!(owner instanceof qx.ui.core.Widget)) throw missing();
  try {
    return owner.getChildControl(id);
  } catch (error) {
    // qooxdoo has only the message to tell this from an error in the class's own code.
    throw String(error).includes(`Unsupported control: ${id}`) ? missing(error) : error;
  }
}

/** Runs a step that sets a child control's property. A fault's subject reads `slot.name.path`. */
export function setOnChildControl(
  element: Element,
  { target: { slot, childControl = "" }, name }: Extract<Step, { op: "set" }>,
  run: () => void,
): void {
  element.attempt(`${slot}..${childControl}`, () => {
    const control = childControl.split("/").reduce(childControlOf, element.object);
    element.attempt(`${slot}.${name}.${childControl}`, () => {
      const fault = propertyFault(control, name);
      if (fault) throw new Error(fault);
      run();
    });
  });
}
