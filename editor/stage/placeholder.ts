/** Stands in for a node that cannot be built, and still holds the node's children. */

/** A parent that takes only one kind of child gets a placeholder of that kind. */
function frameFor(className: string, title: string): qx.ui.core.Widget | null {
  const clazz = qx.Class.getByName(className);
  if (typeof clazz !== "function") return null;
  const isA = (base: qx.AnyClass): boolean => qx.Class.isSubClassOf(clazz, base);
  if (isA(qx.ui.tabview.Page)) return new qx.ui.tabview.Page(title);
  if (isA(qx.ui.window.Window))
    return new qx.ui.window.Window(title).set({ visibility: "visible" });
  if (isA(qx.ui.menu.AbstractButton)) return new qx.ui.menu.Button(title);
  if (isA(qx.ui.form.ListItem)) return new qx.ui.form.ListItem(title);
  return isA(qx.ui.tree.core.AbstractTreeItem) ? new qx.ui.tree.TreeFile(title) : null;
}

export class Placeholder {
  readonly widget: qx.ui.core.Widget;
  readonly content = new qx.ui.container.Composite(new qx.ui.layout.VBox());

  constructor(name: string) {
    const title = `⚠ ${name}`;
    const widget =
      frameFor(name, title) ?? new qx.ui.container.Composite().set({ padding: [4, 8] });
    widget.set({ backgroundColor: "#fff4e5" });
    widget.getContentElement().setStyles({ outline: "1px dashed #ea580c", outlineOffset: "-1px" });
    this.widget = widget;
    const hasRoom =
      widget instanceof qx.ui.container.Composite ||
      widget instanceof qx.ui.tabview.Page ||
      widget instanceof qx.ui.window.Window;
    if (!hasRoom) {
      widget.setTextColor("#9a3412");
      return;
    }
    widget.setLayout(new qx.ui.layout.VBox(4));
    widget.add(new qx.ui.basic.Label(title).set({ textColor: "#9a3412" }));
    widget.add(this.content, { flex: 1 });
  }
}
