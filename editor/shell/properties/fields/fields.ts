import type { FieldType } from "../property";
import { bindingField } from "./binding";
import { booleanField } from "./boolean";
import { childField } from "./child";
import { choiceField, commandField, objectField } from "./choice";
import { dataField } from "./data";
import { dateField } from "./date";
import type { Field, FieldHost, FieldKind } from "./field";
import { imageField } from "./image";
import { jsonField } from "./json";
import { lengthField, numberField, shorthandField } from "./number";
import { pathField } from "./path";
import { nameField, namesField, textField } from "./text";
import { appearanceField, colorField, decoratorField, fontField } from "./themed";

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
  path: pathField,
  json: jsonField,
  data: dataField,
};

/** Chooses the field for a property: the project's own if it has one, or else by the type. */
export class FieldKinds {
  /** Those of the project's extension, by `<declaring class>.<property>`. */
  readonly ofProject = new Map<string, FieldKind>();

  createField(host: FieldHost): Field {
    const { name, type, doc } = host.property;
    const own =
      typeof doc === "object" &&
      doc.as === "properties" &&
      this.ofProject.get(`${doc.declaredIn}.${name}`);
    return (own || BY_KIND[type.kind])(host);
  }
}
