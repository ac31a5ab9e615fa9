import { isDate } from "../../../document/layout";
import { readValue } from "../../../document/read";
import { tool } from "../../widgets/controls";
import type { FieldKind } from "./field";
import { messageWithoutPlace } from "./json";
import { typedField } from "./typed";

export const dateField: FieldKind = (host) => {
  const field = typedField(host, {
    format: (value) => (isDate(value) ? value.date : undefined),
    parse: (text) =>
      messageWithoutPlace(() => readValue(JSON.stringify({ date: text.trim() }), "")),
    placeholder: "yyyy-mm-dd",
  });
  const open = (): void => {
    const { value } = host.state;
    const calendar = new qx.ui.control.DateChooser();
    if (isDate(value)) calendar.setValue(new Date(`${value.date.slice(0, 10)}T00:00:00`));
    const popup = new qx.ui.popup.Popup(new qx.ui.layout.Grow()).set({ offset: [4, 0] });
    popup.add(calendar);
    calendar.addListener("changeValue", () => {
      const date = new qx.util.format.DateFormat("yyyy-MM-dd").format(calendar.getValue()!);
      host.commit(() => ({ date }));
      popup.hide();
    });
    popup.addListenerOnce("disappear", () => popup.destroy());
    popup.placeToWidget(field.widget, false);
    popup.show();
  };
  field.widget.add(tool("calendar", `Choose ${host.property.name}`, open, true));
  return field;
};
