/**
 * The state and services that the shell's parts share. Only `main.ts` and `workbench.ts` know this
 * class. A part declares the few members that it uses, as its own `…Needs` type.
 */
import { FileServiceProvider } from "../providers/fileService";
import type { ProjectInfo } from "../providers/project";
import type { Stage } from "../stage/api";
import { Catalog } from "./catalog/catalog";
import { Commands } from "./commands/commands";
import { createDragNodes, type DropZone, type DragNodes } from "./drag/dragNodes";
import { createInsert, type Insert } from "./placing/insert";
import { createEdit } from "./state/edit";
import { describeUses, type IdUses } from "./state/idUses";
import { Library } from "./state/library";
import { createPreferences } from "./state/preferences";
import { Session } from "./state/session";
import { StageLink } from "./state/stageLink";
import { Store } from "./state/store";
import type { Tool } from "./state/tool";
import type { WantedProperty } from "./state/wantedProperty";
import { installTheme } from "./theme/theme";
import { showError, toast } from "./widgets/toast";

export class Editor {
  readonly service = new FileServiceProvider();
  /** Null until the service has answered. */
  readonly project = new Store<ProjectInfo | null>(null);
  readonly preferences = createPreferences(showError);
  readonly look = installTheme(this.preferences);
  readonly session = new Session();
  readonly library = new Library(this.service, showError);
  readonly link = new StageLink(this.session, this.library, this.preferences);
  readonly catalog = new Catalog(this.link.stage, this.library.included);
  readonly commands = new Commands(this.session);
  readonly tool = new Store<Tool>("select");
  readonly zoom = new Store(1);
  readonly wantedProperty = new Store<WantedProperty | null>(null);
  readonly uses = new Store<IdUses>(new Map());
  readonly edit = createEdit(this.session, (reason) => toast("warning", reason));
  readonly focusCanvas = (): void => this.commands.run("focus.canvas");
  readonly dropZones: DropZone[] = [];
  readonly insert: Insert = createInsert(this);
  readonly dragNodes: DragNodes = createDragNodes(this);

  /** For the benchmark and for tests. A part reads `link.stage`. */
  get stage(): Stage | null {
    return this.link.stage.value;
  }

  describeUses(id: string): string {
    return describeUses(this.uses.value, id);
  }
}
