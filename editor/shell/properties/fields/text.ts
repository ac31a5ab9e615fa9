import { isList, isLiteral, TRANSLATED, type Value } from "../../../document/layout";
import { setChecked, setShown, tool } from "../../widgets/controls";
import type { FieldKind } from "./field";
import { typedField } from "./typed";

const isTranslated = (value: Value | undefined): value is string =>
  typeof value === "string" && value.startsWith(TRANSLATED);

function plainText(value: Value | undefined): string | undefined {
  if (isTranslated(value)) return value.slice(TRANSLATED.length);
  const text = isLiteral(value) ? value.literal : value;
  return typeof text === "string" ? text : undefined;
}

/** A one-line field would drop line breaks, so they show as this. */
const BREAK = "↵";

/** Their strings are never shown to a user, so they are not offered for translation. */
const STYLE_CLASSES = ["qx.bom.Font", "qx.ui.decoration.Decorator"];

/** The button beside the text marks it as translatable, and so does typing `trn:` before it. */
export const textField: FieldKind = (host) => {
  const field = typedField(host, {
    format: (value) => plainText(value)?.replaceAll("\n", BREAK),
    parse(typed) {
      const text = typed.replaceAll(BREAK, "\n");
      const { value } = host.state;
      if (isLiteral(value) && isTranslated(text)) return { literal: text };
      return isTranslated(value) && !isTranslated(text) ? TRANSLATED + text : text;
    },
  });
  const toggle = (): void => {
    host.needs.session.commitPendingEdit();
    const { value } = host.state;
    const text = plainText(value) ?? "";
    host.commit(() =>
      !isTranslated(value)
        ? TRANSLATED + text
        : isTranslated(text)
          ? { literal: text }
          : text || undefined,
    );
  };
  const translate = tool("languages", `Translate ${host.property.name}`, toggle, true);
  field.widget.add(translate);
  return {
    ...field,
    show(state) {
      field.show(state);
      setChecked(translate, isTranslated(state.value));
      translate.setEnabled(!state.mixed);
      const { catalog, session } = host.needs;
      const isStyle =
        !host.isOutsideLayout &&
        session.selectedNodes.every((it) => catalog.isA(it.class ?? "", ...STYLE_CLASSES));
      setShown(translate, !isStyle || isTranslated(state.value));
    },
  };
};

export const namesField: FieldKind = (host) =>
  typedField(host, {
    format: (value) =>
      isList(value) && value.every((it) => typeof it === "string") ? value.join(", ") : undefined,
    parse: (text) => text.split(",").flatMap((name) => name.trim() || []),
    placeholder: "one, another",
    separator: ", ",
  });

export const nameField: FieldKind = (host) => {
  const { type } = host.property;
  const field = typedField(host, {
    format: String,
    parse: (text) => text.trim(),
    placeholder: type.kind === "name" ? type.placeholder : "",
  });
  field.input.setTextColor("code");
  return field;
};
