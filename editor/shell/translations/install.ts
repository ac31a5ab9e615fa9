import type { Drawer } from "../panels/drawer";
import { createTranslationsPanel, type PanelNeeds } from "./panel";
import { sendTextsToStage, type StageTextNeeds } from "./stageTexts";

const ID = "translations";

export function installTranslations(needs: PanelNeeds & StageTextNeeds, drawer: Drawer): void {
  sendTextsToStage(needs);
  drawer.add({
    id: ID,
    title: "Translations",
    icon: "languages",
    keys: ["Alt+T"],
    create: () => createTranslationsPanel(needs, () => drawer.open.value === ID),
  });
}
