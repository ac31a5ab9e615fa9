/** The shell's entry. It loads before qooxdoo, which calls it once it has started. */
import type { StageStatus } from "../providers/project";
import { Editor } from "./editor";
import { installExtensions } from "./extensions/install";
import { loadFonts } from "./theme/theme";
import "./theme/theme.css";
import { leaveKeysToInputMethod } from "./widgets/composition";
import { guardLateFocus } from "./widgets/lateFocus";
import { applicationRoot } from "./widgets/picker";
import { showError } from "./widgets/toast";
import { createWorkbench } from "./workbench";

declare global {
  interface Window {
    /** For the benchmark and for tests. It is no contract. */
    qxlayoutEditor?: Editor;
  }
}

/** Loads each new stage that the service compiles. */
async function followProject(editor: Editor): Promise<void> {
  const { service, project, link } = editor;
  let latest: StageStatus | undefined;
  project.watch((now, before) => {
    link.allow = now?.allow ?? [];
    link.bakedClass = now?.bakedClass;
    const version = now?.stage.version;
    if (version && version !== before?.stage.version) link.load(version);
  });
  service.subscribe((event) => {
    if (event.type !== "stage") return;
    latest = event.stage;
    // A compile may have found other libraries and locales.
    if (latest.state === "ready")
      service.project().then((it) => project.set({ ...it, stage: latest! }), showError);
    else if (project.value) project.update({ stage: latest });
  });
  const info = await service.project();
  project.set({ ...info, stage: latest ?? info.stage });
}

async function start(): Promise<void> {
  guardLateFocus();
  leaveKeysToInputMethod();
  await fonts;
  const editor = (window.qxlayoutEditor = new Editor());
  await Promise.all([
    followProject(editor).catch(showError),
    installExtensions(editor).catch(showError),
  ]);
  applicationRoot().add(createWorkbench(editor), { edge: 0 });
}

const fonts = loadFonts();
addEventListener("unhandledrejection", (event) => showError(event.reason));
addEventListener("error", (event) => showError(event.error ?? event.message));
window.qxlayoutMain = () => void start();
