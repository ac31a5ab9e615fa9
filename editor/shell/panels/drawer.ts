/** The panels under the canvas. One is open at a time, and each is built when it first opens. */
import type { Commands } from "../commands/commands";
import { Store } from "../state/store";
import type { Icon } from "../theme/icons";
import { row, setShown } from "../widgets/controls";

export interface DrawerPanel {
  readonly id: string;
  readonly title: string;
  readonly icon: Icon;
  readonly keys?: readonly string[];
  create(): qx.ui.core.Widget;
}

export class Drawer {
  readonly tabs = row(2);
  readonly body = new qx.ui.container.Stack().set({
    height: 250,
    minHeight: 80,
    visibility: "excluded",
  });
  /** The ID of the open panel. */
  readonly open = new Store<string | null>(null);

  constructor(private readonly commands: Commands) {
    this.open.watch((id) => {
      setShown(this.body, id !== null);
      commands.refresh();
    });
  }

  /** Returns the panel's tab, whose label may show a count. */
  add({ id, title, icon, keys, create }: DrawerPanel): qx.ui.form.Button {
    let panel: qx.ui.core.Widget | undefined;
    this.open.watch((open) => {
      if (open !== id) return;
      if (!panel) this.body.add((panel = create()));
      this.body.setSelection([panel]);
    });
    this.commands.add({
      id: `drawer.${id}`,
      title,
      icon,
      keys,
      whileTyping: true,
      checked: () => this.open.value === id,
      run: () => this.open.set(this.open.value === id ? null : id),
    });
    const tab = this.commands.button(`drawer.${id}`, true).set({ appearance: "tab", label: title });
    this.tabs.add(tab);
    return tab;
  }
}
