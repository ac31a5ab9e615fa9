/** The base of every field that is typed into. */
import { isNode, type Value } from "../../../document/layout";
import { valueToJson } from "../../../document/write";
import { kindOf } from "../../catalog/catalog";
import { inputBox, textOf } from "../../widgets/controls";
import { liveText, type Field, type FieldHost } from "./field";

export interface Syntax {
  /** Undefined for a value of another shape, which is then shown as JSON. */
  format(value: Value): string | undefined;
  /** Never gets empty text, which resets. Throws the reason to refuse. */
  parse(text: string): Value;
  readonly placeholder?: string;
  /** What is typed between the parts of a list, if not a space. */
  readonly separator?: string;
}

export interface TypedField extends Field {
  readonly widget: qx.ui.container.Composite;
  readonly input: qx.ui.form.TextField;
}

export function typedField(host: FieldHost, syntax: Syntax): TypedField {
  const { session } = host.needs;
  const { box, input } = inputBox(host.property.name);
  let shown = "";

  const commit = (): void => {
    const text = textOf(input);
    if (text === shown) host.revert();
    else host.commit(() => (text === "" ? undefined : syntax.parse(text)));
  };
  input.addListener("input", () => session.setPendingEdit(commit));
  input.addListener("blur", () => session.commitPendingEdit());
  input.addListener("keydown", (event) => {
    const key = event.getKeyIdentifier();
    if (key === "Enter") {
      session.commitPendingEdit();
      input.selectAllText();
    } else if (key === "Escape" && !host.isOutsideLayout) {
      session.setPendingEdit(null);
      host.revert();
      host.needs.focusCanvas();
      event.stop();
    }
  });

  return {
    widget: box,
    input,
    show(state) {
      const { value, live } = state;
      if (value === undefined) shown = "";
      else if (isNode(value)) shown = `${kindOf(value)} (custom)`;
      else shown = syntax.format(value) ?? JSON.stringify(valueToJson(value));
      const placeholder =
        value === ""
          ? "(empty text)"
          : liveText(state, syntax.separator) || (syntax.placeholder ?? "");
      input.set({ value: shown, placeholder });
      if (live?.themed) input.getContentElement().addClass("themed");
      else input.getContentElement().removeClass("themed");
    },
  };
}
