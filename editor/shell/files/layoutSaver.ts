/** Saves the open layout. If that fails, the layout stays as it is. */
import { messageOf } from "../../document/fault";
import { renamedIds } from "../../document/innerIds";
import { readLayout } from "../../document/read";
import { writeLayout } from "../../document/write";
import { changeList } from "../comparison/changeList";
import { NOT_STORED, type Reconciler } from "../outsideChanges/reconciler";
import type { Library } from "../state/library";
import type { Origin, Session } from "../state/session";
import type { TaskQueue } from "../state/taskQueue";
import { ask } from "../widgets/dialog";
import { toast } from "../widgets/toast";
import { askNewName } from "./askNewName";
import { followRenamedIds } from "./followRenamedIds";

export interface SaverNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly originQueue: TaskQueue;
  readonly reconciler: Reconciler;
}

/** Goes by the error's name, because a project's provider cannot import the class. */
function isStale(error: unknown): boolean {
  return error instanceof Error && error.name === "StaleRevision";
}

async function mayDropComments({ name, hasComments }: Origin): Promise<boolean> {
  if (!hasComments) return true;
  const message = `${name}.json has comments, and a saved layout cannot keep them.`;
  return !!(await ask({ title: "Drop the comments?", message, answers: ["Save without them"] }));
}

export class LayoutSaver {
  private dismissFailure = (): void => {};

  constructor(private readonly needs: SaverNeeds) {
    const { session } = needs;
    // A save that got no answer may turn out to have been stored.
    session.state.watch((now, before) => {
      if (now.origin !== before.origin && !session.isUnsaved) this.dismissFailure();
    });
  }

  /** False if it was cancelled or has failed. A failure is shown. */
  save(): Promise<boolean> {
    const { session, originQueue } = this.needs;
    return originQueue.run(async () => {
      const { origin } = session;
      if (!origin) return this.saveAs();
      return this.overwrite(origin).catch((error: unknown) => {
        this.dismissFailure = toast("error", `"${origin.name}" was not saved. ${messageOf(error)}`);
        return false;
      });
    });
  }

  async saveAs(): Promise<boolean> {
    const { session, library } = this.needs;
    const name = await askNewName(library, {
      title: session.origin ? "Save as" : "Name this layout",
      message:
        'Code loads the layout by this name. Use letters, digits, "_" and "-", with "/" for folders.',
      value: session.origin?.name,
      answer: "Save",
      use: (it) => this.write(it, null),
    });
    return name !== undefined;
  }

  /** Asks whether to save or discard unsaved edits. False means that the layout must stay open. */
  async mayLeave(): Promise<boolean> {
    const { session, originQueue } = this.needs;
    await originQueue.finished();
    if (!session.isUnsaved) return true;
    const answer = await ask({
      title: "Save your changes?",
      message: `${session.origin ? `"${session.origin.name}"` : "This layout"} has changes that are not saved.`,
      content: session.origin ? changeList(session.origin.layout, session.layout) : undefined,
      answers: ["Discard", "Save"],
    });
    return answer === "Discard" || (answer === "Save" && this.save());
  }

  private async overwrite(origin: Origin): Promise<boolean> {
    const { session, library, reconciler } = this.needs;
    if (!session.isUnsaved) return true;
    if (!(await mayDropComments(origin))) return false;
    try {
      await this.write(origin.name, origin.revision === NOT_STORED ? null : origin.revision);
      const ids = renamedIds(origin.layout, session.origin!.layout);
      await followRenamedIds(library, { name: origin.name, ids });
      return true;
    } catch (error) {
      if (!isStale(error)) throw error;
      if (!(await reconciler.resolveOutsideChanges())) return false;
      if (session.origin!.revision === origin.revision) throw error;
      return this.overwrite(session.origin!);
    }
  }

  /** `replaces` is the revision to replace, or null for a new layout. */
  private async write(name: string, replaces: string | null): Promise<void> {
    const { session, library } = this.needs;
    const { layout } = session;
    const text = writeLayout(layout);
    // Never store what could not be opened again.
    readLayout(text, `${name}.json`);
    const revision = await library.provider.save(name, text, replaces);
    session.state.update({ origin: { name, revision, layout, hasComments: false } });
    this.dismissFailure();
  }
}
