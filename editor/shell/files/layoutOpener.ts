/** Opens layouts in tabs. If that fails, the open ones stay as they are. */
import { messageOf } from "../../document/fault";
import type { Layout } from "../../document/layout";
import { didYouMean } from "../../document/didYouMean";
import type { PointerPresses } from "../outsideChanges/pointerPresses";
import { includesOf, isBroken, type Library } from "../state/library";
import type { Origin } from "../state/session";
import { freshState, type Tab, type Tabs } from "../state/tabs";
import { isDialogOpen } from "../widgets/dialog";

export interface OpenerNeeds {
  readonly tabs: Tabs;
  readonly library: Library;
  readonly pointer: PointerPresses;
}

async function loadWithIncludes(library: Library, name: string): Promise<Origin> {
  const origin = await library.load(name).catch((cause: unknown) => {
    if (!isBroken(cause)) throw cause;
    throw new Error(`"${name}" cannot be opened.\n${messageOf(cause)}`, { cause });
  });
  if (!origin)
    throw new Error(`There is no layout "${name}".${didYouMean(name, library.names.value)}`);
  await library.require(includesOf(origin.layout));
  return origin;
}

export class LayoutOpener {
  /** Counts the requests to show something, so that a slow one does not undo a later one. */
  private turn = 0;

  constructor(private readonly needs: OpenerNeeds) {
    needs.tabs.active.watch(() => this.turn++);
  }

  /** Opens a layout that has no name yet. */
  openNew(layout: Layout): Promise<boolean> {
    return this.show(this.needs.tabs.add(freshState(layout, null)));
  }

  /** Goes to the layout's tab, or opens one. False if the user has turned to something else. */
  async open(name: string, parent: Tab | null = null): Promise<boolean> {
    const turn = ++this.turn;
    const tab = await this.openBehind(name, parent);
    if (parent) tab.parent = parent;
    return turn === this.turn && this.show(tab);
  }

  /** Gives the layout's tab, which it opens if need be, and does not activate it. */
  async openBehind(name: string, parent: Tab | null = null): Promise<Tab> {
    const { tabs, library } = this.needs;
    while (!tabs.named(name)) {
      const { provider } = library;
      let isOutdated = false;
      const stop = library.change.watch((change) => (isOutdated ||= change?.name === name));
      const origin = await loadWithIncludes(library, name).finally(stop);
      if (!isOutdated && provider === library.provider && !tabs.named(name))
        tabs.add(freshState(origin.layout, origin), parent);
    }
    return tabs.named(name)!;
  }

  /** Activates a tab, or with null the start screen. A drag or a dialog keeps the tab it began in. */
  async show(tab: Tab | null): Promise<boolean> {
    const { tabs, pointer } = this.needs;
    this.turn++;
    await pointer.released();
    if (!isDialogOpen()) tabs.activate(tab);
    return tabs.active.value === tab;
  }
}
