import { hosting } from "./dom";

/**
 * A widget for content that takes text by itself. qooxdoo would keep Tab and Space from it, and
 * forbid selecting. Shortcuts with a modifier still reach the editor's commands, and all keys
 * reach an open menu.
 */
export function hostingInput(content: HTMLElement): qx.ui.core.Widget {
  for (const type of ["keydown", "keypress", "keyup"] as const) {
    content.addEventListener(type, (event) => {
      if (qx.ui.menu.Manager.getInstance().getActiveMenu()) return;
      if (!event.ctrlKey && !event.metaKey && !event.altKey) event.stopPropagation();
    });
  }
  for (const type of ["selectstart", "contextmenu"]) {
    content.addEventListener(type, (event) => event.stopPropagation());
  }
  return hosting(content).set({ selectable: true, minWidth: 0, minHeight: 0 });
}
