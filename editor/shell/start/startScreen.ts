/** What shows while no layout is active: the starters and the project's layouts, with a search. */
import { counted } from "../../document/wording";
import type { ProjectInfo } from "../../providers/project";
import type { LayoutOpener } from "../files/layoutOpener";
import type { Library } from "../state/library";
import type { Store } from "../state/store";
import type { Tabs } from "../state/tabs";
import { iconElement } from "../theme/icons";
import { isDialogOpen } from "../widgets/dialog";
import { element } from "../widgets/dom";
import { hostingInput } from "../widgets/nativeInput";
import { search } from "../widgets/search";
import { showError } from "../widgets/toast";
import type { TilePictures } from "./pictures/tilePictures";
import type { RecentLayouts } from "./recentLayouts";
import { BLANK, STARTERS } from "./starters";
import { createTile, tileAfterKey } from "./tiles";
import "./startScreen.css";

export interface StartScreenNeeds {
  readonly tabs: Tabs;
  readonly library: Library;
  readonly project: Store<ProjectInfo | null>;
  readonly opener: LayoutOpener;
}

/** Tiles are made in batches as they scroll near, so that their number does not slow the start. */
const BATCH = 40;
const NEAR_PX = 600;

function section(title: string, aside: HTMLElement, grid: HTMLElement): HTMLElement {
  const heading = Object.assign(document.createElement("h2"), { textContent: title });
  const part = element("part", element("heading", heading, aside), grid);
  return Object.assign(part, { role: "group", ariaLabel: title });
}

function compileNote(project: ProjectInfo | null): string {
  const status = project?.stage;
  if (status?.state === "failed") return `The project does not compile.\n${status.message}`;
  return status?.state === "compiling" ? `Compiling the project… ${status.message}` : "";
}

export class StartScreen {
  readonly widget: qx.ui.core.Widget;
  private readonly input = document.createElement("input");
  private readonly starterGrid = element("grid");
  private readonly layoutGrid = element("grid");
  private readonly count = element("count");
  private readonly notice = element("notice");
  private readonly starterPart = section("Start a layout", element(""), this.starterGrid);
  private readonly scroller = element("start-screen");
  private readonly starterTiles = new Map<string, HTMLElement>();
  private readonly layoutTiles = new Map<string, HTMLElement>();
  /** The names of the layouts that match, in the order shown. */
  private found: readonly string[] = [];
  private isListed = false;
  private isShown = false;

  constructor(
    private readonly needs: StartScreenNeeds,
    private readonly recent: RecentLayouts,
    private readonly pictures: TilePictures,
  ) {
    const { library, project, opener } = needs;
    const { input, scroller } = this;
    const prompt = "Search layouts and starters";
    Object.assign(input, { placeholder: prompt, ariaLabel: prompt, spellcheck: false });
    const status = Object.assign(element("status"), { role: "status" });
    const title = Object.assign(document.createElement("h1"), { textContent: "qxlayout" });
    const header = element("header", title, element("search", iconElement("search"), input));
    const layoutPart = section("Layouts", this.count, this.layoutGrid);
    scroller.append(element("sheet", header, status, this.starterPart, layoutPart, this.notice));
    Object.assign(scroller, { role: "region", ariaLabel: "Start screen", tabIndex: -1 });
    for (const starter of STARTERS) {
      const { title, icon, create } = starter;
      const tile = createTile(title, icon, () => void opener.openNew(create()));
      this.starterTiles.set(title, tile);
      if (starter !== BLANK) pictures.add(tile, starter);
    }

    input.addEventListener("input", () => this.searchAgain());
    scroller.addEventListener("keydown", (event) => this.pressed(event));
    scroller.addEventListener("scroll", () => this.fillView());
    scroller.addEventListener("focusin", ({ target }) => this.markTabStop(target));
    addEventListener("focusout", () => setTimeout(() => this.takeIdleKeyboard()));
    this.widget = hostingInput(scroller).set({ visibility: "excluded" });
    this.widget.addListener("resize", () => requestAnimationFrame(() => this.fillView()));
    let frame = 0;
    library.names.watch(() => {
      this.isListed = true;
      // A checkout may bring hundreds of layouts, one by one.
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => this.isShown && this.draw());
    });
    project.follow((info) => {
      title.textContent = info?.name || "qxlayout";
      status.textContent = compileNote(info);
      status.classList.toggle("failed", info?.stage.state === "failed");
    });
  }

  setShown(isShown: boolean): void {
    if (isShown === this.isShown) return;
    this.isShown = isShown;
    this.widget.setVisibility(isShown ? "visible" : "excluded");
    if (!isShown) return;
    this.input.value = "";
    qx.ui.core.queue.Manager.flush();
    this.searchAgain();
    this.input.focus();
  }

  /** When a dialog or a picker has closed, typing searches again. */
  private takeIdleKeyboard(): void {
    if (
      this.isShown &&
      !isDialogOpen() &&
      document.activeElement?.contains(this.scroller.parentNode)
    )
      this.input.focus({ preventScroll: true });
  }

  private get tiles(): HTMLElement[] {
    return [...this.starterGrid.children, ...this.layoutGrid.children] as HTMLElement[];
  }

  /** What Enter opens from the search field. */
  private get bestMatch(): HTMLElement | undefined {
    if (!this.input.value.trim()) return undefined;
    return (this.layoutGrid.children[0] ?? this.starterGrid.children[0]) as HTMLElement;
  }

  private searchAgain(): void {
    this.scroller.scrollTop = 0;
    this.layoutGrid.replaceChildren();
    this.draw();
  }

  private draw(): void {
    const query = this.input.value.trim();
    const names = this.needs.library.names.value;
    const focused = document.activeElement;
    const starters = search([...this.starterTiles], query, ([title]) => [title]);
    this.starterGrid.replaceChildren(...starters.map(([, tile]) => tile));
    this.starterPart.hidden = !starters.length;
    this.found = search(this.recent.first(names), query, (name) => [name]);
    const shown = this.found.slice(0, Math.max(BATCH, this.layoutGrid.children.length));
    this.layoutGrid.replaceChildren(...shown.map((name) => this.tileOf(name)));
    this.fillView();

    const all = counted(names.length, "layout");
    this.count.textContent = !names.length ? "" : query ? `${this.found.length} of ${all}` : all;
    this.notice.hidden = this.found.length > 0 || !this.isListed;
    this.notice.textContent = names.length
      ? `No layout has "${query}" in its name.`
      : "There are no layouts yet. Pick a starter, and save it under a name.";
    const best = this.bestMatch;
    for (const tile of this.tiles) tile.classList.toggle("best", tile === best);
    this.markTabStop(best ?? this.tiles[0] ?? null);
    // Moving an element takes the focus from it.
    if (focused instanceof HTMLElement && focused.matches(".start-tile"))
      (focused.isConnected ? focused : this.input).focus({ preventScroll: true });
  }

  private tileOf(name: string): HTMLElement {
    const open = (): void => void this.needs.opener.open(name).catch(showError);
    let tile = this.layoutTiles.get(name);
    if (!tile) {
      this.layoutTiles.set(name, (tile = createTile(name, "layout-template", open)));
      this.pictures.add(tile, name);
    }
    tile.classList.remove("best");
    tile.tabIndex = -1;
    return tile;
  }

  private addTiles(count: number): void {
    const from = this.layoutGrid.children.length;
    this.layoutGrid.append(...this.found.slice(from, from + count).map((it) => this.tileOf(it)));
  }

  private fillView(): void {
    const { scroller, layoutGrid } = this;
    const isNearEnd = (): boolean =>
      scroller.clientHeight > 0 &&
      scroller.scrollTop + scroller.clientHeight + NEAR_PX > scroller.scrollHeight;
    while (layoutGrid.children.length < this.found.length && isNearEnd()) this.addTiles(BATCH);
  }

  /** All the tiles are one stop for the Tab key. */
  private markTabStop(stop: EventTarget | null): void {
    if (!(stop instanceof HTMLElement) || !stop.matches(".start-tile")) return;
    for (const tile of this.scroller.querySelectorAll<HTMLElement>(".start-tile[tabindex='0']"))
      tile.tabIndex = -1;
    stop.tabIndex = 0;
  }

  private pressed(event: KeyboardEvent): void {
    const { input } = this;
    const { tabs, opener } = this.needs;
    const { key, target } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || !(target instanceof HTMLElement)) return;
    if (qx.ui.menu.Manager.getInstance().getActiveMenu()) return;
    const isTile = target.matches(".start-tile");
    if (key === "Escape") {
      if (!input.value && tabs.latest) return void opener.show(tabs.latest);
      input.value = "";
      input.focus();
      this.searchAgain();
    } else if (!isTile && key === "Enter") this.bestMatch?.click();
    else if (!isTile && key === "ArrowDown") this.tiles[0]?.focus();
    else if (target === input) return;
    // The character then goes into the field.
    else if (/^\S$|^Backspace$/u.test(key)) return input.focus();
    else {
      if (key === "End") this.addTiles(this.found.length);
      const next = isTile ? tileAfterKey(this.tiles, target, key) : undefined;
      if (next === undefined) return;
      (next ?? input).focus();
      next?.scrollIntoView({ block: "nearest" });
      this.fillView();
    }
    event.preventDefault();
  }
}
