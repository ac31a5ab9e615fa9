/** Short messages at the foot of the window. An error stays until it is closed. */
import { messageOf } from "../../document/fault";
import { iconSource } from "../theme/icons";
import { button, column, paragraph, row, tool } from "./controls";
import { applicationRoot } from "./picker";

export interface ToastAction {
  readonly title: string;
  run(): void;
}

const LOOKS = {
  info: { icon: "circle-check", color: "code", seconds: 3 },
  warning: { icon: "triangle-alert", color: "warning", seconds: 8 },
  error: { icon: "circle-x", color: "danger", seconds: 0 },
} as const;

const MAX_TOASTS = 3;
const STACK = "toastStack";

/** The column that holds the toasts. The application's root gets one with the first toast. */
function stackIn(root: qx.ui.root.Application): qx.ui.container.Composite {
  const existing: unknown = root.getUserData(STACK);
  if (existing instanceof qx.ui.container.Composite) return existing;
  const stack = column(0).set({ zIndex: 9e4, anonymous: true, width: 460, marginLeft: -250 });
  stack
    .getContentElement()
    .setStyles({ pointerEvents: "none", overflowX: "visible", overflowY: "visible" });
  root.add(stack, { bottom: 44, left: "50%" });
  root.setUserData(STACK, stack);
  return stack;
}

/** Returns the function that takes the message away. */
export function toast(kind: keyof typeof LOOKS, message: string, action?: ToastAction): () => void {
  const { icon, color, seconds } = LOOKS[kind];
  const stack = stackIn(applicationRoot());
  const cards = (): qx.ui.core.Widget[] => stack.getChildren() as qx.ui.core.Widget[];
  cards()
    .find((it) => it.getUserData("message") === message)
    ?.destroy();
  if (cards().length >= MAX_TOASTS) cards()[0]!.destroy();
  const close = (): void => {
    if (cards().includes(card)) card.destroy();
  };
  const card = row(
    8,
    new qx.ui.basic.Image(iconSource(icon)).set({ textColor: color }),
    [paragraph(message).set({ selectable: true }), 1],
    ...(action ? [button(action.title, () => (close(), action.run()))] : []),
    tool("x", "Dismiss", close, true),
  ).set({
    appearance: "popup",
    padding: [8, 8, 8, 12],
    marginTop: 8,
    allowGrowX: false,
    alignX: "center",
  });
  card.getContentElement().setStyle("pointerEvents", "auto");
  card.getContentElement().setAttribute("role", kind === "info" ? "status" : "alert");
  stack.add(card);
  card.setUserData("message", message);
  if (seconds) setTimeout(close, seconds * 1000);
  return close;
}

export function showError(error: unknown): void {
  toast("error", messageOf(error));
}
