/** A value that is still being typed: noticing it without committing it, and putting it back. */
import type { Editor } from "../editor";
import { sectionsOf } from "../properties/sections/sections";
import { Store } from "../state/store";
import { toast } from "../widgets/toast";
import type { Typed } from "./stored";

function fieldOf(editor: Editor, input: HTMLInputElement): Omit<Typed, "text"> | null {
  if (input.closest(".text-edit")) {
    const property = editor.catalog.textProperty(editor.session.selectedNode?.class ?? "");
    return property ? { section: null, property } : null;
  }
  if (input.type !== "text") return null;
  const section = input.closest("[role=region] [role=group]")?.ariaLabel;
  return section && input.ariaLabel ? { section, property: input.ariaLabel } : null;
}

export function watchTyping(editor: Editor): Store<Typed | null> {
  const typed = new Store<Typed | null>(null);
  let before = "";
  const on = (type: string, use: (input: HTMLInputElement) => void): void =>
    addEventListener(type, ({ target }) => target instanceof HTMLInputElement && use(target), true);
  on("beforeinput", (input) => typed.value || (before = input.value));
  on("input", (input) => {
    const field = input.value !== before && fieldOf(editor, input);
    typed.set(field ? { ...field, text: input.value } : null);
  });
  on("focusout", () => typed.set(null));
  editor.session.state.watch(({ history }, previous) => {
    if (history !== previous.history) typed.set(null);
  });
  return typed;
}

/** Leaves the text in its field with the focus, as it was. It need not be a valid value yet. */
export function retype(editor: Editor, { section, property, text }: Typed): void {
  const found = sectionsOf(editor).find(
    ({ title, properties }) =>
      (section ?? title) === title && properties.some(({ name }) => name === property),
  );
  if (found) editor.wantedProperty.set({ section: found.id, property });
  const input = document.activeElement;
  if (found && input instanceof HTMLInputElement && input.ariaLabel === property) {
    input.dispatchEvent(new Event("beforeinput"));
    input.select();
    // Unlike setting the value, this counts as typing, and so ends in a change event.
    document.execCommand(text ? "insertText" : "delete", false, text);
  } else toast("error", `There is no field "${property}" any more for what was typed: ${text}`);
}
