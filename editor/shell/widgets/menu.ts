import { iconSource, type Icon } from "../theme/icons";

export interface MenuEntry {
  readonly title: string;
  readonly icon?: Icon;
  readonly keys?: string;
  readonly enabled?: boolean;
  run(): void;
}

/** Closes the open menu if one of its entries shows these keys, and gives whether it did. */
export function closeMenuShowing(keys: string | undefined): boolean {
  const manager = qx.ui.menu.Manager.getInstance();
  const shown = manager.getActiveMenu()?.getUserData("keys");
  if (!Array.isArray(shown) || !shown.includes(keys)) return false;
  manager.hideAll();
  return true;
}

/** Opens a menu with a line between its groups, at a pointer or under a widget. */
export function showMenu(
  groups: readonly (readonly MenuEntry[])[],
  at: { readonly clientX: number; readonly clientY: number } | qx.ui.core.Widget,
): void {
  const menu = new qx.ui.menu.Menu().set({ minWidth: 200 });
  menu.setUserData(
    "keys",
    groups.flat().flatMap(({ keys }) => keys ?? []),
  );
  for (const group of groups.filter(({ length }) => length)) {
    if (menu.hasChildren()) menu.addSeparator();
    for (const { title, icon, keys, enabled = true, run } of group) {
      const item = new qx.ui.menu.Button(title, icon && iconSource(icon, 15)).set({ enabled });
      if (keys) item.getChildControl("shortcut").set({ value: keys });
      item.getContentElement().setAttribute("aria-label", title);
      // After the menu has closed and let go of the keyboard.
      item.addListener("execute", () => setTimeout(run));
      menu.add(item);
    }
  }
  if (at instanceof qx.ui.core.Widget) menu.placeToWidget(at, false);
  else menu.placeToPoint({ left: Math.round(at.clientX), top: Math.round(at.clientY) });
  menu.show();
  menu.addListenerOnce("disappear", () => menu.destroy());
}
