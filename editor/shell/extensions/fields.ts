/** Puts a project's property editor, which is a plain element, into the property grid. */
import { classNameFault } from "../../document/names";
import { readValue } from "../../document/read";
import { valueToJson } from "../../document/write";
import type { Field, FieldHost } from "../properties/fields/field";
import type { FieldKinds } from "../properties/fields/fields";
import { messageWithoutPlace } from "../properties/fields/json";
import { element } from "../widgets/dom";
import { hostingInput } from "../widgets/nativeInput";
import { showError } from "../widgets/toast";
import type { CreatePropertyEditor, Json } from "./api";
import { checkMembers, COUNT, FUNCTION, optional } from "./checkKeys";
import "./fields.css";

function createField(
  host: FieldHost,
  create: CreatePropertyEditor,
  report: (error: unknown) => void,
): Field {
  const set = (json: Json | undefined): boolean =>
    host.commit(() =>
      json === undefined
        ? undefined
        : messageWithoutPlace(() => readValue(JSON.stringify(json), "")),
    );
  const own = create({ name: host.property.name, set });
  checkMembers(own, {
    element: ["an HTML element", (it) => it instanceof HTMLElement],
    height: optional(COUNT),
    show: FUNCTION,
  });

  const cell = element("project-field", own.element);
  cell.addEventListener("keydown", ({ key }) => key === "Escape" && host.needs.focusCanvas());
  // Many controls report a change only when they lose the focus, and a save must not miss it.
  cell.addEventListener("input", ({ target }) =>
    host.needs.session.setPendingEdit(() => {
      if (!(target instanceof HTMLElement) || target !== document.activeElement) return;
      target.blur();
      target.focus();
    }),
  );
  const widget = hostingInput(cell).set({ height: own.height ?? 26, focusable: true });
  widget.addListener("focus", () => {
    if (cell.contains(document.activeElement)) return;
    cell.querySelector<HTMLElement>("input, select, textarea, button, [tabindex]")?.focus();
  });
  return {
    widget,
    input: widget,
    show({ value, mixed, live }) {
      try {
        const json = value === undefined ? undefined : valueToJson(value);
        own.show(structuredClone({ value: json, mixed, fallback: live?.value }));
      } catch (error) {
        report(error);
      }
    },
  };
}

/** If the editor cannot be created, the property gets its usual field. */
export function addPropertyEditor(
  fieldKinds: FieldKinds,
  key: string,
  create: CreatePropertyEditor,
  explain: (cause: unknown) => Error,
): void {
  if (classNameFault(key.replace(/\.[^.]*$/, "")))
    throw new Error('The key must be a class and a property, such as "shop.ui.Rating.stars".');
  if (typeof create !== "function") throw new Error("Expected a function.");
  const report = (error: unknown): void => showError(explain(error));
  fieldKinds.ofProject.set(key, (host) => {
    try {
      return createField(host, create, report);
    } catch (error) {
      report(error);
      fieldKinds.ofProject.delete(key);
      return fieldKinds.createField(host);
    }
  });
}
