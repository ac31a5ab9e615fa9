import { isLiteral, type Binding, type Value } from "../../document/layout";
import { withFields } from "../../document/rewrite";

/** A field edits a `Value`, so a binding is handed to it as a literal. Undefined removes a key. */
export function bindingValue(binding: Binding, changes: Partial<Binding> = {}): Value {
  return { literal: withFields(binding, changes) };
}

export function bindingOf(value: Value | undefined): Binding | undefined {
  return isLiteral(value) ? (value.literal as Binding) : undefined;
}
