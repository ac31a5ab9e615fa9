/** The pane that things are dragged from. Its tabs choose between widgets and data. */
import type { Commands } from "../commands/commands";
import { displayKeys } from "../commands/keys";
import type { DataPanel } from "../data/panel";
import { button, column, row, setChecked, setTip } from "../widgets/controls";

export function createSources(
  commands: Commands,
  palette: qx.ui.core.Widget,
  data: DataPanel,
): qx.ui.core.Widget {
  const stack = new qx.ui.container.Stack().set({ minHeight: 0 });
  const tab = (title: string, id: string, page: qx.ui.core.Widget): qx.ui.core.Widget => {
    const command = commands.get(id);
    const widget = button(title, () => commands.run(id), "tab");
    widget.set({ font: "bold", focusable: false, keepFocus: true });
    setTip(widget, command.title, displayKeys(command.keys?.[0]));
    stack.add(page);
    stack.addListener("changeSelection", () => setChecked(widget, stack.isSelected(page)));
    setChecked(widget, stack.isSelected(page));
    return widget;
  };
  /** Makes a command bring its page to the front first. */
  const showFirst = (id: string, page: qx.ui.core.Widget): void => {
    const command = commands.get(id);
    commands.add({
      ...command,
      run(anchor) {
        stack.setSelection([page]);
        return command.run(anchor);
      },
    });
  };
  commands.add(
    {
      id: "focus.data",
      title: "Show the sample data",
      icon: "database",
      keys: ["Alt+D"],
      whileTyping: true,
      run: () => data.focus(),
    },
    {
      id: "data.paste",
      title: "Paste data…",
      detail: "JSON, a JSON Schema or rows from a spreadsheet",
      icon: "clipboard-paste",
      run: () => data.paste(),
    },
  );
  showFirst("focus.palette", palette);
  showFirst("focus.data", data.widget);
  showFirst("data.paste", data.widget);
  const tabs = row(
    2,
    tab("Widgets", "focus.palette", palette),
    tab("Data", "focus.data", data.widget),
  );
  return column(0, tabs.set({ margin: [6, 8, 0, 6] }), [stack, 1]);
}
