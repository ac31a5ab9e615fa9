/** The table of texts by locale. Rows are made as they scroll into view. */
import type { StageLink } from "../state/stageLink";
import type { Icon } from "../theme/icons";
import { element, emptyState } from "../widgets/dom";
import { Cell, type CellNeeds } from "./cell";
import "./sheet.css";

const BATCH = 60;

export interface SheetNeeds extends CellNeeds {
  readonly link: StageLink;
  readonly focusCanvas: () => void;
}

export interface SheetRow {
  readonly msgid: string;
  /** The locales that lack it. */
  readonly missing: readonly string[];
}

function withRole(role: string, target: HTMLElement): HTMLElement {
  return Object.assign(target, { role });
}

export class Sheet {
  private readonly head = withRole("row", element("head"));
  private readonly body = withRole("rowgroup", element("body"));
  private readonly table = withRole("table", element("table", this.head, this.body));
  readonly scroller = element("translations", this.table);
  private readonly drawn = new Map<string, { row: HTMLElement; cells: Cell[] }>();
  private locales: readonly string[] = [];
  private rows: readonly SheetRow[] = [];
  private limit = BATCH;

  constructor(
    private readonly needs: SheetNeeds,
    private readonly choose: (msgid: string) => void,
  ) {
    const { scroller } = this;
    this.table.ariaLabel = "Translations";
    scroller.addEventListener("scroll", () => {
      const isNearEnd = scroller.scrollTop + 2 * scroller.clientHeight > scroller.scrollHeight;
      if (!isNearEnd || this.limit >= this.rows.length) return;
      this.limit += BATCH;
      this.draw();
    });
  }

  /** The text whose row has the focus. */
  get current(): string | undefined {
    return [...this.drawn].find(([, { row }]) => row.contains(document.activeElement))?.[0];
  }

  focus(): void {
    const first = (query: string): HTMLElement | null => this.body.querySelector(query);
    (first(".missing") ?? first("textarea"))?.focus();
  }

  show(locales: readonly string[], rows: readonly SheetRow[], empty: [Icon, string]): void {
    if (locales.join() !== this.locales.join()) {
      this.drawn.clear();
      this.table.style.setProperty("--columns", String(locales.length + 1));
      const headings = ["Text", ...locales.map((locale) => this.localeButton(locale))];
      this.head.replaceChildren(...headings.map((it) => withRole("columnheader", element("", it))));
    }
    [this.locales, this.rows] = [locales, rows];
    for (const button of this.head.querySelectorAll("button")) {
      button.ariaPressed = String(button.value === this.needs.link.stage.value?.locale());
    }
    this.table.hidden = !rows.length;
    this.scroller.querySelector(".empty-state")?.remove();
    if (!rows.length) this.scroller.append(emptyState(...empty));
    this.draw();
  }

  private localeButton(locale: string): HTMLElement {
    const button = document.createElement("button");
    const title = `Show the canvas in ${locale}`;
    button.addEventListener("click", () => this.needs.preferences.update({ locale }));
    return Object.assign(button, { textContent: locale, value: locale, title });
  }

  private draw(): void {
    const wanted = this.rows.slice(0, this.limit).map(({ msgid, missing }) => {
      if (!this.drawn.has(msgid)) this.createRow(msgid);
      const { row, cells } = this.drawn.get(msgid)!;
      cells.forEach((cell, index) => cell.show(missing.includes(this.locales[index]!)));
      return row;
    });
    // Rows that stay are not touched, so that the focus stays too.
    for (const row of [...this.body.children]) if (!wanted.some((it) => it === row)) row.remove();
    wanted.forEach((row, index) => {
      const present = this.body.children[index] ?? null;
      if (present !== row) this.body.insertBefore(row, present);
    });
  }

  private createRow(msgid: string): void {
    const cells = this.locales.map((locale) => new Cell(this.needs, locale, msgid));
    const heading = withRole("rowheader", element("key", msgid));
    const fields = cells.map(({ field }) => withRole("cell", element("", field)));
    const row = withRole("row", element("", heading, ...fields));
    heading.addEventListener("click", () => this.choose(msgid));
    cells.forEach((cell, column) => {
      cell.field.addEventListener("focus", () => this.choose(msgid));
      cell.field.addEventListener("keydown", (event) => {
        if (event.key === "Escape") {
          cell.revert();
          this.needs.focusCanvas();
        } else if (event.key === "Enter" && !event.shiftKey) {
          event.preventDefault();
          cell.commit();
          row.nextElementSibling?.querySelectorAll("textarea")[column]?.focus();
        }
      });
    });
    this.drawn.set(msgid, { row, cells });
  }
}
