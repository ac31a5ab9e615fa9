/** Replaces the open layout by another. If that fails, the open one stays as it is. */
import { messageOf } from "../../document/fault";
import { emptyLayout } from "../../document/layout";
import { didYouMean } from "../../document/didYouMean";
import { includesOf, isBroken, type Library } from "../state/library";
import type { Origin, Session } from "../state/session";
import type { LayoutSaver } from "./layoutSaver";

export interface OpenerNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly saver: LayoutSaver;
}

async function loadWithIncludes(library: Library, name: string): Promise<Origin> {
  const origin = await library.load(name).catch((cause: unknown) => {
    if (!isBroken(cause)) throw cause;
    throw new Error(`"${name}" cannot be opened.\n${messageOf(cause)}`, { cause });
  });
  if (!origin)
    throw new Error(`There is no layout "${name}".${didYouMean(name, library.names.value)}`);
  await library.require(includesOf(origin.layout));
  return origin;
}

export class LayoutOpener {
  constructor(private readonly needs: OpenerNeeds) {}

  async openEmpty(): Promise<void> {
    const { session, saver } = this.needs;
    if (await saver.mayLeave()) session.open(emptyLayout(), null);
  }

  /** Loads before it asks about unsaved edits, so none are lost for a layout that fails. */
  async open(name: string): Promise<boolean> {
    const { session, library, saver } = this.needs;
    let seen = library.change.value;
    let origin = await loadWithIncludes(library, name);
    session.commitPendingEdit();
    if (!(await saver.mayLeave())) return false;
    // What is stored may have changed while the question was open.
    while (seen !== library.change.value) {
      seen = library.change.value;
      origin = await loadWithIncludes(library, name);
    }
    session.open(origin.layout, origin);
    return true;
  }
}
