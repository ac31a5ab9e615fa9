import { withElement } from "./dom";

const LINE = 16;

/** Scrolls up and down by what the wheel says. qooxdoo's own takes one small step for any turn. */
export function scrollArea(content: qx.ui.core.Widget): qx.ui.container.Scroll {
  const area = new qx.ui.container.Scroll(content).set({ scrollbarX: "off" });
  const scroll = (event: WheelEvent): void => {
    if (event.ctrlKey) return;
    area.scrollByY(Math.round(event.deltaY * (event.deltaMode ? LINE : 1)));
    event.preventDefault();
  };
  area.addListener(
    "roll",
    (event) => event.getPointerType() === "wheel" && event.stopPropagation(),
    null,
    true,
  );
  withElement(area, (element) => element.addEventListener("wheel", scroll, { passive: false }));
  return area;
}
