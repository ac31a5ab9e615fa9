/**
 * The state and services that the shell's parts share. Only `main.ts` and `workbench.ts` know this
 * class. A part declares the few members that it uses, as its own `…Needs` type.
 */
import type { NodeKey } from "../document/layout";
import { FileServiceProvider } from "../providers/fileService";
import type { ProjectInfo } from "../providers/project";
import type { Stage } from "../stage/api";
import { withFollowingIds } from "./blocks/labelIds";
import type { NewRow } from "./blocks/newRow";
import { isCanvasFocused } from "./canvas/artboard";
import { Catalog } from "./catalog/catalog";
import { Constructors } from "./catalog/constructors";
import { Commands } from "./commands/commands";
import { createDragNodes, type DropZone, type DragNodes } from "./drag/dragNodes";
import { LayoutOpener } from "./files/layoutOpener";
import { LayoutSaver } from "./files/layoutSaver";
import { guardingLocked } from "./hideAndLock/guards";
import { SetAside } from "./hideAndLock/setAside";
import { PointerPresses } from "./outsideChanges/pointerPresses";
import { Reconciler } from "./outsideChanges/reconciler";
import { Alerts } from "./panels/alerts";
import { createInsert, type Insert } from "./placing/insert";
import { FieldKinds } from "./properties/fields/fields";
import { selectionSections } from "./properties/sections/sections";
import { createEdit, type Edit } from "./state/edit";
import type { IdUses } from "./state/idUses";
import { Library } from "./state/library";
import { createPreferences } from "./state/preferences";
import { Session } from "./state/session";
import { StageLink } from "./state/stageLink";
import { Store } from "./state/store";
import { Tabs } from "./state/tabs";
import { TaskQueue } from "./state/taskQueue";
import type { Tool } from "./state/tool";
import type { WantedProperty } from "./state/wantedProperty";
import type { ProviderKind } from "./storage/providers";
import { installTheme } from "./theme/theme";
import { PoFiles } from "./translations/poFiles";
import { showError, toast } from "./widgets/toast";
import { completeTabOrder } from "./wiring/newStops";

export class Editor {
  readonly service = new FileServiceProvider();
  /** Null until the service has answered. */
  readonly project = new Store<ProjectInfo | null>(null);
  readonly preferences = createPreferences(showError);
  readonly look = installTheme(this.preferences);
  readonly session = new Session();
  readonly tabs = new Tabs(this.session);
  readonly library = new Library(this.service, this.tabs.unsavedElsewhere, showError);
  readonly link = new StageLink(this.session, this.library, this.preferences, showError);
  readonly catalog = new Catalog(this.link.stage, this.library.included);
  readonly constructors = new Constructors(this.service, this.link.stage, showError);
  readonly commands = new Commands(this.session, () => this.tabs.active.value !== null);
  readonly tool = new Store<Tool>("select");
  readonly zoom = new Store(1);
  readonly wantedProperty = new Store<WantedProperty | null>(null);
  /** The row of a form that was last added from the palette. */
  readonly newRow = new Store<NewRow | null>(null);
  /** The nodes whose child controls the hierarchy lists. */
  readonly listingChildControls = new Store<ReadonlySet<NodeKey>>(new Set());
  readonly uses = new Store<IdUses>(new Map());
  readonly setAside = new SetAside(this.session);
  readonly edit: Edit = guardingLocked(
    this,
    isCanvasFocused,
    createEdit(
      this.session,
      (reason) => toast("warning", reason),
      (before, after) => completeTabOrder(this.link, before, withFollowingIds(this, after)),
    ),
  );
  readonly focusCanvas = (): void => this.commands.run("focus.canvas");
  readonly dropZones: DropZone[] = [];
  readonly alerts = new Alerts();
  readonly pointer = new PointerPresses();
  /**
   * Runs whatever reads or replaces a tab's origin. So a second save starts from the revision
   * of the first, and the report of our own save is never taken for an outside change.
   */
  readonly originQueue = new TaskQueue();
  readonly reconciler = new Reconciler(this);
  readonly saver = new LayoutSaver(this);
  readonly opener = new LayoutOpener(this);
  readonly projectProviders = new Map<string, ProviderKind>();
  readonly fieldKinds = new FieldKinds();
  readonly sections = selectionSections(this);
  readonly poFiles = new PoFiles();
  readonly insert: Insert = createInsert(this);
  readonly dragNodes: DragNodes = createDragNodes(this);

  /** For the benchmark and for tests. A part reads `link.stage`. */
  get stage(): Stage | null {
    return this.link.stage.value;
  }
}
