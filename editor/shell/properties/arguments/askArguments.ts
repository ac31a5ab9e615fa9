/** Asks for a constructor's arguments in a dialog, with the fields of the property grid. */
import { messageOf } from "../../../document/fault";
import type { LayoutNode, Value } from "../../../document/layout";
import { shortName } from "../../../document/names";
import { withFields } from "../../../document/rewrite";
import type { ParameterDocs } from "../../../providers/project";
import type { Constructors } from "../../catalog/constructors";
import { column, label, paragraph, row, setParagraph } from "../../widgets/controls";
import { ask } from "../../widgets/dialog";
import { scrollArea } from "../../widgets/scrollArea";
import type { Field, FieldHost, FieldNeeds, FieldState } from "../fields/field";
import type { FieldKinds } from "../fields/fields";
import type { Property } from "../property";
import { argumentAt, argumentProperties, missingIn, withArgument } from "./parameters";

export interface ArgumentNeeds extends FieldNeeds {
  readonly constructors: Constructors;
  readonly fieldKinds: FieldKinds;
}

/** With more, the rows scroll, so that the dialog fits a small screen. */
const MAX_ROWS = 6;

/** Keeps its value until the dialog is answered. */
class ArgumentRow implements FieldHost {
  readonly isOutsideLayout = true;
  readonly widget: qx.ui.core.Widget;
  readonly field: Field;
  state: FieldState;
  isRefused = false;
  /** A refusal takes the place of the documentation, so that no field moves under the pointer. */
  private readonly note = paragraph("", "note");

  constructor(
    readonly needs: ArgumentNeeds,
    readonly property: Property,
    value: Value | undefined,
  ) {
    this.state = { value, mixed: false, live: property.live?.(0) ?? null };
    this.field = needs.fieldKinds.createField(this);
    this.note.getContentElement().setAttribute("aria-live", "polite");
    const name = label(property.name).set({ width: 110, alignY: "top", paddingTop: 5 });
    this.widget = row(8, name, [column(3, this.field.widget, this.note), 1]);
    this.revert();
  }

  commit(read: () => Value | undefined): boolean {
    try {
      this.state = { ...this.state, value: read() };
    } catch (error) {
      this.showNote(messageOf(error));
      return false;
    }
    this.revert();
    return true;
  }

  showTemporarily(): void {
    // The widget is not on the canvas yet.
  }

  revert(): void {
    this.showNote(null);
    this.field.show(this.state);
  }

  private showNote(refusal: string | null): void {
    this.isRefused = refusal !== null;
    const doc = String(this.property.doc).replace("\n", " · ") || "Not documented";
    setParagraph(this.note, refusal ?? doc);
    this.note.setTextColor(this.isRefused ? "danger" : "muted");
  }
}

export interface ArgumentQuestion {
  readonly title: string;
  /** The button that accepts. */
  readonly answer: string;
  readonly parameters: readonly ParameterDocs[];
  /** What the fields start with. */
  readonly args?: readonly Value[];
}

/** Undefined if it is cancelled. A field may stay empty, since a doc comment can be wrong. */
export async function askArguments(
  needs: ArgumentNeeds,
  { title, answer, parameters, args }: ArgumentQuestion,
): Promise<readonly Value[] | undefined> {
  const rows = argumentProperties(needs.catalog, parameters).map(
    (property, index) => new ArgumentRow(needs, property, argumentAt(args, index)),
  );
  const form = column(10, ...rows.map(({ widget }) => widget));
  const first = Math.max(0, parameters.indexOf(missingIn(parameters, args)[0]!));
  const answered = await ask({
    title,
    message: "Its constructor takes these arguments.",
    content: rows.length > MAX_ROWS ? scrollArea(form).set({ height: 380 }) : form,
    focus: rows[first]?.field.input,
    answers: [answer],
    width: 460,
    check() {
      needs.session.commitPendingEdit();
      const refused = rows.find(({ isRefused }) => isRefused);
      return refused ? `Correct or empty "${refused.property.name}".` : null;
    },
  });
  needs.session.setPendingEdit(null);
  if (!answered) return undefined;
  // From the last, so that no skipped argument is filled in before it is known to be needed.
  return rows.reduceRight<readonly Value[]>(
    (result, { state }, index) => withArgument(parameters, result, index, state.value) ?? [],
    args ?? [],
  );
}

/** Gives a new node the arguments that its template lacks. Undefined if the user cancels. */
export async function completeArguments(
  needs: ArgumentNeeds,
  node: LayoutNode,
): Promise<LayoutNode | undefined> {
  // qooxdoo's comments seldom mark what is optional, and its widgets work without arguments.
  if (!node.class || node.class.startsWith("qx.")) return node;
  const { declaredIn = "", parameters = [] } = (await needs.constructors.load(node.class)) ?? {};
  const isStock = declaredIn.startsWith("qx.");
  if (isStock || !missingIn(parameters, node.args).length) return node;
  const title = `Place ${shortName(node.class)}`;
  const args = await askArguments(needs, { title, answer: "Place", parameters, args: node.args });
  return args && withFields(node, { args: args.length ? args : undefined });
}
