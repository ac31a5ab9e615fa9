/** A binding's source, its path, and whether it goes both ways. */
import type { Binding, Value } from "../../../document/layout";
import { bindingPathFault } from "../../../document/names";
import { nodesById } from "../../../document/tree";
import { kindOf } from "../../catalog/catalog";
import { column, setChecked, tool } from "../../widgets/controls";
import { pick } from "../../widgets/picker";
import { bindingOf, bindingValue } from "../bindingValue";
import { chooserButton } from "./choice";
import type { FieldKind } from "./field";
import { typedField } from "./typed";

const MODEL = "The application's model";

export const bindingField: FieldKind = (host) => {
  const { session, catalog } = host.needs;
  const changed = (changes: Partial<Binding>): Value =>
    bindingValue({ ...bindingOf(host.state.value)!, ...changes });
  const path = typedField(host, {
    format: (value) => bindingOf(value)?.path,
    parse(text) {
      const fault = bindingPathFault(text.trim());
      if (fault) throw new Error(fault);
      return changed({ path: text.trim() });
    },
  });
  const toggle = (): void => {
    session.commitPendingEdit();
    host.commit(() => changed({ twoWay: !bindingOf(host.state.value)?.twoWay || undefined }));
  };
  const twoWay = tool("arrow-left-right", `Bind ${host.property.name} both ways`, toggle, true);
  path.widget.add(twoWay);

  const source = chooserButton(`Source of ${host.property.name}`, async (anchor) => {
    const elements = [...nodesById(session.layout)]
      .filter(([, node]) => !session.selection.includes(node.key))
      .map(([id, node]) => ({
        value: { ref: id, path: "value" },
        label: id,
        detail: kindOf(node),
        icon: catalog.iconOf(node),
      }));
    const choices = [
      { value: { ref: undefined }, label: MODEL, icon: "database" as const },
      ...elements,
    ];
    const chosen = await pick<Partial<Binding>>({ name: "Source", anchor, choices });
    if (chosen) host.commit(() => changed(chosen));
  });

  return {
    widget: column(2, source, path.widget),
    input: path.input,
    show(state) {
      const binding = bindingOf(state.value);
      path.show(state);
      source.setLabel(binding?.ref ?? MODEL);
      setChecked(twoWay, !!binding?.twoWay);
    },
  };
};
