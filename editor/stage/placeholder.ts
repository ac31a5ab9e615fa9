/** Stands in for a node that cannot be built, and still holds the node's children. */
export class Placeholder {
  readonly widget = new qx.ui.container.Composite(new qx.ui.layout.VBox(4));
  readonly content = new qx.ui.container.Composite(new qx.ui.layout.VBox());

  constructor(name: string) {
    const caption = new qx.ui.basic.Label(`⚠ ${name}`);
    caption.setTextColor("#9a3412");
    this.widget.set({ padding: [4, 8], backgroundColor: "#fff4e5" });
    this.widget
      .getContentElement()
      .setStyles({ outline: "1px dashed #ea580c", outlineOffset: "-1px" });
    this.widget.add(caption);
    this.widget.add(this.content, { flex: 1 });
  }
}
