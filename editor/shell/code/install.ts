import { messageOf } from "../../document/fault";
import type { Editor } from "../editor";
import type { Drawer } from "../panels/drawer";
import { whenIdle } from "../state/idle";
import { element, emptyState, hosting } from "../widgets/dom";
import "./code.css";
import { loadMonaco, type Monaco } from "./loadMonaco";
import { createJavaScriptView } from "./javaScriptView";
import { JsonView } from "./jsonView";

export interface CodeView {
  readonly widget: qx.ui.core.Widget;
  /** Catches up with the session. It is called only while the view is open. */
  refresh(): void;
  focus(): void;
}

/** Short, since the text should seem to follow; but never within an edit. */
const QUIET_MS = 80;

function lazily(
  editor: Editor,
  drawer: Drawer,
  id: string,
  create: (monaco: Monaco, editor: Editor) => CodeView,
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
    loadMonaco(editor).then(
      (monaco) => {
        if (!view) {
          waiting.destroy();
          panel.add((view = create(monaco, editor)).widget);
        }
        if (!isOpen()) return;
        // Whoever went on to something else while it loaded keeps the focus.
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
  editor.link.shown.watch(() => isOpen() && refreshSoon());
  drawer.open.watch(() => isOpen() && open());
  open();
  return panel;
}

export function installCodeViews(editor: Editor, drawer: Drawer): void {
  drawer.add({
    id: "json",
    title: "JSON",
    icon: "braces",
    keys: ["Alt+J"],
    create: () => lazily(editor, drawer, "json", (monaco) => new JsonView(monaco, editor)),
  });
  drawer.add({
    id: "javascript",
    title: "JavaScript",
    icon: "code",
    keys: ["Alt+Shift+J"],
    create: () => lazily(editor, drawer, "javascript", createJavaScriptView),
  });
}
