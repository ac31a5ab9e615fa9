/** A code view in the drawer: loaded when it first opens, and refreshed only while it is open. */
import { messageOf } from "../../document/fault";
import type { Drawer } from "../panels/drawer";
import { whenIdle } from "../state/idle";
import type { StageLink } from "../state/stageLink";
import { element, emptyState, hosting } from "../widgets/dom";
import type { Monaco, MonacoLoader } from "./monacoLoader";
import "./code.css";

export interface CodeView {
  readonly widget: qx.ui.core.Widget;
  /** Shows the session's layout as it is now. */
  refresh(): void;
  focus(): void;
}

/** Keeps the refresh out of the edit, and is short enough to seem immediate. */
const QUIET_MS = 80;

export interface CodeHostNeeds {
  readonly link: StageLink;
  readonly drawer: Drawer;
  readonly monacoLoader: MonacoLoader;
}

/** `id` is that of the drawer's panel. */
export function hostCodeView(
  { link, drawer, monacoLoader }: CodeHostNeeds,
  id: string,
  create: (monaco: Monaco) => CodeView,
): qx.ui.core.Widget {
  const notice = element("");
  const panel = new qx.ui.container.Composite(new qx.ui.layout.Grow()).set({ minWidth: 0 });
  const waiting = hosting(notice);
  panel.add(waiting);
  let view: CodeView | undefined;
  const isOpen = (): boolean => drawer.open.value === id;

  function open(): void {
    const focused = document.activeElement;
    notice.replaceChildren(emptyState("hourglass", "Loading…"));
    monacoLoader.load().then(
      (monaco) => {
        if (!view) {
          waiting.destroy();
          panel.add((view = create(monaco)).widget);
        }
        if (!isOpen()) return;
        // If the focus has moved while Monaco loaded, it stays where it is.
        if (document.activeElement === focused) view.focus();
        view.refresh();
      },
      (error: unknown) => {
        const text = `The code editor does not load. ${messageOf(error)}\nOpen this view again to retry.`;
        notice.replaceChildren(emptyState("circle-x", text));
      },
    );
  }

  const refreshSoon = whenIdle(() => isOpen() && view?.refresh(), QUIET_MS);
  link.shown.watch(() => isOpen() && refreshSoon());
  drawer.open.watch(() => isOpen() && open());
  open();
  return panel;
}
