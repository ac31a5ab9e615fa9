/** One line of the property grid: the name, the field, the reset button and a refusal's message. */
import { copiesFor } from "../../document/copy";
import { RefusedEdit } from "../../document/edit";
import { messageOf } from "../../document/fault";
import { isList, isNode, type Layout, type NodeKey, type Value } from "../../document/layout";
import { indexOf, placeOf } from "../../document/tree";
import { sameValue } from "../../document/write";
import { withFollowingIds } from "../blocks/labelIds";
import {
  column,
  label,
  paragraph,
  row,
  setParagraph,
  setShown,
  setTip,
  tool,
} from "../widgets/controls";
import { withElement } from "../widgets/dom";
import { showMenu } from "../widgets/menu";
import { showError, toast } from "../widgets/toast";
import type { Field, FieldHost, FieldNeeds, FieldState } from "./fields/field";
import type { FieldKinds } from "./fields/fields";
import { editAsJson } from "./fields/json";
import { ModeButtons } from "./modeButtons";
import type { Property } from "./property";
import type { PropertyDocs } from "./propertyDocs";
import { scrub } from "./scrub";

/** Copies the nodes in a value where needed, since a node or an ID may be in a layout only once. */
function withUniqueNodes(
  layout: Layout,
  value: Value | undefined,
  isFirst: boolean,
): Value | undefined {
  if (isList(value)) return value.map((item) => withUniqueNodes(layout, item, isFirst) ?? null);
  return isNode(value) && (!isFirst || value.id !== undefined || value.children)
    ? copiesFor(layout, [value]).map((it) => (isFirst ? { ...it, key: value.key } : it))[0]
    : value;
}

export type CreateRow = (property: Property) => PropertyRow;

export class PropertyRow implements FieldHost {
  readonly widget: qx.ui.container.Composite;
  readonly field: Field;
  state: FieldState = { value: undefined, mixed: false, live: null };
  private readonly name: qx.ui.basic.Label;
  private readonly reset: qx.ui.form.Button;
  private modes: ModeButtons | null = null;
  private readonly line: qx.ui.container.Composite;
  private message: qx.ui.basic.Label | null = null;
  /** The nodes that the field shows, and so the ones that a value typed into it is meant for. */
  private keys: readonly NodeKey[] = [];
  private shown = "";

  constructor(
    readonly needs: FieldNeeds,
    fieldKinds: FieldKinds,
    private readonly docs: PropertyDocs,
    public property: Property,
  ) {
    this.name = label(property.name).set({ width: 106, minWidth: 106, allowGrowX: false });
    this.name.addListener("contextmenu", () => this.showMenu());
    this.reset = tool("rotate-ccw", `Reset ${property.name}`, () => this.set(undefined), true);
    this.field = fieldKinds.createField(this);
    const cell = row(0, [this.field.widget, 1]).set({ minWidth: 0 });
    this.line = row(2, this.name, [cell, 1], this.reset);
    this.widget = column(2, this.line);
    if (!this.field.after) return;
    this.name.setCursor("ew-resize");
    withElement(this.name, (element) =>
      element.addEventListener("pointerdown", (press) => press.button === 0 && this.scrub(press)),
    );
  }

  show(property: Property): void {
    const { session } = this.needs;
    const { layout, selection } = session;
    const isSameSelection = selection.join() === this.keys.join();
    if (!isSameSelection) this.showMessage(null);
    this.property = property;
    this.keys = selection;
    const [value, ...others] = session.selectedNodes.map((node) => property.read(node, layout));
    const mixed = others.some((other) => !sameValue(other, value));
    const live = value === undefined && !mixed ? (property.live?.(selection[0]!) ?? null) : null;
    const before = this.state.value;
    this.state = { value: mixed ? undefined : value, mixed, live };
    const isSet = (mixed || value !== undefined) && !property.required;
    if (this.showModes()) this.reset.exclude();
    else this.reset.setVisibility(isSet ? "visible" : "hidden");

    // Leaves alone what is being typed, unless the value itself has changed.
    const shown = JSON.stringify([mixed, live, property.doc, this.needs.link.stage.value?.theme()]);
    if (isSameSelection && shown === this.shown && sameValue(before, this.state.value)) return;
    this.shown = shown;
    this.revert();
    this.name.set({ textColor: isSet ? "accent-text" : "muted", font: isSet ? "bold" : "default" });
    const origin = live?.themed ? "\nThe value comes from the theme." : "";
    this.docs.textOf(property).then((doc) => {
      if (this.shown === shown) setTip(this.name, `${property.name}\n${doc}${origin}`.trim());
    }, showError);
  }

  commit(read: () => Value | undefined): boolean {
    const { session, link } = this.needs;
    let fault: string | null;
    try {
      const layout = withFollowingIds(this.needs, this.layoutWith(read()));
      // A manager's property can break a child, and a child's can break its parent.
      const parents = this.keys.map((key) => placeOf(layout, key).parent?.key);
      // A widget that cannot be built may need several edits, each of which changes its fault.
      const sound = this.keys.filter((key) => !link.stage.value?.isPlaceholder(key));
      fault = link.refusalOf(layout, (key) => sound.includes(key) || parents.includes(key));
      if (!fault) session.dispatch({ label: this.property.name, layout });
    } catch (error) {
      fault = messageOf(error);
    }
    if (fault) this.showMessage(fault);
    else this.revert();
    return !fault;
  }

  showTemporarily(value: Value | undefined): void {
    this.needs.link.showTemporarily(this.layoutWith(value));
  }

  revert(): void {
    this.showMessage(null);
    this.field.show(this.state);
  }

  /** Returns whether the property has any. */
  private showModes(): boolean {
    const modes = this.property.modes?.() ?? [];
    if (modes.length && !this.modes) this.line.add((this.modes = new ModeButtons()).widget);
    this.modes?.show(modes);
    return modes.length > 0;
  }

  private scrub(press: PointerEvent): void {
    const { session, link } = this.needs;
    session.commitPendingEdit();
    this.revert();
    const start = this.field.after!(0);
    let tried = session.layout;
    scrub(press, {
      after: (steps) => (start === undefined ? undefined : this.field.after!(steps, start)),
      show: (value) => {
        this.field.show({ value, mixed: false, live: null });
        try {
          link.showTemporarily((tried = this.layoutWith(value, tried)));
        } catch (error) {
          // The drag may go on to a value that is allowed. If not, the release says why.
          if (!(error instanceof RefusedEdit)) throw error;
        }
      },
      restore: () => {
        link.refresh();
        this.revert();
      },
      commit: (value) => this.commit(() => value),
    });
  }

  private layoutWith(value: Value | undefined, base = this.needs.session.layout): Layout {
    const { property } = this;
    if (value === undefined && property.required) throw new Error("This needs a value.");
    return this.keys.reduce((layout, key, index) => {
      const node = indexOf(layout).get(key)?.node;
      // The same number can still change the mode.
      if (!node || (!property.modes && sameValue(property.read(node, layout), value)))
        return layout;
      // Without the old value, so that its IDs are free for the new one.
      const cleared =
        typeof value === "object" && property.holdsValues
          ? property.write(layout, key, undefined)
          : layout;
      return property.write(layout, key, withUniqueNodes(cleared, value, index === 0));
    }, base);
  }

  private set(value: Value | undefined): void {
    this.needs.session.commitPendingEdit();
    this.commit(() => value);
  }

  private showMessage(text: string | null): void {
    if (text !== null && !this.message) {
      this.message = paragraph("", "note").set({ textColor: "danger", margin: [0, 24, 2, 0] });
      this.message.getContentElement().setAttribute("role", "alert");
      this.widget.add(this.message);
    }
    if (!this.message) return;
    setShown(this.message, text !== null);
    if (text === null) return this.field.widget.removeState("invalid");
    setParagraph(this.message, text);
    this.field.widget.addState("invalid");
    // If the selection changes next, this message disappears unread, so a toast repeats it.
    const { keys } = this;
    setTimeout(
      () =>
        keys.join() === this.needs.session.selection.join() ||
        toast("warning", `${this.property.name} was not changed. ${text}`),
    );
  }

  private showMenu(): void {
    const { holdsValues, required, type } = this.property;
    const values = [
      { title: "Set to null", icon: "circle-off" as const, run: () => this.set(null) },
      {
        title: "Set to empty text",
        icon: "eraser" as const,
        enabled: type.kind === "text",
        run: () => this.set(""),
      },
      {
        title: "Edit as JSON…",
        icon: "braces" as const,
        run: () => void editAsJson(this).catch(showError),
      },
    ];
    showMenu(
      [
        [
          {
            title: "Reset",
            icon: "rotate-ccw",
            enabled: !required,
            run: () => this.set(undefined),
          },
        ],
        holdsValues ? values : [],
      ],
      this.name,
    );
  }
}
