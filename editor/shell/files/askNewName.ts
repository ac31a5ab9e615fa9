import { messageOf } from "../../document/fault";
import { layoutNameFault } from "../../document/names";
import type { Library } from "../state/library";
import { askText, type LateMessage } from "../widgets/dialog";

export interface NameQuestion {
  readonly title: string;
  readonly message?: string;
  readonly more?: Promise<LateMessage>;
  readonly value?: string;
  readonly answer: string;
  /** Stores under the name. If this fails, the dialog stays open and says why. */
  use(name: string): Promise<unknown>;
}

/** Asks for a valid layout name that is still free. Undefined if the dialog is cancelled. */
export function askNewName(library: Library, question: NameQuestion): Promise<string | undefined> {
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
