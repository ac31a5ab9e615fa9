/** Opening and saving. Whatever fails, the open layout stays as it is. */
import { messageOf } from "../../document/fault";
import { emptyLayout } from "../../document/layout";
import { layoutNameFault } from "../../document/names";
import { didYouMean } from "../../document/near";
import { readLayout } from "../../document/read";
import { writeLayout } from "../../document/write";
import type { Editor } from "../editor";
import { includesOf, isBroken } from "../state/library";
import type { Origin } from "../state/session";
import { ask, askText } from "../widgets/dialog";
import { toast } from "../widgets/toast";
import { changeList } from "../outside/comparison";
import { NOT_STORED, overcome } from "../outside/outside";
import { inTurn } from "./turns";

export interface NameQuestion {
  readonly title: string;
  readonly message?: string;
  readonly value?: string;
  readonly answer: string;
  /** If this fails, the dialog stays open and says why. */
  use(name: string): Promise<unknown>;
}

export function askNewName(
  { library }: Editor,
  question: NameQuestion,
): Promise<string | undefined> {
  return askText({
    ...question,
    name: "Layout name",
    async check(name) {
      const taken = library.names.value.find((it) => it.toLowerCase() === name.toLowerCase());
      const fault =
        layoutNameFault(name) ?? (taken ? `There is already a layout "${taken}".` : null);
      return fault ?? question.use(name).then(() => null, messageOf);
    },
  });
}

let dismissFailure = (): void => {};

async function write(
  { session, library }: Editor,
  name: string,
  replaces: string | null,
): Promise<void> {
  const { layout } = session;
  const text = writeLayout(layout);
  // Never store what could not be opened again.
  readLayout(text, `${name}.json`);
  const revision = await library.provider.save(name, text, replaces);
  session.state.update({ origin: { name, revision, layout, hasComments: false } });
  dismissFailure();
}

export async function saveAs(editor: Editor): Promise<boolean> {
  const name = await askNewName(editor, {
    title: editor.session.origin ? "Save as" : "Name this layout",
    message:
      'Code loads the layout by this name. Use letters, digits, "_" and "-", with "/" for folders.',
    value: editor.session.origin?.name,
    answer: "Save",
    use: (it) => write(editor, it, null),
  });
  return name !== undefined;
}

/** By name: a project's provider has no access to the class. */
export function isStale(error: unknown): boolean {
  return error instanceof Error && error.name === "StaleRevision";
}

async function mayDropComments({ name, hasComments }: Origin): Promise<boolean> {
  if (!hasComments) return true;
  const message = `${name}.json has comments, and a saved layout cannot keep them.`;
  return !!(await ask({ title: "Drop the comments?", message, answers: ["Save without them"] }));
}

async function writeOver(editor: Editor, origin: Origin): Promise<boolean> {
  const { session } = editor;
  if (!session.isUnsaved) return true;
  if (!(await mayDropComments(origin))) return false;
  try {
    await write(editor, origin.name, origin.revision === NOT_STORED ? null : origin.revision);
    return true;
  } catch (error) {
    if (!isStale(error)) throw error;
    if (!(await overcome(editor))) return false;
    if (session.origin!.revision === origin.revision) throw error;
    return writeOver(editor, session.origin!);
  }
}

export function save(editor: Editor): Promise<boolean> {
  return inTurn(async () => {
    const { origin } = editor.session;
    if (!origin) return saveAs(editor);
    return writeOver(editor, origin).catch((error: unknown) => {
      dismissFailure = toast("error", `"${origin.name}" was not saved. ${messageOf(error)}`);
      return false;
    });
  });
}

/** Asks what should become of unsaved edits. False means stay. */
export async function mayLeave(editor: Editor): Promise<boolean> {
  await inTurn(async () => {});
  const { session } = editor;
  if (!session.isUnsaved) return true;
  const answer = await ask({
    title: "Save your changes?",
    message: `${session.origin ? `"${session.origin.name}"` : "This layout"} has changes that are not saved.`,
    content: session.origin ? changeList(session.origin.layout, session.layout) : undefined,
    answers: ["Discard", "Save"],
  });
  return answer === "Discard" || (answer === "Save" && save(editor));
}

export async function newLayout(editor: Editor): Promise<void> {
  if (await mayLeave(editor)) editor.session.open(emptyLayout(), null);
}

async function loadWhole({ library }: Editor, name: string): Promise<Origin> {
  const origin = await library.load(name).catch((cause: unknown) => {
    if (!isBroken(cause)) throw cause;
    throw new Error(`"${name}" cannot be opened.\n${messageOf(cause)}`, { cause });
  });
  if (!origin)
    throw new Error(`There is no layout "${name}".${didYouMean(name, library.names.value)}`);
  await library.require(includesOf(origin.layout));
  return origin;
}

/** Loads first, so that nobody gives up their edits for a layout that does not open. */
export async function openLayout(editor: Editor, name: string): Promise<boolean> {
  const { library, session } = editor;
  let seen = library.change.value;
  let origin = await loadWhole(editor, name);
  session.settle();
  if (!(await mayLeave(editor))) return false;
  while (seen !== library.change.value) {
    seen = library.change.value;
    origin = await loadWhole(editor, name);
  }
  session.open(origin.layout, origin);
  return true;
}
