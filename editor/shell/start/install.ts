import type { Command } from "../commands/commands";
import type { LayoutOpener } from "../files/layoutOpener";
import { TilePictures, type PictureNeeds } from "./pictures/tilePictures";
import { RecentLayouts } from "./recentLayouts";
import { STARTERS } from "./starters";
import { StartScreen, type StartScreenNeeds } from "./startScreen";

export function starterCommands(opener: LayoutOpener): Command[] {
  // The blank one is "New layout".
  return STARTERS.slice(1).map(({ title, icon, create }, index) => ({
    id: `file.starter${index + 1}`,
    title: `Start a new ${title.toLowerCase()}`,
    icon,
    withoutLayout: true,
    run: () => opener.openNew(create()),
  }));
}

/**
 * Lays the start screen over the panes while no layout is active. The panes stay laid out under it,
 * so that the stage loads meanwhile. `addressed` settles when the first address has been opened.
 */
export function withStartScreen(
  needs: StartScreenNeeds & PictureNeeds,
  scope: string,
  panes: qx.ui.core.Widget,
  addressed: Promise<unknown>,
): qx.ui.core.Widget {
  const { tabs } = needs;
  const screen = new StartScreen(
    needs,
    new RecentLayouts(tabs, scope),
    new TilePictures(needs, scope),
  );
  const area = new qx.ui.container.Composite(new qx.ui.layout.Grow());
  area.add(panes);
  area.add(screen.widget.set({ zIndex: 20 }));
  let isWaiting = true;
  const update = (): void => {
    const isShown = !tabs.active.value && !isWaiting;
    panes.getContentElement().setStyle("visibility", isShown ? "hidden" : null, true);
    screen.setShown(isShown);
  };
  const begin = (): void => {
    isWaiting = false;
    update();
  };
  tabs.active.watch(update);
  if (location.hash.length > 1) void addressed.then(begin, begin);
  else queueMicrotask(begin);
  return area;
}
