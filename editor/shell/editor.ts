/** What every part of the editor shares. It holds the parts and does none of their work. */
import { RefusedEdit } from "../document/edit";
import type { Transaction } from "../document/history";
import type { Layout } from "../document/layout";
import { FileServiceProvider } from "../providers/fileService";
import type { ProjectInfo } from "../providers/project";
import type { Stage } from "../stage/api";
import { Catalog } from "./catalog/catalog";
import { Commands } from "./commands/commands";
import type { DropZone } from "./drag/dragNodes";
import { Library } from "./state/library";
import { createPreferences } from "./state/preferences";
import { Session } from "./state/session";
import { StageLink } from "./state/stageLink";
import { Store } from "./state/store";
import { installTheme } from "./theme/theme";
import { showError, toast } from "./widgets/toast";

/** What a click on the canvas does. */
export type Tool = "select" | "tabOrder" | "buddies";

export type Edit = (layout: Layout) => Layout | Omit<Transaction, "label">;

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
  /** Set to have the property grid show that field and focus it. */
  readonly wantedProperty = new Store<{ section: string; property: string } | null>(null);
  /** Where the project's code asks for the open layout's IDs, as `file:line` by ID. */
  readonly uses = new Store<ReadonlyMap<string, readonly string[]>>(new Map());
  readonly dropZones: DropZone[] = [];

  get stage(): Stage | null {
    return this.link.stage.value;
  }

  /** Makes one undo step, which `label` names. A refused edit shows its reason and gives false. */
  edit(label: string, edit: Edit): boolean {
    this.session.settle();
    try {
      const result = edit(this.session.layout);
      this.session.dispatch("root" in result ? { label, layout: result } : { label, ...result });
      return true;
    } catch (error) {
      if (!(error instanceof RefusedEdit)) throw error;
      toast("warning", error.message);
      return false;
    }
  }

  /** A sentence on the code that depends on an ID, or nothing. */
  describeUses(id: string): string {
    const places = this.uses.value.get(id);
    return places ? `Code asks for "${id}" in ${places.join(", ")}.` : "";
  }

  focusCanvas(): void {
    this.commands.run("focus.canvas");
  }
}
