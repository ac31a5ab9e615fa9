/** One group of the property grid. Its rows are built when they are first shown, and then kept. */
import type { Session } from "../state/session";
import { iconSource } from "../theme/icons";
import { button, column, row, setChecked, setChildren, setShown, tool } from "../widgets/controls";
import { showError } from "../widgets/toast";
import type { Property, Section } from "./property";
import type { CreateRow, PropertyRow } from "./propertyRow";

export class SectionView {
  readonly widget: qx.ui.container.Composite;
  /** The rows now in view. */
  rows: PropertyRow[] = [];
  private readonly title = button("", () => this.toggle(), "section");
  private readonly more: qx.ui.form.Button;
  private readonly actions = row(0);
  private readonly body = column(2).set({ padding: [0, 0, 6, 6] });
  private readonly built = new Map<string, PropertyRow>();
  private actionTitles = "";
  /** Undefined until the section is opened or closed by hand. */
  private wantedOpen: boolean | undefined;
  private isOpen = false;
  private showsAll = false;
  private query = "";

  constructor(
    private readonly session: Session,
    private readonly createRow: CreateRow,
    private section: Section,
  ) {
    this.title.set({ center: false, minWidth: 0, width: 0 });
    this.title.getChildControl("icon").setTextColor("faint");
    const toggleAll = (): void => {
      this.showsAll = !this.showsAll;
      this.show(this.section, this.query);
    };
    this.more = tool("ellipsis-vertical", "Show all properties", toggleAll, true);
    const header = row(0, [this.title, 1], this.actions, this.more).set({ minHeight: 30 });
    this.widget = column(0, header, this.body).set({
      decorator: "line-top",
      padding: [0, 4, 0, 6],
    });
    this.widget.getContentElement().setAttribute("role", "group");
  }

  open(): void {
    this.wantedOpen = true;
  }

  /** Returns whether anything in it matches the query. */
  show(section: Section, query: string): boolean {
    [this.section, this.query] = [section, query];
    const { selectedNodes, layout } = this.session;
    const isSet = (property: Property): boolean =>
      !property.repeats && selectedNodes.some((node) => property.read(node, layout) !== undefined);
    const words = query.match(/\S+/g) ?? [];
    const matching = section.properties.filter(({ name }) =>
      words.every((word) => `${section.title} ${name}`.toLowerCase().includes(word)),
    );
    if (query && !matching.length) return false;

    this.isOpen =
      !!query || (this.wantedOpen ?? (!section.startsClosed || section.properties.some(isSet)));
    // A row that has the focus stays, even when its value has just been reset.
    const hasFocus = (property: Property): boolean =>
      !!this.built.get(this.keyOf(property))?.field.input.hasState("focused");
    const visible = this.isOpen
      ? matching.filter((it) => query || this.showsAll || !it.minor || isSet(it) || hasFocus(it))
      : [];
    this.rows = visible.map((property) => this.rowFor(property));
    setChildren(
      this.body,
      this.rows.map(({ widget }) => widget),
    );
    setShown(this.body, visible.length > 0);
    this.title.set({
      label: section.title,
      icon: iconSource(this.isOpen ? "chevron-down" : "chevron-right", 13),
    });
    this.title.getContentElement().setAttributes({
      "aria-expanded": String(this.isOpen),
      "aria-label": `${section.title} section`,
    });
    this.widget.getContentElement().setAttribute("aria-label", section.title);
    setShown(this.more, this.isOpen && !query && section.properties.some(({ minor }) => minor));
    setChecked(this.more, this.showsAll);
    this.showActions();
    return true;
  }

  private keyOf({ name, type }: Property): string {
    return `${name} ${type.kind}`;
  }

  private rowFor(property: Property): PropertyRow {
    const key = this.keyOf(property);
    const found = this.built.get(key) ?? this.createRow(property);
    this.built.set(key, found);
    found.show(property);
    return found;
  }

  private showActions(): void {
    const actions = this.section.actions ?? [];
    const titles = actions.map(({ title }) => title).join();
    if (titles === this.actionTitles) return;
    this.actionTitles = titles;
    for (const old of this.actions.removeAll() as qx.ui.core.Widget[]) old.destroy();
    actions.forEach(({ icon, title }, index) => {
      const run = async (): Promise<void> => {
        this.session.commitPendingEdit();
        await this.section.actions?.[index]?.run(widget);
      };
      const widget: qx.ui.form.Button = tool(
        icon,
        title,
        () => void run().catch(showError),
        true,
      ).set({ focusable: true });
      this.actions.add(widget);
    });
  }

  private toggle(): void {
    this.wantedOpen = !this.isOpen;
    this.show(this.section, this.query);
  }
}
