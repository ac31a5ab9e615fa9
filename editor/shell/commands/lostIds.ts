import type { Layout } from "../../document/layout";
import { nodesById } from "../../document/tree";
import { describeUses, isKnownOutside, type IdUses } from "../state/idUses";
import type { Session } from "../state/session";
import type { Store } from "../state/store";
import { toast } from "../widgets/toast";
import type { Commands } from "./commands";

interface LostIdsNeeds {
  readonly session: Session;
  readonly commands: Commands;
  readonly uses: Store<IdUses>;
}

/** The edit is painted first, and a run of edits gives one warning. */
const WARNING_DELAY_MS = 150;

/** Warns after any edit that takes away a code ID which is saved, or which code asks for. */
export function warnOfLostIds({ session, commands, uses }: LostIdsNeeds): void {
  const lostIds = (before: Layout, after: Layout): string[] =>
    [...nodesById(before).keys()].filter(
      (id) => !nodesById(after).has(id) && isKnownOutside(session, uses.value, id),
    );
  let dismiss = (): void => {};
  session.state.watch(({ history }, { history: before }) => {
    if (history.layout === before.layout) return;
    dismiss();
    const isNewEdit =
      history.done.at(-1)?.before.layout === before.layout &&
      !before.undone.includes(history.done.at(-1)!);
    const lost = isNewEdit ? lostIds(before.layout, history.layout) : [];
    if (!lost.length) return;
    const names =
      lost
        .slice(0, 3)
        .map((id) => `"${id}"`)
        .join(", ") + (lost.length > 3 ? ` and ${lost.length - 3} more` : "");
    const gone =
      lost.length > 1 ? `The code IDs ${names} are gone.` : `The code ID ${names} is gone.`;
    const usage =
      lost.map((id) => describeUses(uses.value, id)).find(Boolean) ??
      `Code may depend on ${lost.length > 1 ? "them" : "it"}.`;
    const undo = { title: "Undo", run: () => commands.run("edit.undo") };
    const timer = setTimeout(
      () => (dismiss = toast("warning", `${gone} ${usage}`, undo)),
      WARNING_DELAY_MS,
    );
    dismiss = () => clearTimeout(timer);
  });
}
