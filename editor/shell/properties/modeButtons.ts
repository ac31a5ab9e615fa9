/** The buttons that switch a property's mode, in place of its row's reset button. */
import { iconSource } from "../theme/icons";
import { row, setChecked, setShown, setTip, tool } from "../widgets/controls";
import type { PropertyMode } from "./property";

export class ModeButtons {
  readonly widget = row(0);
  private readonly buttons: qx.ui.form.Button[] = [];
  private modes: readonly PropertyMode[] = [];

  show(modes: readonly PropertyMode[]): void {
    this.modes = modes;
    setShown(this.widget, modes.length > 0);
    modes.forEach(({ icon, title, doc, keys, isCurrent, isPossible }, index) => {
      const button = (this.buttons[index] ??= tool(
        icon,
        title,
        () => this.modes[index]?.choose(),
        true,
      ));
      if (!button.getLayoutParent()) this.widget.add(button);
      button.set({ icon: iconSource(icon, 14), enabled: isPossible });
      setChecked(button, isCurrent);
      setTip(button, `${title}\n${doc}`, keys);
    });
  }
}
