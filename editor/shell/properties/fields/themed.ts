/** Colours, fonts, decorators and appearances: type a name, or pick one by its looks. */
import { createNode, isNode, type LayoutNode } from "../../../document/layout";
import { didYouMean } from "../../../document/didYouMean";
import type { Stage } from "../../../stage/api";
import { setShown, tool } from "../../widgets/controls";
import type { Choice } from "../../widgets/picker";
import type { RowView } from "../../widgets/rowList";
import { showError } from "../../widgets/toast";
import { commonOffers, offer, type Offer } from "./choice";
import type { FieldHost, FieldKind } from "./field";
import { typedField, type TypedField } from "./typed";

interface Named {
  entries(stage: Stage): RowView[];
  /** The look of a value that the theme does not name, or null if there can be no such value. */
  free?(text: string): Partial<RowView> | null;
  custom?(): LayoutNode;
}

function namedField(
  host: FieldHost,
  named: Named,
  more: readonly Choice<Offer>[] = [],
): TypedField {
  const entries = (): RowView[] => {
    const stage = host.needs.link.stage.value;
    return stage ? Array.from(named.entries(stage)) : [];
  };
  const field = typedField(host, {
    format: (value) => (typeof value === "string" ? value : undefined),
    parse(typed) {
      const text = typed.trim();
      const names = entries().map(({ label }) => label);
      if (names.includes(text) || named.free?.(text)) return text;
      throw new Error(
        `The theme has no ${host.property.type.kind} "${text}".${didYouMean(text, names)}`,
      );
    },
  });
  const open = (): void => {
    const { value } = host.state;
    const custom =
      named.custom && !isNode(value)
        ? [{ label: "Custom…", icon: "plus" as const, value: { value: named.custom() } }]
        : [];
    const choices = entries().map((view) => ({
      ...view,
      value: { value: view.label },
      isCurrent: view.label === value,
    }));
    const fromQuery = (label: string): Choice<Offer> | null => {
      const view = named.free?.(label);
      return view ? { ...view, label, value: { value: label } } : null;
    };
    offer(
      host,
      field.widget,
      [...commonOffers(host), ...more, ...custom, ...choices],
      fromQuery,
    ).catch(showError);
  };
  field.widget.add(tool("chevron-down", `Choose ${host.property.name}`, open, true));
  field.input.addListener("keydown", (event) => {
    if (event.getKeyIdentifier() !== "Down") return;
    event.stop();
    open();
  });
  return field;
}

export const colorField: FieldKind = (host) => {
  const colorInput = Object.assign(document.createElement("input"), { type: "color" });
  colorInput.addEventListener("input", () => host.showTemporarily(colorInput.value));
  colorInput.addEventListener("change", () => host.commit(() => colorInput.value));
  colorInput.style.cssText = "position:fixed;visibility:hidden";
  /** The browser opens its picker at the input, so that has to be in the page. */
  const openColorInput = (): void => {
    const { left, top } = field.widget.getContentLocation()!;
    Object.assign(colorInput.style, { left: `${left}px`, top: `${top}px` });
    document.body.append(colorInput);
    const name = host.state.value ?? host.state.live?.value;
    // A canvas gives any colour back in hex.
    const context = document.createElement("canvas").getContext("2d")!;
    if (typeof name === "string")
      context.fillStyle = host.needs.link.stage.value?.resolveColor(name) ?? name;
    colorInput.value = String(context.fillStyle);
    colorInput.getBoundingClientRect();
    colorInput.showPicker();
  };
  const field = namedField(
    host,
    {
      entries: (stage) =>
        stage.themeEntries("color").map(({ name, css }) => ({ label: name, swatch: css })),
      free: (text) =>
        qx.util.ColorUtil.isCssString(text) ? { swatch: { background: text } } : null,
    },
    [{ label: "Mix a colour…", icon: "pipette", value: { run: openColorInput } }],
  );
  const swatch = new qx.ui.core.Widget().set({
    width: 14,
    height: 14,
    minWidth: 14,
    allowGrowY: false,
  });
  swatch
    .getContentElement()
    .setStyles({ borderRadius: "4px", boxShadow: "inset 0 0 0 1px var(--line-strong)" });
  field.widget.addAt(swatch, 0);
  return {
    ...field,
    show(state) {
      field.show(state);
      const name = state.mixed ? null : (state.value ?? state.live?.value);
      setShown(swatch, typeof name === "string");
      if (typeof name !== "string") return;
      swatch
        .getContentElement()
        .setStyle("backgroundColor", host.needs.link.stage.value?.resolveColor(name) ?? name);
    },
  };
};

export const fontField: FieldKind = (host) =>
  namedField(host, {
    entries: (stage) =>
      stage.themeEntries("font").map(({ name, css }) => ({
        label: name,
        aside: css["font-size"],
        // An icon font has no letters to write its name in.
        labelCss: /icon/i.test(name) ? undefined : { ...css, color: "", "line-height": "26px" },
      })),
    custom: () =>
      createNode({ class: "qx.bom.Font", properties: { family: ["sans-serif"], size: 14 } }),
  });

export const decoratorField: FieldKind = (host) =>
  namedField(host, {
    entries: (stage) =>
      stage.themeEntries("decorator").map(({ name, css }) => ({ label: name, swatch: css })),
    custom: () =>
      createNode({
        class: "qx.ui.decoration.Decorator",
        properties: { color: "#999999", width: 1 },
      }),
  });

export const appearanceField: FieldKind = (host) =>
  namedField(host, {
    entries: (stage) => stage.appearances().map((label) => ({ label })),
    // A child control's appearance, such as `window/title`.
    free: (text) => (text.includes("/") ? {} : null),
  });
