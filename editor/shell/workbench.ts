/** Builds the window: the commands, the panes, and the parts that plug into them. */
import { blockCommands } from "./blocks/blockCommands";
import { typeNewRows } from "./blocks/newRow";
import { Artboard } from "./canvas/artboard";
import { createCanvas } from "./canvas/canvas";
import { createCanvasBar } from "./canvas/canvasBar";
import { canvasCommands } from "./canvas/canvasCommands";
import { canvasDropZone } from "./canvas/canvasDrop";
import { listenToPointer } from "./canvas/canvasPointer";
import { chooseIconCommand } from "./canvas/chooseIcon";
import { createNotice } from "./canvas/notice";
import { createOverlay } from "./canvas/overlay";
import { watchCanvasTool } from "./canvas/wiringTools";
import { watchPaletteEntries } from "./catalog/entries";
import { installJavaScriptView, installJsonView } from "./code/install";
import { MonacoLoader } from "./code/monacoLoader";
import { childControlCommands } from "./commands/childControls";
import { clipboardCommands } from "./commands/clipboard";
import { copyPropertiesCommands } from "./commands/copyProperties";
import { editingCommands } from "./commands/editing";
import { warnOfLostIds } from "./commands/lostIds";
import { navigationCommands } from "./commands/navigation";
import { positioningCommands } from "./commands/positioning";
import { reuseCommands } from "./commands/reuse";
import { structureCommands } from "./commands/structure";
import { trackCommands } from "./commands/gridTracks";
import { viewCommands } from "./commands/view";
import { installContents } from "./contents/install";
import { pasteOnTable } from "./contents/table/pasteCells";
import { DataPanel } from "./data/panel";
import { DraftKeeper } from "./drafts/draftKeeper";
import { DraftOffer } from "./drafts/draftOffer";
import { restoreDraft } from "./drafts/restoreDraft";
import type { Draft, TypedText } from "./drafts/storedDrafts";
import { retype } from "./drafts/typedText";
import type { Editor } from "./editor";
import { followAddressBar } from "./files/addressBar";
import { fileCommands } from "./files/fileCommands";
import { refusingLocked } from "./hideAndLock/guards";
import { installHideAndLock } from "./hideAndLock/install";
import { rememberSetAside } from "./hideAndLock/remember";
import { followIdUses } from "./idUses/followIdUses";
import { installImport } from "./import/install";
import { followStoredLayouts } from "./outsideChanges/followStoredLayouts";
import { alertCommand, createAlertButton } from "./panels/alerts";
import { createBreadcrumb } from "./panels/breadcrumb";
import { Drawer } from "./panels/drawer";
import { createPalette } from "./panels/palette";
import { createSources } from "./panels/sources";
import { createToolbar } from "./panels/toolbar";
import { createTree } from "./panels/tree";
import { installProblems } from "./problems/install";
import { PropertyDocs } from "./properties/propertyDocs";
import { createPropertyGrid } from "./properties/propertyGrid";
import { PropertyRow, type CreateRow } from "./properties/propertyRow";
import { createSelectionHeading } from "./properties/selectionHeading";
import { starterCommands, withStartScreen } from "./start/install";
import { sizeCommands } from "./sizing/sizeCommands";
import { splitterCommands } from "./sizing/splitterCommands";
import { createProviderButton } from "./storage/providerButton";
import { providerCommands } from "./storage/providerCommands";
import { Providers, warnOfLosingMemory } from "./storage/providers";
import { showServiceAlerts } from "./storage/serviceAlerts";
import { followActiveTab } from "./tabs/followActiveTab";
import { tabCommands } from "./tabs/tabCommands";
import { createTabStrip } from "./tabs/tabStrip";
import { copyCommand, uploadAndDownloadCommands } from "./transfer/transferCommands";
import { installTranslations } from "./translations/install";
import { column, row } from "./widgets/controls";
import { showError } from "./widgets/toast";

type Pane = readonly [widget: qx.ui.core.Widget, flex: number];

function split(orientation: "horizontal" | "vertical", ...panes: [Pane, Pane]): qx.ui.core.Widget {
  const pane = new qx.ui.splitpane.Pane(orientation).set({ minWidth: 0, minHeight: 0, offset: 3 });
  for (const [widget, flex] of panes) pane.add(widget, flex);
  return pane;
}

function assembleCanvas(editor: Editor): qx.ui.core.Widget {
  const board = new Artboard(editor);
  const tool = watchCanvasTool(editor, editor.tool, board);
  const overlay = createOverlay(editor, board, tool);
  listenToPointer(editor, board, overlay, tool);
  editor.commands.add(...canvasCommands(board), chooseIconCommand(editor, board));
  installContents(editor, board);
  typeNewRows(editor, board);
  installHideAndLock(editor, board);
  editor.dropZones.push(refusingLocked(editor, canvasDropZone(editor, board, overlay.marks)));
  return createCanvas(editor, board, createCanvasBar(editor), createNotice(editor, tool));
}

function assemblePropertyGrid(editor: Editor): qx.ui.core.Widget {
  const docs = new PropertyDocs(editor.service, editor.project);
  const createRow: CreateRow = (property) =>
    new PropertyRow(editor, editor.fieldKinds, docs, property);
  return createPropertyGrid(editor, createSelectionHeading(editor), createRow);
}

/** Starts to keep the tabs' drafts. Returns what offers the drafts of closed windows. */
function assembleDrafts(editor: Editor, providers: Providers): DraftOffer {
  const { tabs, link, alerts, saver, originQueue, reconciler } = editor;
  const { scope } = providers;
  const restoring = {
    tabs,
    link,
    providers,
    saver,
    originQueue,
    reconciler,
    retype: (typed: TypedText) => retype(editor, typed),
  };
  const restore = (draft: Draft): Promise<boolean> => restoreDraft(restoring, draft);
  return new DraftOffer({ tabs, alerts, scope, keeper: new DraftKeeper(editor, scope), restore });
}

function followOutsideChanges(editor: Editor): void {
  const { tabs, library, link, alerts, pointer, originQueue, reconciler, saver } = editor;
  pointer.listenTo(window);
  link.stage.follow(() => link.window && pointer.listenTo(link.window));
  followStoredLayouts({
    tabs,
    library,
    alerts,
    originQueue,
    reconciler,
    save: (tab) => saver.save(tab),
  });
  showServiceAlerts(editor);
  followIdUses(editor);
}

/** Connects the editor to where its layouts live. Resolves once the address has been opened. */
function startStorage(editor: Editor, providers: Providers): Promise<void> {
  const { library, commands, alerts, tabs, setAside } = editor;
  const { scope } = providers;
  rememberSetAside({ tabs, setAside, scope, storage: () => localStorage, report: showError });
  const draftOffer = assembleDrafts(editor, providers);
  followOutsideChanges(editor);
  warnOfLosingMemory(library);
  commands.add(
    ...providerCommands(editor, providers),
    copyCommand(library, providers),
    alertCommand(alerts),
    ...uploadAndDownloadCommands(editor, providers),
  );
  const addressed = providers.start().then(() => followAddressBar(editor));
  addressed
    .then(() => draftOffer.start())
    .then(() => providers.awaitsLogin && commands.run("storage.couchdb"))
    .catch(showError);
  return addressed;
}

function assembleStorageStatus(editor: Editor, providers: Providers): qx.ui.core.Widget {
  const { commands, alerts } = editor;
  return row(
    2,
    createAlertButton(alerts),
    commands.button("file.changes"),
    createProviderButton(editor, providers),
  );
}

export function createWorkbench(editor: Editor): qx.ui.core.Widget {
  const { commands, link } = editor;
  const palette = watchPaletteEntries(editor);
  // Where commands share a key, the earlier one wins.
  commands.add(
    ...fileCommands(editor),
    ...starterCommands(editor.opener),
    ...tabCommands(editor),
    ...childControlCommands(editor),
    ...editingCommands(editor),
    ...clipboardCommands(editor, (text) => pasteOnTable(editor, text)),
    ...copyPropertiesCommands(editor),
    ...structureCommands(editor, palette),
    ...reuseCommands(editor),
    ...blockCommands(editor),
    ...trackCommands(editor),
    ...positioningCommands(editor),
    ...sizeCommands(editor),
    ...splitterCommands(editor),
    ...viewCommands(editor),
    ...navigationCommands(editor),
  );
  warnOfLostIds(editor);

  const drawer = new Drawer(commands);
  const canvas = assembleCanvas(editor).set({ minHeight: 120 });
  const footer = row(8, [createBreadcrumb(editor.session), 1], drawer.tabs);
  footer.set({ height: 32, padding: [0, 8], decorator: "line-top", minWidth: 0 });
  const center = column(0, [split("vertical", [canvas, 1], [drawer.body, 0]), 1], footer);
  const sources = createSources(commands, createPalette(editor, palette), new DataPanel(editor));
  // The palette's blocks and common widgets fit in a window that is 720 high.
  const left = split("vertical", [sources, 8], [createTree(editor), 7]);
  const right = assemblePropertyGrid(editor).set({ width: 308, minWidth: 220 });
  const panes = split(
    "horizontal",
    [left.set({ width: 256, minWidth: 160 }), 0],
    [split("horizontal", [center.set({ minWidth: 200 }), 1], [right, 0]), 1],
  );

  editor.poFiles.keepCurrent(editor.project);
  installProblems(editor, drawer);
  const codeHost = { link, drawer, monacoLoader: new MonacoLoader(editor.look) };
  installJsonView(editor, codeHost);
  installJavaScriptView(editor, codeHost);
  installTranslations(editor, drawer);
  installImport(editor);
  const providers = new Providers(editor);
  const addressed = startStorage(editor, providers);
  const status = assembleStorageStatus(editor, providers);
  const toolbar = createToolbar(editor, createTabStrip(editor), status);
  const body = withStartScreen(editor, providers.scope, panes, addressed);
  followActiveTab(editor);

  for (const store of [
    link.shown,
    editor.tool,
    editor.project,
    editor.tabs.all,
    editor.tabs.active,
  ])
    store.watch(() => commands.refresh());
  commands.refresh();
  return column(0, toolbar, [body, 1]);
}
