/** A binding: its path, whether it goes both ways, and how its value is converted. */
import type { Binding, Value } from "../../../document/layout";
import { identifierFault } from "../../../document/names";
import { indexOf } from "../../../document/tree";
import { BUILT_IN_CONVERTERS } from "../../../plan/data";
import { fullPath } from "../../../plan/sample";
import { column, label, row, setChecked, setShown, tool } from "../../widgets/controls";
import { pick, type Choice } from "../../widgets/picker";
import { bindingOf, bindingValue } from "../bindingValue";
import { bindingSources, elementPaths, samplePaths } from "../pathChoices";
import { chooserButton } from "./choice";
import type { FieldHost, FieldKind } from "./field";
import { pathInput } from "./path";

const UNCONVERTED = "As it is";

const CONVERTERS: Readonly<Record<string, string>> = {
  not: "the opposite",
  empty: "null, no text or no items",
  notEmpty: "has a value",
  equals: "is a given value",
  notEquals: "is not a given value",
  number: "with the locale's separators",
  date: "as text",
};

function converting(binding: Binding, convert: string | undefined): Partial<Binding> {
  if (convert === binding.convert) return {};
  const isOneWay = BUILT_IN_CONVERTERS.get(convert ?? "")?.isOneWay;
  return { convert, argument: undefined, twoWay: isOneWay ? undefined : binding.twoWay };
}

/** The built-in converters, those of the application that the layout names, and a pattern. */
function conversions({ needs }: FieldHost, binding: Binding): Choice<Partial<Binding>>[] {
  const used = [...indexOf(needs.session.layout).values()].flatMap(({ node }) =>
    Object.values(node.bindings ?? {}).flatMap(({ convert }) => convert ?? []),
  );
  const names = new Set([...BUILT_IN_CONVERTERS.keys(), ...used]);
  return [
    {
      label: UNCONVERTED,
      style: "quiet",
      value: { ...converting(binding, undefined), text: undefined },
      isCurrent: binding.convert === undefined && binding.text === undefined,
    },
    ...Array.from(names, (name) => ({
      label: name,
      detail: BUILT_IN_CONVERTERS.has(name) ? CONVERTERS[name] : "the application's",
      value: converting(binding, name),
      isCurrent: name === binding.convert,
    })),
    {
      label: "In a text",
      detail: "such as “%1 items”",
      value: { text: binding.text ?? "%1", twoWay: undefined },
    },
  ];
}

export const bindingField: FieldKind = (host) => {
  const { session, catalog } = host.needs;
  const { name } = host.property;
  const current = (): Binding => bindingOf(host.state.value)!;
  const changed = (changes: Partial<Binding>): Value => bindingValue(current(), changes);
  const path = pathInput(host, {
    pathIn: (value) => bindingOf(value)?.path,
    valueOf: changed,
    completions(node, typed) {
      const [{ layout }, { ref }] = [session, current()];
      return ref
        ? elementPaths(catalog, layout, ref)
        : samplePaths(layout, fullPath(layout, node), undefined, typed);
    },
    choices: (node) =>
      bindingSources(catalog, session.layout, node, name, fullPath(session.layout, node)),
  });
  const source = label("").set({ textColor: "muted", maxWidth: 64 });
  path.widget.addAt(source, 0);

  const toggle = (): void => {
    session.commitPendingEdit();
    host.commit(() => changed({ twoWay: !current().twoWay || undefined }));
  };
  const twoWay = tool("arrow-left-right", `Bind ${name} both ways`, toggle, true);

  const converter = chooserButton(`Converter of ${name}`, async (anchor) => {
    session.commitPendingEdit();
    const { selection } = session;
    const chosen = await pick<Partial<Binding>>({
      name: "Converter",
      placeholder: "Search, or name the application's",
      anchor,
      width: 300,
      choices: conversions(host, current()),
      fromQuery: (query) =>
        identifierFault(query)
          ? null
          : { label: query, detail: "the application's", value: converting(current(), query) },
    });
    if (chosen && selection === session.selection) host.commit(() => changed(chosen));
  });

  return {
    widget: column(2, path.widget, row(2, [converter, 1], twoWay)),
    input: path.input,
    show(state) {
      const { ref, convert, text, twoWay: isTwoWay } = bindingOf(state.value) ?? {};
      const conversion = [convert, text !== undefined && "in a text"].filter(Boolean).join(", ");
      path.show(state);
      source.setValue(ref ?? "");
      setShown(source, ref !== undefined);
      converter.set({ label: conversion || UNCONVERTED, textColor: conversion ? "text" : "faint" });
      setChecked(twoWay, !!isTwoWay);
    },
  };
};
