import type { FieldType, Property } from "../property";
import { bindingField } from "./binding";
import { booleanField } from "./boolean";
import { childField } from "./child";
import { choiceField, commandField, objectField } from "./choice";
import { dateField } from "./date";
import type { FieldKind } from "./field";
import { jsonField } from "./json";
import { lengthField, numberField, shorthandField } from "./number";
import { nameField, namesField, textField } from "./text";
import { appearanceField, colorField, decoratorField, fontField, imageField } from "./themed";

const BY_KIND: Readonly<Record<FieldType["kind"], FieldKind>> = {
  text: textField,
  name: nameField,
  names: namesField,
  child: childField,
  boolean: booleanField,
  number: numberField,
  length: lengthField,
  shorthand: shorthandField,
  choice: choiceField,
  object: objectField,
  command: commandField,
  color: colorField,
  font: fontField,
  decorator: decoratorField,
  appearance: appearanceField,
  image: imageField,
  date: dateField,
  binding: bindingField,
  json: jsonField,
};

/** A project's own fields, by `<declaring class>.<property>`. */
export const projectFields = new Map<string, FieldKind>();

export function fieldKindOf({ name, type, doc }: Property): FieldKind {
  const own =
    typeof doc === "object" &&
    doc.as === "properties" &&
    projectFields.get(`${doc.declaredIn}.${name}`);
  return own || BY_KIND[type.kind];
}
