/** Opening and saving. Whatever fails, the open layout stays as it is. */
import { messageOf } from "../../document/fault";
import { emptyLayout } from "../../document/layout";
import { layoutNameFault } from "../../document/names";
import { didYouMean } from "../../document/near";
import { readLayout } from "../../document/read";
import { writeLayout } from "../../document/write";
import type { Editor } from "../editor";
import { includesOf } from "../state/library";
import { ask, askText } from "../widgets/dialog";
import { toast } from "../widgets/toast";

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

async function saveNow(editor: Editor): Promise<boolean> {
  const { origin, isUnsaved } = editor.session;
  if (!origin) return saveAs(editor);
  if (!isUnsaved) return true;
  if (origin.hasComments) {
    const message = `${origin.name}.json has comments, and a saved layout cannot keep them.`;
    if (!(await ask({ title: "Drop the comments?", message, answers: ["Save without them"] })))
      return false;
  }
  try {
    await write(editor, origin.name, origin.revision);
    return true;
  } catch (error) {
    toast("error", `"${origin.name}" was not saved. ${messageOf(error)}`);
    return false;
  }
}

let saving: Promise<boolean> = Promise.resolve(true);

/** One at a time, so that a second save starts from the revision of the first. */
export function save(editor: Editor): Promise<boolean> {
  return (saving = saving.then(() => saveNow(editor)));
}

/** Asks what should become of unsaved edits. False means stay. */
export async function mayLeave(editor: Editor): Promise<boolean> {
  await saving;
  const { session } = editor;
  if (!session.isUnsaved) return true;
  const answer = await ask({
    title: "Save your changes?",
    message: `${session.origin ? `"${session.origin.name}"` : "This layout"} has changes that are not saved.`,
    answers: ["Discard", "Save"],
  });
  return answer === "Discard" || (answer === "Save" && save(editor));
}

export async function newLayout(editor: Editor): Promise<void> {
  if (await mayLeave(editor)) editor.session.open(emptyLayout(), null);
}

export async function openLayout(editor: Editor, name: string): Promise<boolean> {
  if (!(await mayLeave(editor))) return false;
  const { library, session } = editor;
  const origin = await library.load(name);
  if (!origin)
    throw new Error(`There is no layout "${name}".${didYouMean(name, library.names.value)}`);
  await library.require(includesOf(origin.layout));
  session.open(origin.layout, origin);
  return true;
}
