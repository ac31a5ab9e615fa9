/** Modal questions. Enter chooses the rightmost button, and Escape cancels. */
import { messageOf } from "../../document/fault";
import {
  button,
  column,
  label,
  paragraph,
  row,
  setParagraph,
  setShown,
  stretch,
  textOf,
} from "./controls";
import { describeAs } from "./dom";
import { applicationRoot, focusNow, rememberFocus } from "./picker";

/** More of a message, which takes time to find. The dialog opens without it, and takes keys. */
export interface LateMessage {
  readonly text: string;
  /** An answer that was given before it showed has to be given again. */
  readonly mustBeRead: boolean;
}

export interface DialogOptions<Answer extends string> {
  readonly title: string;
  readonly message?: string;
  readonly more?: Promise<LateMessage>;
  /** Disposed with the dialog. */
  readonly content?: qx.ui.core.Widget;
  readonly focus?: qx.ui.core.Widget;
  /** The buttons beside Cancel. */
  readonly answers: readonly Answer[];
  readonly cancel?: string;
  readonly width?: number;
  /** A message, or an error that it throws, keeps the dialog open. */
  check?(answer: Answer): string | null | Promise<string | null>;
  /** Gets the function that takes the check's message away, to call when an input has changed. */
  watch?(withdraw: () => void): void;
}

export function isDialogOpen(): boolean {
  return applicationRoot()
    .getWindows()
    .some((it) => it.isModal() && it.isVisible());
}

export function ask<const Answer extends string>(
  options: DialogOptions<Answer>,
): Promise<Answer | undefined> {
  const { title, answers, width = 400 } = options;
  const dialog = new qx.ui.window.Window().set({
    appearance: "dialog",
    layout: new qx.ui.layout.Grow(),
    modal: true,
    resizable: false,
    centerOnAppear: true,
    centerOnContainerResize: true,
    width,
  });
  dialog.getChildControl("captionbar").exclude();
  describeAs(dialog, title, "dialog");
  dialog.getContentElement().removeAttribute("aria-labelledby");
  const fault = paragraph("").set({ textColor: "danger", visibility: "excluded" });
  fault.getContentElement().setAttribute("role", "alert");
  options.watch?.(() => setShown(fault, false));
  const restoreFocus = rememberFocus();
  const note = options.message && paragraph(options.message).set({ textColor: "muted" });
  let isComplete = !options.more;
  const more = options.more?.then((late) => {
    isComplete = true;
    if (note && !note.isDisposed()) setParagraph(note, `${options.message} ${late.text}`.trim());
    return late;
  });
  // A failure shows when an answer is given.
  more?.catch(() => {});

  return new Promise((resolve) => {
    let isBusy = false;
    const close = async (answer?: Answer): Promise<void> => {
      if (isBusy) return;
      isBusy = true;
      const check = async (it: Answer): Promise<string | null | undefined> =>
        !isComplete && (await more)?.mustBeRead
          ? `Read the above, then choose "${it}" again.`
          : options.check?.(it);
      const message = answer && (await check(answer).catch(messageOf));
      if (message) {
        setParagraph(fault, message);
        setShown(fault, true);
        isBusy = false;
        return;
      }
      dialog.close();
      resolve(answer);
      dialog.destroy();
      restoreFocus();
    };
    const buttons = [
      button(options.cancel ?? "Cancel", () => void close()),
      ...answers.map((it) =>
        button(it, () => void close(it), it === answers.at(-1) ? "primary" : "button"),
      ),
    ];
    const parts = [
      label(title).set({ font: "title" }),
      note,
      options.content,
      fault,
      row(8, stretch(), ...buttons).set({ marginTop: 8 }),
    ];
    dialog.add(column(10, ...parts.filter((part) => part instanceof qx.ui.core.Widget)));
    dialog.addListener("keydown", (event) => {
      const key = event.getKeyIdentifier();
      const entersText =
        event.getTarget() instanceof qx.ui.form.TextArea && !event.isCtrlOrCommandPressed();
      if (key === "Escape") void close();
      else if (key === "Enter" && !entersText) void close(answers.at(-1));
      else return;
      event.stop();
    });
    applicationRoot().set({ blockerColor: "#0b0d12", blockerOpacity: 0.35 });
    // Not `open`, whose timer would take the focus from the field.
    dialog.show();
    dialog.setActive(true);
    focusNow(options.focus ?? buttons.at(-1)!);
  });
}

export interface TextQuestion {
  readonly title: string;
  readonly message?: string;
  readonly more?: Promise<LateMessage>;
  /** The field's name. */
  readonly name: string;
  readonly value?: string;
  readonly answer: string;
  readonly multiline?: boolean;
  check?(text: string): string | null | Promise<string | null>;
}

export async function askText(question: TextQuestion): Promise<string | undefined> {
  const input = question.multiline
    ? new qx.ui.form.TextArea().set({ height: 180, font: "code", wrap: false })
    : new qx.ui.form.TextField().set({ height: 30 });
  input.set({ value: question.value ?? "", placeholder: question.name });
  describeAs(input, question.name);
  input.addListenerOnce("focus", () => question.multiline || input.selectAllText());
  let text = "";
  const answer = await ask({
    ...question,
    content: input,
    focus: input,
    answers: [question.answer],
    watch: (withdraw) => input.addListener("input", withdraw),
    check: () => {
      text = question.multiline ? textOf(input) : textOf(input).trim();
      return question.check?.(text) ?? null;
    },
  });
  return answer && text;
}
