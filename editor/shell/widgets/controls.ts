/** Small qooxdoo widgets in the editor's look. */
import { iconSource, type Icon } from "../theme/icons";
import { describeAs, withElement } from "./dom";

type Item = qx.ui.core.LayoutItem | readonly [item: qx.ui.core.LayoutItem, flex: number];

function box(layout: qx.ui.layout.Abstract, items: readonly Item[]): qx.ui.container.Composite {
  const container = new qx.ui.container.Composite(layout);
  for (const item of items) {
    if (item instanceof qx.ui.core.LayoutItem) container.add(item);
    else container.add(item[0], { flex: item[1] });
  }
  return container;
}

export function row(spacing: number, ...items: Item[]): qx.ui.container.Composite {
  return box(new qx.ui.layout.HBox(spacing).set({ alignY: "middle" }), items);
}

export function column(spacing: number, ...items: Item[]): qx.ui.container.Composite {
  return box(new qx.ui.layout.VBox(spacing), items);
}

export function stretch(): Item {
  return [new qx.ui.core.Spacer(), 1];
}

export function divider(): qx.ui.core.Widget {
  const size = { width: 1, minWidth: 1, height: 18, maxHeight: 18 };
  return new qx.ui.core.Widget().set({ ...size, margin: [0, 6], backgroundColor: "line" });
}

export function label(text: string, appearance = "label"): qx.ui.basic.Label {
  return new qx.ui.basic.Label(text).set({ appearance });
}

const escape = (text: string): string => qx.bom.String.escape(text).replace(/\n/g, "<br>");

/** A label that wraps. Its text stays text. */
export function paragraph(text: string, appearance = "label"): qx.ui.basic.Label {
  return new qx.ui.basic.Label(escape(text)).set({ appearance, rich: true });
}

export function setParagraph(widget: qx.ui.basic.Label, text: string): void {
  widget.setValue(escape(text));
}

/** qooxdoo's shared tooltip takes HTML. */
export function setTip(widget: qx.ui.core.Widget, text: string, keys = ""): void {
  widget.setToolTipText(escape(text) + (keys && `<kbd>${escape(keys)}</kbd>`));
}

export function button(text: string, run: () => void, appearance = "button"): qx.ui.form.Button {
  // Without `keepActive`, the keys would go to the button and not to a dialog that it opens.
  const widget = new qx.ui.form.Button(text).set({
    appearance,
    allowGrowY: false,
    keepActive: true,
  });
  widget.addListener("execute", () => {
    // A tooltip that is about to show would cover what the button opens.
    qx.ui.tooltip.Manager.getInstance().resetCurrent();
    run();
  });
  widget.addListener("changeEnabled", () =>
    widget.getContentElement().setAttribute("aria-disabled", String(!widget.isEnabled())),
  );
  return widget;
}

/** An icon alone. It leaves the focus where it is, so the keyboard reaches it through a command. */
export function tool(icon: Icon, title: string, run: () => void, small = false): qx.ui.form.Button {
  const widget = button("", run, small ? "small-tool" : "tool");
  widget.set({
    label: null,
    icon: iconSource(icon, small ? 14 : 16),
    focusable: false,
    keepFocus: true,
  });
  describeAs(widget, title);
  setTip(widget, title);
  return widget;
}

export function setChecked(widget: qx.ui.core.Widget, checked: boolean): void {
  if (checked) widget.addState("checked");
  else widget.removeState("checked");
  widget.getContentElement().setAttribute("aria-pressed", String(checked));
}

export function setShown(widget: qx.ui.core.Widget, shown: boolean): void {
  widget.setVisibility(shown ? "visible" : "excluded");
}

function selectAllOnFocus(input: HTMLInputElement): void {
  // The click that brings the focus would take the selection away again.
  let isFresh = false;
  input.addEventListener("focus", () => input.select());
  input.addEventListener("pointerdown", () => (isFresh = document.activeElement !== input));
  input.addEventListener("click", () => {
    if (isFresh && input.selectionStart === input.selectionEnd) input.select();
  });
}

/** A text field in a frame that can also hold an icon before it and buttons after it. */
export function inputBox(name: string): {
  box: qx.ui.container.Composite;
  input: qx.ui.form.TextField;
} {
  const input = new qx.ui.form.TextField().set({ appearance: "bare", minWidth: 0, width: 20 });
  describeAs(input, name);
  input.getContentElement().setAttributes({ spellcheck: "false", autocomplete: "off" });
  const box = row(5, [input, 1]).set({ appearance: "input-box", minHeight: 26 });
  withElement(input, (element) => selectAllOnFocus(element as HTMLInputElement));
  input.addListener("focus", () => box.addState("focused"));
  input.addListener("blur", () => box.removeState("focused"));
  return { box, input };
}

export function searchBox(name: string, placeholder: string): ReturnType<typeof inputBox> {
  const { box, input } = inputBox(name);
  input.set({ placeholder, liveUpdate: true });
  box.addAt(new qx.ui.basic.Image(iconSource("search", 14)).set({ textColor: "faint" }), 0);
  return { box: box.set({ minHeight: 28 }), input };
}

export function textOf(input: qx.ui.form.AbstractField): string {
  return String(input.getValue() ?? "");
}

/** Makes `wanted` the container's children. Those already in place are not touched. */
export function setChildren(
  container: qx.ui.container.Composite,
  wanted: readonly qx.ui.core.Widget[],
): void {
  for (const child of [...container.getChildren()]) {
    if (!wanted.some((it) => it === child)) container.remove(child);
  }
  wanted.forEach((child, index) => {
    if (container.getChildren()[index] !== child) container.addAt(child, index);
  });
}
