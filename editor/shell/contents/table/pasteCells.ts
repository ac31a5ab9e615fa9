/** Pastes into a table, after asking what the text leaves open. */
import type { NodeKey } from "../../../document/layout";
import { indexOf, nodeOf } from "../../../document/tree";
import { isJson } from "../../data/reading/pasted";
import { UnreadableData, type Answers } from "../../data/reading/reading";
import { readBlock } from "../../data/reading/rows";
import { pick } from "../../widgets/picker";
import { showError, toast } from "../../widgets/toast";
import { offerUndo } from "../inPlace";
import { pasteBlock, pasteRows, type Pasting } from "./pasting";
import { HEADINGS, type Cell } from "./sheet";
import { currentSheet, editTable, FOREIGN_MODEL, hasOwnModel } from "./tables";
import { selectedTable, type TableNeeds } from "./tables";

const MAX_NOTES = 3;

/** More than one cell, as opposed to a piece of text. */
export function isBlock(text: string): boolean {
  return /\t|\n./.test(text);
}

function read(
  needs: TableNeeds,
  key: NodeKey,
  text: string,
  start: Cell | undefined,
  answers: Answers,
): Pasting {
  const sheet = currentSheet(needs, key);
  if (start && (start.row !== HEADINGS || readBlock(text).length === 1))
    return pasteBlock(sheet, start, text, answers);
  const { columns = [] } = needs.catalog.create(nodeOf(needs.session.layout, key).class!);
  return pasteRows(sheet, columns, text, answers);
}

/** An answer may raise another question, so the text is read again after each. */
async function paste(needs: TableNeeds, key: NodeKey, text: string, start?: Cell): Promise<void> {
  const { session } = needs;
  let answers: Answers = {};
  while (indexOf(session.layout).has(key)) {
    const { questions, summary, notes, apply } = read(needs, key, text, start, answers);
    const open = questions.find(({ answer }) => answer === undefined);
    if (!open) {
      const before = session.layout;
      if (!editTable(needs, key, "paste cells", apply) || session.layout === before) return;
      const message = [`Pasted ${summary}.`, ...notes.slice(0, MAX_NOTES)].join(" ");
      return offerUndo(session, notes.length ? "warning" : "info", message);
    }
    const answer = await pick({ name: open.text, placeholder: open.text, choices: open.options });
    if (answer === undefined) return;
    answers = { ...answers, [open.topic]: answer };
  }
}

/** Without `start`, or with several rows at a heading, they take the place of all the rows. */
export function pasteCells(needs: TableNeeds, key: NodeKey, text: string, start?: Cell): void {
  paste(needs, key, text, start).catch((error: unknown) =>
    error instanceof UnreadableData ? toast("warning", error.message) : showError(error),
  );
}

/** Gives whether the text is rows and the selected widget is a table. */
export function pasteOnTable(needs: TableNeeds, text: string): boolean {
  const table = selectedTable(needs);
  if (!table || !isBlock(text) || isJson(text)) return false;
  if (hasOwnModel(needs, table)) pasteCells(needs, table.key, text);
  else toast("warning", FOREIGN_MODEL);
  return true;
}
