/** One list of commands feeds the buttons, the menus, the keyboard and the command palette. */
import type { Session } from "../state/session";
import type { Icon } from "../theme/icons";
import { isComposing } from "../widgets/composition";
import { setChecked, setTip, tool } from "../widgets/controls";
import { isDialogOpen } from "../widgets/dialog";
import { isTyping } from "../widgets/dom";
import { closeMenuShowing, type MenuEntry } from "../widgets/menu";
import { showError } from "../widgets/toast";
import { displayKeys, IS_MAC } from "./keys";
import { shortcutOf } from "./shortcutOf";

export interface Command {
  readonly id: string;
  readonly title: string;
  /** Shown and searched in the command palette. */
  readonly detail?: string;
  readonly icon: Icon;
  /** The first is the one shown. Of commands that share a key, the first enabled one runs. */
  readonly keys?: readonly string[];
  /** The browser delivers the keys as another event, as it does for the clipboard. */
  readonly keysAreNative?: boolean;
  /** Also works while a text field has the focus. */
  readonly whileTyping?: boolean;
  /** Also works on the start screen, where no layout is active. */
  readonly withoutLayout?: boolean;
  /** Only for the keyboard: not in the command palette. */
  readonly unlisted?: boolean;
  enabled?(): boolean;
  checked?(): boolean;
  /** `anchor` is the button that was pressed, for a popup to open at. */
  run(anchor?: qx.ui.core.Widget): unknown;
}

export class Commands {
  private readonly byId = new Map<string, Command>();
  private readonly buttons: [Command, qx.ui.form.Button][] = [];

  constructor(
    private readonly session: Session,
    private readonly hasLayout: () => boolean,
  ) {
    addEventListener("keydown", (event) => this.pressed(event));
  }

  get all(): Command[] {
    return [...this.byId.values()];
  }

  add(...commands: Command[]): void {
    for (const command of commands) {
      const enabled = (): boolean => this.hasLayout() && command.enabled?.() !== false;
      this.byId.set(command.id, command.withoutLayout ? command : { ...command, enabled });
    }
  }

  get(id: string): Command {
    const command = this.byId.get(id);
    if (!command) throw new Error(`There is no command "${id}".`);
    return command;
  }

  /** Never throws: a failure is shown. */
  run(id: string, anchor?: qx.ui.core.Widget): void {
    const attempt = async (): Promise<void> => {
      this.session.commitPendingEdit();
      const command = this.get(id);
      if (command.enabled?.() !== false) await command.run(anchor);
    };
    attempt().catch(showError);
  }

  /** Runs the first of these that can run. */
  runFirst(...ids: string[]): void {
    const id = ids.find((it) => this.get(it).enabled?.() !== false);
    if (id) this.run(id);
  }

  entry(id: string): MenuEntry {
    const { title, icon, keys, enabled } = this.get(id);
    return {
      title,
      icon,
      keys: displayKeys(keys?.[0]),
      enabled: enabled?.(),
      run: () => this.run(id),
    };
  }

  /** A button that follows whether the command can run. */
  button(id: string, small = false): qx.ui.form.Button {
    const command = this.get(id);
    const button: qx.ui.form.Button = tool(
      command.icon,
      command.title,
      () => this.run(id, button),
      small,
    );
    setTip(button, command.title, displayKeys(command.keys?.[0]));
    this.buttons.push([command, button]);
    return button;
  }

  refresh(): void {
    for (const [{ enabled, checked }, button] of this.buttons) {
      if (enabled) button.setEnabled(enabled());
      if (checked && checked() !== button.hasState("checked")) setChecked(button, checked());
    }
  }

  private pressed(event: KeyboardEvent): void {
    if (event.defaultPrevented || !event.key || isComposing(event)) return;
    const typing = isTyping(event.target);
    const shortcut = shortcutOf(event, IS_MAC, typing);
    if (!shortcut) return;
    const bound = this.all.filter(
      (it) => it.keys?.includes(shortcut) && !it.keysAreNative && (it.whileTyping || !typing),
    );
    // Keeps the browser's own Save and Open away, even when ours cannot run.
    if (bound.length && shortcut.startsWith("Mod+")) event.preventDefault();
    // Plain keys, such as Enter, are the menu's own.
    const hasClosedMenu =
      bound.length > 0 && shortcut.startsWith("Mod+") && closeMenuShowing(displayKeys(shortcut));
    if (isDialogOpen() || (!hasClosedMenu && qx.ui.menu.Manager.getInstance().getActiveMenu()))
      return;
    const command = bound.find(({ enabled }) => enabled?.() !== false);
    if (!command) return;
    event.preventDefault();
    this.run(command.id);
  }
}
