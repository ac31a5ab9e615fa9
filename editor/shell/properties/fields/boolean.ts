import { describeAs } from "../../widgets/dom";
import type { FieldKind } from "./field";

export const booleanField: FieldKind = (host) => {
  const box = new qx.ui.form.CheckBox().set({ triState: true, allowGrowX: false, minHeight: 24 });
  describeAs(box, host.property.name);
  let current = false;
  box.addListener("execute", () => {
    if (!host.commit(() => !current)) box.setValue(current);
  });
  return {
    widget: box,
    input: box,
    show({ value, live, mixed }) {
      current = !mixed && (value === undefined ? live?.value : value) === true;
      box.set({
        value: mixed ? null : current,
        textColor: value === undefined ? "faint" : "accent-text",
      });
    },
  };
};
