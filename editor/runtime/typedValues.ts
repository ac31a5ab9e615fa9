/** What a person has entered in a layout's fields, so that it can outlive their widgets. */
import { elementsOf } from "./elements";
import { invoke } from "./run";

type Typed = { readonly value: unknown } | { readonly selected: readonly number[] };

/** By the path of code IDs. */
export type TypedValues = ReadonlyMap<string, Typed>;

function call(object: qx.core.Object, method: string): unknown[] {
  return invoke(object, method, true) as unknown[];
}

function typedIn(element: qx.core.Object): Typed | null {
  // The model has what was entered, and restoring it could write it to another record.
  if ("$$modelValue" in element) return null;
  // A selection is made of widgets, so it is remembered by position.
  if ("getSelectables" in element && "setSelection" in element) {
    const items = call(element, "getSelectables");
    return { selected: call(element, "getSelection").map((item) => items.indexOf(item)) };
  }
  // A label has a value too, but it is not a form's field.
  if (!("getRequired" in element && "getValue" in element)) return null;
  const value = invoke(element, "getValue");
  return value instanceof qx.core.Object ? null : { value };
}

export function readValues(root: qx.core.Object): TypedValues {
  return new Map(
    [...elementsOf(root)].flatMap(([path, element]) => {
      const typed = element.isDisposed() ? null : typedIn(element);
      return typed ? [[path, typed] as const] : [];
    }),
  );
}

/** Leaves out what still is as it started, so that a designer's new default shows. */
function changedValues(now: TypedValues, start: TypedValues): TypedValues {
  const differs = (path: string): boolean =>
    JSON.stringify(now.get(path)) !== JSON.stringify(start.get(path));
  return new Map([...now].filter(([path]) => differs(path)));
}

/** Returns the paths of the fields that no longer take their value. */
function restoreValues(root: qx.core.Object, values: TypedValues): string[] {
  const refused: string[] = [];
  elementsOf(root).forEach((element, path) => {
    const typed = values.get(path);
    const current = typed && typedIn(element);
    if (!typed || !current) return;
    try {
      if ("selected" in typed) {
        const items = call(element, "getSelectables");
        const selection = typed.selected.map((index) => items[index]);
        if (selection.every(Boolean)) invoke(element, "setSelection", selection);
      } else {
        invoke(element, "setValue", typed.value);
      }
    } catch {
      refused.push(path);
    }
  });
  return refused;
}

/** What was typed since `start`, and the path of the element that has the focus. */
export interface Entered {
  readonly typed: TypedValues;
  readonly focused?: string;
}

export function readEntered(root: qx.core.Object, start: TypedValues): Entered {
  const widget = qx.ui.core.FocusHandler.getInstance().getFocusedWidget();
  const focused = [...elementsOf(root)].find((entry) => entry[1] === widget)?.[0];
  const input = document.activeElement;
  if (focused && "$$modelValue" in widget! && input instanceof window.HTMLElement) {
    // A bound field gives its text to the model only when it is left.
    input.blur();
    input.focus();
  }
  return { typed: changedValues(readValues(root), start), focused };
}

export function restoreEntered(
  root: qx.core.Object,
  { typed, focused }: Entered,
  layout: string,
): void {
  for (const path of restoreValues(root, typed)) {
    console.warn(`In the layout "${layout}", "${path}" no longer takes what was typed in it.`);
  }
  const field = focused && elementsOf(root).get(focused);
  if (field instanceof qx.ui.core.Widget && field.isFocusable()) field.focus();
}
