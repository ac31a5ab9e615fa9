/** The fallback: any value of the format, as JSON. */
import { InvalidLayout, messageOf } from "../../../document/fault";
import { isLiteral, type Value } from "../../../document/layout";
import { readValue } from "../../../document/read";
import { valueToJson } from "../../../document/write";
import { tool } from "../../widgets/controls";
import { askText } from "../../widgets/dialog";
import { showError } from "../../widgets/toast";
import type { FieldHost, FieldKind } from "./field";
import { typedField } from "./typed";

/** Runs `read`, and leaves the line and column out of its error: the field has only one line. */
export function messageWithoutPlace<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InvalidLayout ? new Error(error.faults[0]!.message) : error;
  }
}

/** Sample data is plain JSON, so it is shown without the `literal` around it. */
function syntaxOf({ property }: FieldHost): {
  show(value: Value): unknown;
  read(text: string): Value;
} {
  const isPlain = property.name === "sample" && !property.holdsValues;
  return {
    show: (value) => (isPlain && isLiteral(value) ? value.literal : valueToJson(value)),
    read: (text) => readValue(isPlain ? `{"literal":${text}\n}` : text, property.name),
  };
}

export async function editAsJson(host: FieldHost): Promise<void> {
  const { show, read } = syntaxOf(host);
  const { value } = host.state;
  const parse = (text: string): Value | undefined => (text.trim() ? read(text) : undefined);
  const text = await askText({
    title: `Edit ${host.property.name} as JSON`,
    name: "JSON",
    value: value === undefined ? "" : JSON.stringify(show(value), null, 2),
    answer: "Apply",
    multiline: true,
    check(it) {
      try {
        parse(it);
        return null;
      } catch (error) {
        return messageOf(error);
      }
    },
  });
  if (text !== undefined) host.commit(() => parse(text));
}

export const jsonField: FieldKind = (host) => {
  const { show, read } = syntaxOf(host);
  const field = typedField(host, {
    format: (value) => JSON.stringify(show(value)),
    parse: (text) => messageWithoutPlace(() => read(text)),
    placeholder: "JSON",
  });
  field.widget.add(
    tool(
      "braces",
      `Edit ${host.property.name} as JSON`,
      () => void editAsJson(host).catch(showError),
      true,
    ),
  );
  return field;
};
