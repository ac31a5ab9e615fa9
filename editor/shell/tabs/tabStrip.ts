/** The tabs in the toolbar. Like its buttons, they leave the focus alone: commands are their keys. */
import type { Commands } from "../commands/commands";
import type { LayoutOpener } from "../files/layoutOpener";
import type { Tab, Tabs } from "../state/tabs";
import { iconElement } from "../theme/icons";
import { row, setShown, stretch } from "../widgets/controls";
import { element, hosting } from "../widgets/dom";
import { showMenu } from "../widgets/menu";
import { showError } from "../widgets/toast";
import { closeTabs, type CloseNeeds } from "./tabCommands";
import "./tabStrip.css";

export interface TabStripNeeds extends CloseNeeds {
  readonly tabs: Tabs;
  readonly commands: Commands;
  readonly opener: LayoutOpener;
}

const MENU = [
  ["file.saveAs", "file.rename", "file.delete"],
  ["tabs.close", "tabs.closeOthers"],
];
const MIDDLE_BUTTON = 1;

function noteOn(tab: Tab): string {
  if (tab.unresolved.value) return "needs attention";
  return tab.isUnsaved ? "unsaved" : "";
}

function createTab(needs: TabStripNeeds, tab: Tab): HTMLElement {
  const { tabs, commands, opener } = needs;
  const close = element("close", iconElement("x"));
  Object.assign(close, { role: "button", title: "Close" });
  const view = element("layout-tab", iconElement("triangle-alert"), element("name"), close);
  view.role = "tab";
  const closeTab = (): void => void closeTabs(needs, [tab]).catch(showError);
  view.addEventListener("click", ({ target }) =>
    close.contains(target as Node) ? closeTab() : void opener.show(tab),
  );
  view.addEventListener("auxclick", ({ button }) => button === MIDDLE_BUTTON && closeTab());
  view.addEventListener("dblclick", ({ target }) => {
    if (!close.contains(target as Node)) commands.runFirst("file.rename", "file.saveAs");
  });
  view.addEventListener("contextmenu", (event) => {
    event.preventDefault();
    tabs.activate(tab);
    showMenu(
      MENU.map((ids) => ids.map((id) => commands.entry(id))),
      event,
    );
  });
  return view;
}

function drawTab(view: HTMLElement, tab: Tab, isActive: boolean): void {
  const { title } = tab;
  const note = noteOn(tab);
  const cut = title.lastIndexOf("/") + 1;
  const parts = [element("folder", title.slice(0, cut)), element("leaf", title.slice(cut))];
  view.querySelector(".name")!.replaceChildren(...parts);
  view.querySelector(".close")!.ariaLabel = `Close ${title}`;
  const label = note ? `${title}, ${note}` : title;
  Object.assign(view, { ariaLabel: label, title: label, ariaSelected: String(isActive) });
  view.classList.toggle("unsaved", tab.isUnsaved);
  view.classList.toggle("troubled", !!tab.unresolved.value);
}

export function createTabStrip(needs: TabStripNeeds): qx.ui.core.Widget {
  const { tabs, commands } = needs;
  const strip = element("tab-strip");
  Object.assign(strip, { role: "tablist", ariaLabel: "Open layouts", tabIndex: -1 });
  strip.addEventListener("wheel", ({ deltaY }) => strip.scrollBy(deltaY, 0), { passive: true });
  // A widget with no width never appears.
  const host = hosting(strip).set({
    keepFocus: true,
    height: 30,
    width: 1,
    minWidth: 1,
    allowGrowY: false,
  });
  const list = commands.button("tabs.list");
  const views = new WeakMap<Tab, HTMLElement>();

  /** The host is as wide as the tabs would like, and shrinks with the toolbar. */
  const measure = (): void => {
    strip.classList.add("measuring");
    host.setWidth(strip.offsetWidth + 1);
    strip.classList.remove("measuring");
    fit();
  };
  const fit = (): void => {
    setShown(list, strip.scrollWidth > strip.clientWidth + 1 && strip.clientWidth > 0);
    const active = strip.querySelector<HTMLElement>("[aria-selected=true]");
    if (!active) return;
    const end = active.offsetLeft + active.offsetWidth - strip.clientWidth;
    strip.scrollLeft = Math.min(active.offsetLeft, Math.max(end, strip.scrollLeft));
  };
  let drawn = "";
  tabs.changed.follow(() => {
    const [all, active] = [tabs.all.value, tabs.active.value];
    const summary = all.map((tab) => [tab.id, tab.title, noteOn(tab), tab === active]).join();
    const mark = active?.isUnsaved ? "● " : "";
    const title = active ? `${mark}${active.title} · qxlayout` : "qxlayout";
    if (document.title !== title) document.title = title;
    if (summary === drawn) return;
    drawn = summary;
    for (const [index, tab] of all.entries()) {
      const view = views.get(tab) ?? createTab(needs, tab);
      views.set(tab, view);
      drawTab(view, tab, tab === active);
      if (strip.children[index] !== view) strip.insertBefore(view, strip.children[index] ?? null);
    }
    while (strip.children.length > all.length) strip.lastElementChild!.remove();
    // Measuring at once would lay the page out in the middle of an edit.
    requestAnimationFrame(measure);
  });
  host.addListener("appear", measure);
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(strip);

  const spare = stretch();
  const bar = row(
    2,
    [host.set({ allowGrowX: false }), 1],
    list,
    commands.button("file.new"),
    spare,
  );
  return bar.set({ width: 0, minWidth: 120 });
}
