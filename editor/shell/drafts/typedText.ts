/** A value that is still being typed: noticing it without committing it, and putting it back. */
import type { Catalog } from "../catalog/catalog";
import type { SelectionSections } from "../properties/sections/sections";
import type { Session } from "../state/session";
import { Store } from "../state/store";
import type { WantedProperty } from "../state/wantedProperty";
import { toast } from "../widgets/toast";
import type { TypedText } from "./storedDrafts";

export interface RetypeNeeds {
  readonly sections: SelectionSections;
  readonly wantedProperty: Store<WantedProperty | null>;
}

function fieldOf(
  session: Session,
  catalog: Catalog,
  input: HTMLInputElement,
): Omit<TypedText, "text"> | null {
  if (input.closest(".text-edit")) {
    const property = catalog.textProperty(session.selectedNode?.class ?? "");
    return property ? { section: null, property } : null;
  }
  if (input.type !== "text") return null;
  const section = input.closest("[role=region] [role=group]")?.ariaLabel;
  return section && input.ariaLabel ? { section, property: input.ariaLabel } : null;
}

export function watchTyping(session: Session, catalog: Catalog): Store<TypedText | null> {
  const typed = new Store<TypedText | null>(null);
  let before = "";
  const on = (type: string, use: (input: HTMLInputElement) => void): void =>
    addEventListener(type, ({ target }) => target instanceof HTMLInputElement && use(target), true);
  on("beforeinput", (input) => typed.value || (before = input.value));
  on("input", (input) => {
    const field = input.value !== before && fieldOf(session, catalog, input);
    typed.set(field ? { ...field, text: input.value } : null);
  });
  on("focusout", () => typed.set(null));
  session.state.watch(({ history }, previous) => {
    if (history !== previous.history) typed.set(null);
  });
  return typed;
}

/** Leaves the text in its field with the focus, as it was. It need not be a valid value yet. */
export function retype(
  { sections, wantedProperty }: RetypeNeeds,
  { section, property, text }: TypedText,
): void {
  const found = sections
    .current()
    .find(
      ({ title, properties }) =>
        (section ?? title) === title && properties.some(({ name }) => name === property),
    );
  if (found) wantedProperty.set({ section: found.id, property });
  const input = document.activeElement;
  if (found && input instanceof HTMLInputElement && input.ariaLabel === property) {
    input.dispatchEvent(new Event("beforeinput"));
    input.select();
    // Unlike setting the value, this counts as typing, and so ends in a change event.
    document.execCommand(text ? "insertText" : "delete", false, text);
  } else toast("error", `There is no field "${property}" any more for what was typed: ${text}`);
}
