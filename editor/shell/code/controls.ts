/** What the headers of both code views have. */
import type { Store } from "../state/store";
import { iconSource } from "../theme/icons";
import { button, row, setChecked } from "../widgets/controls";
import { describeAs } from "../widgets/dom";
import { showError, toast } from "../widgets/toast";

export type Scope = "layout" | "selection";

export function scopeSwitch(scope: Store<Scope>): qx.ui.core.Widget {
  const choice = (title: string, value: Scope): qx.ui.core.Widget => {
    const widget = button(title, () => scope.set(value), "tab");
    scope.follow((now) => setChecked(widget, now === value));
    return widget;
  };
  return row(2, choice("Whole layout", "layout"), choice("Selection", "selection"));
}

export function copyText(text: string): void {
  // Only a secure page has the clipboard.
  if (!navigator.clipboard) return void toast("warning", "Here, select the text and copy it.");
  navigator.clipboard.writeText(text).then(() => toast("info", "Copied."), showError);
}

export function copyButton(name: string, text: () => string): qx.ui.core.Widget {
  const widget = button("Copy", () => copyText(text()), "tab");
  describeAs(widget, name);
  return widget.set({ icon: iconSource("copy", 14) });
}

export function header(...items: Parameters<typeof row>[1][]): qx.ui.core.Widget {
  return row(8, ...items).set({ padding: [4, 8], minWidth: 0 });
}
