import { isList, type Binding, type Value } from "../../document/layout";

/** A field edits a `Value`, so a binding is handed to it as the list `[ref, path, twoWay]`. */
export function bindingValue({ ref, path, twoWay }: Binding): Value {
  return [ref ?? null, path, twoWay ?? false];
}

export function bindingOf(value: Value | undefined): Binding | undefined {
  if (!isList(value)) return undefined;
  const [ref, path, twoWay] = value;
  return {
    ...(typeof ref === "string" && { ref }),
    path: String(path),
    ...(twoWay === true && { twoWay }),
  };
}
