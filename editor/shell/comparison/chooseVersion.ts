/** Shows two versions of a layout in a designer's words, and asks which one to keep. */
import { mergeLayouts } from "../../document/compare/merge";
import type { Layout } from "../../document/layout";
import { capitalised } from "../../document/wording";
import { column, row } from "../widgets/controls";
import { ask } from "../widgets/dialog";
import { headed, sentences } from "../widgets/sentences";
import { changeList } from "./changeList";

export interface Versions {
  readonly name: string;
  /** What both started from, if that is known. */
  readonly base: Layout | null;
  /** Null for a side that removed the layout. */
  readonly mine: Layout | null;
  readonly theirs: Layout | null;
  /** In place of "mine" and "theirs", when neither side was made here. */
  readonly titles?: readonly [string, string];
  /** Of the dialog, if these two are not the only versions. */
  readonly title?: string;
}

/** Resolves to the layout to go on with, to null for its removal, or to undefined for "later". */
export async function chooseVersion(versions: Versions): Promise<Layout | null | undefined> {
  const { name, base, mine, theirs, titles = ["mine", "theirs"] } = versions;
  const describe = (
    title: string,
    side: Layout | null,
    other: Layout | null,
  ): qx.ui.core.Widget => {
    const from = base ?? other;
    const content = !side
      ? sentences(["Removed the layout."])
      : from
        ? changeList(from, side)
        : sentences(["Changed the layout."]);
    return headed(capitalised(title), content).set({ width: 296 });
  };
  const parts: qx.ui.core.Widget[] = [
    row(8, describe(titles[0], mine, theirs), describe(titles[1], theirs, mine)),
  ];
  let merges = !!(base && mine && theirs);
  if (base && mine && theirs) {
    const { conflicts } = mergeLayouts(base, mine, theirs, "ours", titles);
    const clashes = conflicts.map(({ message }) => message);
    if (clashes.length) parts.unshift(sentences(clashes, 120).set({ textColor: "warning" }));
    const box = new qx.ui.form.CheckBox("Also keep the other side's changes that do not conflict");
    box.set({ value: true, allowGrowX: false });
    box.addListener("changeValue", () => (merges = !!box.getValue()));
    parts.push(box);
  }
  const [keep, take] = [`Keep ${titles[0]}`, `Keep ${titles[1]}`];
  const answer = await ask({
    title: versions.title ?? `Two versions of "${name}"`,
    message: "Both were changed, in ways that do not fit together. Choose the one that wins.",
    content: column(10, ...parts),
    width: 642,
    cancel: "Later",
    answers: [take, keep],
  });
  if (!answer) return undefined;
  if (!merges || !mine || !theirs) return answer === keep ? mine : theirs;
  return mergeLayouts(base, mine, theirs, answer === keep ? "ours" : "theirs").layout;
}
