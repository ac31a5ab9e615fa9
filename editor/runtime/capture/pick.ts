/** Lets a person point at a widget of the running application. */
import { titleOf } from "./captureRun";
import { controlOwner } from "./internals";

type Widget = qx.ui.core.Widget;

const HELP = "Click to capture · ↑ ↓ for more or less · Esc to cancel";

function layer(css: string): HTMLElement {
  const element = document.createElement("div");
  element.style.cssText = `position: fixed; box-sizing: border-box; ${css}`;
  return element;
}

/** From the widget at the point outwards, without child controls. */
function widgetsAt(x: number, y: number, cover: HTMLElement): Widget[] {
  const hit = document.elementsFromPoint(x, y).find((it) => !cover.contains(it));
  const found: Widget[] = [];
  let widget: Widget | null = hit ? qx.ui.core.Widget.getWidgetByElement(hit) : null;
  for (; widget; widget = widget.getLayoutParent()) if (!controlOwner(widget)) found.push(widget);
  return found;
}

/** Resolves to null on Escape. The application sees neither the click nor the keys. */
export function pickWidget(): Promise<Widget | null> {
  const cover = layer("inset: 0; z-index: 2147483647; cursor: crosshair");
  const frame = layer("border: 2px solid #4f6bed; background: #4f6bed22; display: none");
  const hint = layer(
    `left: 50%; bottom: 16px; translate: -50%; padding: 8px 14px; border-radius: 6px;
     background: #1c2030; color: #fff; font: 13px system-ui, sans-serif; white-space: pre`,
  );
  hint.role = "status";
  hint.textContent = HELP;
  cover.append(frame, hint);
  document.body.append(cover);

  let chain: Widget[] = [];
  let level = 0;
  const show = (wanted: number): void => {
    level = Math.max(0, Math.min(chain.length - 1, wanted));
    const widget = chain[level];
    const box = widget?.getContentElement().getDomElement()?.getBoundingClientRect();
    frame.style.display = box ? "" : "none";
    hint.textContent = widget ? `${titleOf(widget)}   ${HELP}` : HELP;
    for (const side of ["left", "top", "width", "height"] as const) {
      frame.style[side] = `${box?.[side] ?? 0}px`;
    }
  };
  const point = ({ clientX, clientY }: MouseEvent): void => {
    const chosen = level ? chain[level] : undefined;
    chain = widgetsAt(clientX, clientY, cover);
    // A choice made with the keys outlasts a move inside it.
    show(chosen ? chain.indexOf(chosen) : 0);
  };

  return new Promise((resolve) => {
    const listening = new AbortController();
    const finish = (widget: Widget | null): void => {
      listening.abort();
      cover.remove();
      resolve(widget);
    };
    const on = <Type extends keyof WindowEventMap>(
      type: Type,
      use?: (event: WindowEventMap[Type]) => void,
    ): void => {
      const take = (event: WindowEventMap[Type]): void => {
        event.stopImmediatePropagation();
        event.preventDefault();
        use?.(event);
      };
      addEventListener(type, take, { capture: true, signal: listening.signal });
    };
    for (const type of ["pointerdown", "pointerup", "mousedown", "mouseup"] as const) on(type);
    on("pointermove", point);
    on("click", (event) => {
      point(event);
      if (chain[level]) finish(chain[level]!);
    });
    on("keydown", ({ key }) => {
      if (key === "Escape") finish(null);
      else if (key === "Enter" && chain[level]) finish(chain[level]!);
      else if (key === "ArrowUp") show(level + 1);
      else if (key === "ArrowDown") show(level - 1);
    });
  });
}
