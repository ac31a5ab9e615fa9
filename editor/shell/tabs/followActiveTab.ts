import type { StageLink } from "../state/stageLink";
import type { Tabs } from "../state/tabs";

export interface ActiveTabNeeds {
  readonly tabs: Tabs;
  readonly link: StageLink;
  readonly focusCanvas: () => void;
}

/** Ends in the old tab whatever could still edit it, and gives the new one's canvas the keyboard. */
export function followActiveTab({ tabs, link, focusCanvas }: ActiveTabNeeds): void {
  tabs.leaving.watch(() => {
    link.preview.set(false);
    qx.ui.popup.Manager.getInstance().hideAll();
    qx.ui.menu.Manager.getInstance().hideAll();
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  });
  tabs.active.watch((tab) => tab && focusCanvas());
}
