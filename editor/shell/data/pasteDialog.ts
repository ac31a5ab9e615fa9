/** Takes pasted text, shows how it is read, and asks what it leaves open. */
import type { Json } from "../../document/layout";
import { fieldOf, isSampleList, isSampleObject } from "../../document/sample";
import { counted } from "../../document/wording";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import { column, paragraph, row, setParagraph, setShown, textOf } from "../widgets/controls";
import { ask } from "../widgets/dialog";
import { describeAs } from "../widgets/dom";
import { showMenu } from "../widgets/menu";
import { chooserButton } from "../properties/fields/choice";
import { focusNow } from "../widgets/picker";
import { keyFor } from "./naming";
import { readPasted } from "./reading/pasted";
import { UnreadableData, type Answers, type Question, type Reading } from "./reading/reading";
import { withPasted } from "./sampleEdits";

export interface PasteNeeds {
  readonly session: Session;
  readonly edit: Edit;
}

const CAPTION_WIDTH = 220;

const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

function summaryOf({ value, isMadeUp }: Reading): string {
  const first: Json | undefined = isSampleList(value) ? value[0] : value;
  const keys = isSampleObject(first) ? shortened(Object.keys(first).join(", "), 160) : "";
  const what = isSampleList(value) ? counted(value.length, "item") : keys ? "An object" : "A value";
  return `${isMadeUp ? "A schema" : what}${keys && ` with ${keys}`}.`;
}

function suggestedName({ value, title = "" }: Reading): string {
  if (isSampleObject(value)) return "";
  const key = keyFor(title.split(/\s+(?=\d)|\s*[(,:–]/)[0]!);
  return key && key.length <= 24 ? key : isSampleList(value) ? "items" : "value";
}

function captioned(caption: string, field: qx.ui.core.Widget): qx.ui.core.Widget {
  const text = paragraph(caption).set({ width: CAPTION_WIDTH, minWidth: CAPTION_WIDTH });
  return row(12, text, [field, 1]);
}

function questionRow(question: Question, answer: (value: string) => void): qx.ui.core.Widget {
  const chooser = chooserButton(question.text, (anchor) => {
    const entries = question.options.map(({ value, label }) => ({
      title: shortened(label, 60),
      run() {
        chooser.set({ label, textColor: "text" });
        answer(value);
      },
    }));
    showMenu([entries], anchor);
  });
  const chosen = question.options.find(({ value }) => value === question.answer);
  chooser.set({ label: chosen?.label ?? "Choose…", textColor: chosen ? "text" : "warning" });
  // Enter would answer the dialog.
  chooser.addListener("keydown", (event) => {
    if (event.getKeyIdentifier() === "Enter") event.stopPropagation();
  });
  return captioned(question.text, chooser);
}

/** Gives the name that the data went under, which is empty for the top, or undefined on cancel. */
export async function askForData(needs: PasteNeeds, text = ""): Promise<string | undefined> {
  const { session, edit } = needs;
  const source = new qx.ui.form.TextArea(text).set({ height: 150, font: "code", wrap: false });
  source.setPlaceholder("JSON, a JSON Schema, or cells copied from a spreadsheet");
  const name = new qx.ui.form.TextField().set({ height: 26 });
  describeAs(source, "Pasted data");
  describeAs(name, "Name in the model");
  const summary = paragraph("");
  summary.getContentElement().setAttribute("role", "status");
  const questions = column(6);
  const details = column(6, captioned("Name in the model", name), questions);
  let answers: Answers = {};
  let reading: Reading | UnreadableData;
  let isNamed = false;
  let withdrawFault: (() => void) | undefined;

  function describe(): void {
    withdrawFault?.();
    if (reading instanceof UnreadableData) {
      setParagraph(summary, textOf(source).trim() && reading.message);
      return void summary.setTextColor("danger");
    }
    const { value, isMadeUp, notes } = reading;
    const key = textOf(name).trim();
    const keys = key ? [key] : isSampleObject(value) ? Object.keys(value) : [];
    const known = keys.filter((it) => fieldOf(session.layout.sample, it) !== undefined);
    const effect = known.length
      ? ` It ${isMadeUp ? "describes" : "replaces"} ${known.join(", ")}.`
      : "";
    setParagraph(summary, [summaryOf(reading) + effect, ...notes.slice(0, 4)].join("\n"));
    summary.setTextColor("muted");
  }

  function read(): void {
    try {
      reading = readPasted(textOf(source), answers);
    } catch (error) {
      if (!(error instanceof UnreadableData)) throw error;
      reading = error;
    }
    for (const old of [...questions.getChildren()]) (old as qx.ui.core.Widget).destroy();
    setShown(details, !(reading instanceof UnreadableData));
    if (!(reading instanceof UnreadableData)) {
      if (!isNamed) name.setValue(suggestedName(reading));
      name.setPlaceholder(isSampleObject(reading.value) ? "None: its keys go at the top" : "");
      for (const question of reading.questions) {
        const answer = (value: string): void => {
          answers = { ...answers, [question.topic]: value };
          read();
          focusNow(name);
        };
        questions.add(questionRow(question, answer));
      }
    }
    describe();
  }

  source.addListener("input", () => {
    answers = {};
    read();
  });
  name.addListener("input", () => {
    isNamed = true;
    describe();
  });
  name.addListenerOnce("focus", () => name.selectAllText());
  read();

  const content = column(10, source, details, summary);
  // Questions make the dialog taller, which could push its buttons out of the window.
  content.addListener("resize", () => {
    let holder: qx.ui.core.Widget | null = content;
    while (holder && !(holder instanceof qx.ui.window.Window)) holder = holder.getLayoutParent();
    const dialog = holder;
    requestAnimationFrame(() => dialog?.isDisposed() || dialog?.center());
  });
  let key = "";
  const answer = await ask({
    title: "Paste data",
    content,
    focus: details.isVisible() ? name : source,
    answers: ["Add to the sample"],
    width: 560,
    watch: (withdraw) => (withdrawFault = withdraw),
    check() {
      const result = reading;
      if (result instanceof UnreadableData) return result.message;
      const open = result.questions.find((it) => it.answer === undefined);
      if (open) return `Answer this first: ${open.text}`;
      key = textOf(name).trim();
      const layout = withPasted(session.layout, result, key);
      edit("paste data", () => layout);
      return null;
    },
  });
  return answer && key;
}
