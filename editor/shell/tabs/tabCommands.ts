import type { Command } from "../commands/commands";
import type { LayoutOpener } from "../files/layoutOpener";
import type { LayoutSaver } from "../files/layoutSaver";
import type { PointerPresses } from "../outsideChanges/pointerPresses";
import type { Tab, Tabs } from "../state/tabs";
import { pick } from "../widgets/picker";

export interface CloseNeeds {
  readonly tabs: Tabs;
  readonly saver: LayoutSaver;
  readonly pointer: PointerPresses;
}

export interface TabCommandNeeds extends CloseNeeds {
  readonly opener: LayoutOpener;
}

/** Closes all of them, or none if a question about unsaved edits is cancelled. */
export async function closeTabs(needs: CloseNeeds, closing: readonly Tab[]): Promise<void> {
  const { tabs, saver, pointer } = needs;
  await pointer.released();
  if (await saver.mayClose(closing)) tabs.close(...closing);
}

export function tabCommands(needs: TabCommandNeeds): Command[] {
  const { tabs, saver, opener } = needs;
  const others = (): Tab[] => tabs.all.value.filter((tab) => tab !== tabs.active.value);
  const unsaved = (): Tab[] => tabs.all.value.filter((tab) => tab.isUnsaved);
  const step = (by: number): Promise<boolean> => {
    const [all, active] = [tabs.all.value, tabs.active.value];
    return opener.show(active ? all.at((all.indexOf(active) + by) % all.length)! : tabs.latest);
  };
  const everywhere = { whileTyping: true, withoutLayout: true };
  return [
    {
      id: "tabs.start",
      title: "Start screen",
      icon: "house",
      keys: ["Alt+O"],
      ...everywhere,
      checked: () => !tabs.active.value,
      run: () => opener.show(null),
    },
    {
      id: "tabs.next",
      title: "Next tab",
      icon: "chevron-right",
      keys: ["Alt+PageDown"],
      ...everywhere,
      enabled: () => others().length > 0,
      run: () => step(1),
    },
    {
      id: "tabs.previous",
      title: "Previous tab",
      icon: "chevron-left",
      keys: ["Alt+PageUp"],
      ...everywhere,
      enabled: () => others().length > 0,
      run: () => step(-1),
    },
    {
      id: "tabs.list",
      title: "Go to a tab…",
      icon: "chevron-down",
      withoutLayout: true,
      enabled: () => tabs.all.value.length > 0,
      async run(anchor) {
        const choices = tabs.all.value.map((tab) => ({
          value: tab,
          label: tab.title,
          icon: "layout-template" as const,
          aside: tab.isUnsaved ? "Unsaved" : "",
          isCurrent: tab === tabs.active.value,
        }));
        const tab = await pick({ name: "Tabs", placeholder: "Search tabs", choices, anchor });
        if (tab) await opener.show(tab);
      },
    },
    {
      id: "tabs.close",
      title: "Close tab",
      icon: "x",
      keys: ["Alt+W"],
      whileTyping: true,
      run: () => closeTabs(needs, [tabs.active.value!]),
    },
    {
      id: "tabs.closeOthers",
      title: "Close other tabs",
      icon: "copy-x",
      enabled: () => others().length > 0,
      run: () => closeTabs(needs, others()),
    },
    {
      id: "tabs.saveAll",
      title: "Save all tabs",
      icon: "save-all",
      withoutLayout: true,
      enabled: () => others().some((tab) => tab.isUnsaved),
      async run() {
        for (const tab of unsaved()) {
          // The question for a name should show which layout it is about.
          if (!tab.origin && !(await opener.show(tab))) return;
          if (!(await saver.save(tab))) return;
        }
      },
    },
  ];
}
