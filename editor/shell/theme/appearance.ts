/** The look of each qooxdoo widget that the editor uses. */
import { iconSource } from "./icons";

type States = Readonly<Record<string, boolean | undefined>>;
type Style = Readonly<Record<string, unknown>>;

const styled = (style: (states: States) => Style, alias?: string): object => ({ style, alias });
const fixed = (style: Style, alias?: string): object => styled(() => style, alias);
const dimmed = ({ disabled }: States): number => (disabled ? 0.38 : 1);

function flatButton(states: States): Style {
  const isActive = !states.disabled && (states.hovered || states.pressed);
  return {
    decorator: states.focused ? "focus" : "rounded",
    backgroundColor: states.checked ? "accent-soft" : isActive ? "hover" : undefined,
    textColor: states.checked ? "accent-text" : isActive ? "text" : "muted",
    opacity: dimmed(states),
    center: true,
    gap: 6,
  };
}

function input(states: States): Style {
  return {
    decorator: states.invalid ? "invalid" : states.focused ? "focus" : "rounded",
    backgroundColor: "field",
    textColor: "text",
    opacity: dimmed(states),
  };
}

const popup = { decorator: "popup", backgroundColor: "raised", textColor: "text" };

const basics = {
  widget: {},
  label: {},
  image: {},
  atom: {},
  "atom/label": "label",
  "atom/icon": "image",
  root: fixed({ backgroundColor: "panel", textColor: "text", font: "default" }),
  heading: fixed({ font: "bold", textColor: "text" }),
  note: fixed({ font: "small", textColor: "muted" }),
  popup: fixed(popup),
  dialog: fixed({ ...popup, contentPadding: 20 }),
  "dialog/pane": {},
  "dialog/captionbar": {},
  "dialog/title": "label",
  "dialog/icon": "image",
  "dialog/statusbar": {},
  "dialog/minimize-button": "atom",
  "dialog/restore-button": "atom",
  "dialog/maximize-button": "atom",
  "dialog/close-button": "atom",
  tooltip: fixed({
    decorator: "rounded",
    backgroundColor: "tip",
    textColor: "on-accent",
    padding: [4, 8],
    offset: [14, 5, 5, 5],
    maxWidth: 340,
  }),
  "tooltip/atom": "atom",
  "tooltip/arrow": {},
  "tooltip-error": "tooltip",
};

const controls = {
  tool: styled((states) => ({ ...flatButton(states), padding: 5 }), "atom"),
  "small-tool": styled((states) => ({ ...flatButton(states), padding: 3 }), "atom"),
  tab: styled((states) => ({ ...flatButton(states), padding: [3, 8] }), "atom"),
  button: styled(
    (states) => ({
      ...flatButton(states),
      decorator: states.focused ? "focus" : "outlined",
      textColor: "text",
      font: "medium",
      padding: [5, 12],
    }),
    "atom",
  ),
  primary: styled(
    (states) => ({
      ...flatButton(states),
      decorator: states.focused ? "focus-filled" : "rounded",
      backgroundColor: "accent",
      textColor: "on-accent",
      font: "medium",
      padding: [5, 12],
      opacity: states.hovered ? 0.9 : dimmed(states),
    }),
    "atom",
  ),
  textfield: styled((states) => ({ ...input(states), padding: [3, 6] })),
  textarea: "textfield",
  /** A text field inside a box that draws the frame. */
  bare: fixed({ textColor: "text", backgroundColor: "transparent", padding: [3, 0] }),
  "input-box": styled((states) => ({ ...input(states), padding: [0, 1, 0, 6] })),
  chooser: styled(
    (states) => ({
      ...input(states),
      backgroundColor: states.hovered ? "hover" : "field",
      padding: [3, 6],
    }),
    "atom",
  ),
  checkbox: styled(
    (states) => ({
      icon: iconSource(
        states.undetermined ? "square-minus" : states.checked ? "square-check" : "square",
      ),
      decorator: states.focused ? "focus" : "rounded",
      padding: 3,
      gap: 6,
    }),
    "atom",
  ),
  section: styled(
    (states) => ({
      decorator: states.focused ? "focus" : "rounded",
      font: "bold",
      textColor: "text",
      padding: [4, 2],
      gap: 4,
    }),
    "atom",
  ),
};

const frames = {
  splitpane: {},
  "splitpane/splitter": fixed({ backgroundColor: "line", width: 1, height: 1 }),
  "splitpane/splitter/knob": {},
  "splitpane/slider": fixed({ backgroundColor: "accent" }),
  scrollarea: fixed({ minWidth: 0, minHeight: 0 }),
  "scrollarea/corner": {},
  "scrollarea/pane": {},
  "scrollarea/scrollbar-x": "scrollbar",
  "scrollarea/scrollbar-y": "scrollbar",
  scrollbar: styled(({ horizontal }) => ({ [horizontal ? "height" : "width"]: 8 })),
  "scrollbar/slider": fixed({ padding: 1 }),
  "scrollbar/slider/knob": styled(({ horizontal }) => ({
    decorator: "rounded",
    backgroundColor: "line-strong",
    [horizontal ? "minWidth" : "minHeight"]: 24,
  })),
  "scrollbar/button-begin": fixed({ maxWidth: 0, maxHeight: 0 }, "atom"),
  "scrollbar/button-end": "scrollbar/button-begin",
};

const menus = {
  menu: styled(({ submenu }) => ({
    ...popup,
    padding: 4,
    spacingX: 8,
    iconColumnWidth: 16,
    arrowColumnWidth: 4,
    offset: submenu ? [-5, 0] : [4, 0],
    position: submenu ? "right-top" : "bottom-left",
  })),
  "menu/slidebar": {},
  "menu-slidebar": {},
  "menu-slidebar-button": styled(
    ({ submenu, horizontal }) => ({
      center: true,
      icon: iconSource(submenu || horizontal ? "dot" : "ellipsis"),
    }),
    "atom",
  ),
  "menu-separator": fixed({ height: 1, backgroundColor: "line", margin: [4, 0] }),
  "menu-button": styled((states) => ({
    decorator: "rounded",
    backgroundColor: states.selected ? "accent-soft" : undefined,
    padding: [4, 6],
    opacity: dimmed(states),
  })),
  "menu-button/icon": fixed({ alignY: "middle", textColor: "muted" }),
  "menu-button/label": fixed({ alignY: "middle" }),
  "menu-button/shortcut": fixed({
    alignY: "middle",
    textColor: "faint",
    font: "small",
    marginLeft: 16,
  }),
  "menu-button/arrow": fixed({ alignY: "middle", source: iconSource("chevron-right", 14) }),
};

const calendarArrow = (icon: Parameters<typeof iconSource>[0]): object =>
  styled(
    (states) => ({ ...flatButton(states), icon: iconSource(icon), show: "icon", padding: 3 }),
    "atom",
  );

const calendar = {
  datechooser: fixed({ padding: 8, width: 240 }),
  "datechooser/navigation-bar": fixed({ marginBottom: 6 }),
  "datechooser/last-year-button": calendarArrow("chevrons-left"),
  "datechooser/last-month-button": calendarArrow("chevron-left"),
  "datechooser/next-month-button": calendarArrow("chevron-right"),
  "datechooser/next-year-button": calendarArrow("chevrons-right"),
  "datechooser/last-year-button-tooltip": "tooltip",
  "datechooser/last-month-button-tooltip": "tooltip",
  "datechooser/next-month-button-tooltip": "tooltip",
  "datechooser/next-year-button-tooltip": "tooltip",
  "datechooser/month-year-label": fixed({ font: "bold", textAlign: "center", alignY: "middle" }),
  "datechooser/date-pane": {},
  "datechooser/weekday": fixed({ textColor: "muted", textAlign: "center", font: "small" }),
  "datechooser/week": fixed({ textColor: "faint", textAlign: "center", font: "small", padding: 4 }),
  "datechooser/day": styled(({ selected, otherMonth, today }) => ({
    decorator: today ? "outlined" : "rounded",
    backgroundColor: selected ? "accent" : undefined,
    textColor: selected ? "on-accent" : otherMonth ? "faint" : "text",
    textAlign: "center",
    padding: 3,
  })),
};

export const APPEARANCES = { ...basics, ...controls, ...frames, ...menus, ...calendar };
