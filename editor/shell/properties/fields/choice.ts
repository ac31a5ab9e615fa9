/** Fields that are a button: a list of choices, an object, or a command. */
import { isNode, isRef, type LayoutNode, type Value } from "../../../document/layout";
import { shortName } from "../../../document/names";
import { indexOf, nodeOf, nodesById } from "../../../document/tree";
import { valueToJson } from "../../../document/write";
import { kindOf } from "../../catalog/catalog";
import { place } from "../../placing/place";
import { iconSource, type Icon } from "../../theme/icons";
import { button } from "../../widgets/controls";
import { describeAs } from "../../widgets/dom";
import { pick, type Choice } from "../../widgets/picker";
import { showError } from "../../widgets/toast";
import { innerElements } from "../innerElements";
import { liveText, type Field, type FieldHost, type FieldKind } from "./field";

export function chooserButton(
  name: string,
  open: (anchor: qx.ui.core.Widget) => unknown,
): qx.ui.form.Button {
  const widget: qx.ui.form.Button = button(
    "",
    () => void Promise.resolve(open(widget)).catch(showError),
    "chooser",
  );
  widget.set({
    icon: iconSource("chevron-down", 13),
    iconPosition: "right",
    center: false,
    height: 26,
    minWidth: 0,
    width: 20,
  });
  // An atom keeps its icon next to its label.
  widget._setLayout(new qx.ui.layout.HBox(4).set({ alignY: "middle", reversed: true }));
  widget
    .getChildControl("label")
    .set({ minWidth: 0, width: 0, allowGrowX: true })
    .setLayoutProperties({ flex: 1 });
  widget.getChildControl("icon").setTextColor("faint");
  describeAs(widget, name);
  return widget;
}

function textOfValue(value: Value): string {
  if (isRef(value)) return `→ ${value.ref}`;
  if (isNode(value)) return kindOf(value);
  return typeof value === "string" ? value : JSON.stringify(valueToJson(value));
}

export function chooser(host: FieldHost, open: (anchor: qx.ui.core.Widget) => unknown): Field {
  const widget = chooserButton(host.property.name, open);
  return {
    widget,
    input: widget,
    show(state) {
      const { value, live } = state;
      widget.setLabel(value === undefined ? shortName(liveText(state)) || " " : textOfValue(value));
      widget.set({
        textColor: value === undefined ? "faint" : "text",
        font: value === undefined && live?.themed ? "italic" : "default",
      });
    },
  };
}

/** An offer in a picker: a value, or something to do instead. */
export type Offer = { readonly value: Value | undefined } | { run(): void };

/** Previews each highlighted value on the canvas. A new object is selected, to be edited next. */
export async function offer(
  host: FieldHost,
  anchor: qx.ui.core.Widget,
  choices: readonly Choice<Offer>[],
  fromQuery?: (query: string) => Choice<Offer> | null,
): Promise<void> {
  const { needs, property } = host;
  needs.session.commitPendingEdit();
  const selection = needs.session.selection;
  const chosen = await pick<Offer>({
    name: `Choose ${property.name}`,
    anchor,
    choices,
    fromQuery,
    highlight: (it) => "value" in it && host.showTemporarily(it.value),
  });
  if (!chosen || !("value" in chosen) || selection !== needs.session.selection) {
    needs.link.refresh();
    if (chosen && "run" in chosen) chosen.run();
    return;
  }
  const { value } = chosen;
  if (!host.commit(() => value)) needs.link.refresh();
  else if (isNode(value) && indexOf(needs.session.layout).has(value.key))
    needs.session.select([value.key]);
}

export function commonOffers(host: FieldHost): Choice<Offer>[] {
  const { needs, property } = host;
  const { value } = host.state;
  const edit = (icon: Icon, key: number): Choice<Offer> => ({
    label: "Edit this one",
    icon,
    value: { run: () => needs.session.select([key]) },
  });
  return [
    ...(isNode(value) && !host.isOutsideLayout ? [edit("pencil", value.key)] : []),
    ...(property.required
      ? []
      : [
          {
            label: "Default",
            style: "quiet" as const,
            value: { value: undefined },
            isCurrent: value === undefined,
          },
        ]),
  ];
}

export const choiceField: FieldKind = (host) =>
  chooser(host, (anchor) => {
    const { type } = host.property;
    const values = type.kind === "choice" ? (type.choices as readonly Value[]) : [];
    const choices = Array.from(values, (value) => ({
      label: textOfValue(value),
      value: { value },
      isCurrent: value === host.state.value,
    }));
    return offer(host, anchor, [...commonOffers(host), ...choices]);
  });

export const commandField: FieldKind = (host) =>
  chooser(host, (anchor) => {
    const { type } = host.property;
    if (type.kind === "command") host.needs.commands.run(type.command, anchor);
  });

/** With more classes than this, the property is too general for a list of new objects to help. */
const MAX_CLASSES = 20;

/** A radio group is always for several widgets, and so is any object made for several at once. */
function isShared({ needs, isOutsideLayout }: FieldHost, className: string): boolean {
  const { catalog, session } = needs;
  if (isOutsideLayout) return false;
  const isForSeveral = session.selection.length > 1 && catalog.info(className)?.kind === "object";
  return isForSeveral || catalog.isA(className, "qx.ui.form.RadioGroup");
}

/** Puts the object among the layout's own, and has the selection refer to it. */
function share({ needs, property }: FieldHost, object: LayoutNode): void {
  needs.edit(property.name, (before) => {
    const layout = place(needs, before, [object], { opening: { kind: "objects" } });
    const ref = nodeOf(layout, object.key).id!;
    return needs.session.selection.reduce((it, key) => property.write(it, key, { ref }), layout);
  });
}

export const objectField: FieldKind = (host) =>
  chooser(host, (anchor) => {
    const { catalog, session, library } = host.needs;
    const { type } = host.property;
    const { value } = host.state;
    const base = type.kind === "object" ? type.className : "";
    const refs = [...nodesById(session.layout)]
      .flatMap(([id, node]) => [
        [id, node] as const,
        ...(node.include
          ? innerElements(library.included.value, node.include).map(
              ([path, it]) => [`${id}/${path}`, it] as const,
            )
          : []),
      ])
      .filter(
        ([, node]) =>
          catalog.isA(catalog.classOf(node), base) &&
          (host.isOutsideLayout || !session.selection.includes(node.key)),
      )
      .map(([ref, node]) => ({
        label: ref,
        detail: kindOf(node),
        icon: catalog.iconOf(node),
        value: { value: { ref } },
        isCurrent: isRef(value) && value.ref === ref,
      }));
    const classes = catalog.classes.filter(({ name, usable }) => usable && catalog.isA(name, base));
    const fresh = (classes.length > MAX_CLASSES ? [] : classes).map(({ name }) => ({
      label: `New ${shortName(name)}`,
      detail: name,
      icon: "plus" as const,
      value: isShared(host, name)
        ? { run: () => share(host, catalog.create(name)) }
        : { value: catalog.create(name) },
    }));
    return offer(host, anchor, [...commonOffers(host), ...refs, ...fresh]);
  });
