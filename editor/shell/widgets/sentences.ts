import { column, label } from "./controls";
import "./sentences.css";

const MOST = 200;

/** A list that wraps, and scrolls once it is taller than `maxHeight`. Its texts stay text. */
export function sentences(texts: readonly string[], maxHeight = 200): qx.ui.basic.Label {
  const more = texts.length > MOST ? [`… and ${texts.length - MOST} more.`] : [];
  const items = [...texts.slice(0, MOST), ...more].map(
    (text) => `<li>${qx.bom.String.escape(text)}</li>`,
  );
  const list = new qx.ui.basic.Label(`<ul class="sentences">${items.join("")}</ul>`);
  list.getContentElement().setStyles({ overflowY: "auto", scrollbarWidth: "thin" });
  return list.set({ rich: true, selectable: true, allowGrowX: true, minWidth: 0, maxHeight });
}

export function headed(heading: string, content: qx.ui.core.Widget): qx.ui.core.Widget {
  const group = column(6, label(heading, "heading"), content);
  group.getContentElement().setAttributes({ role: "group", "aria-label": heading });
  return group.set({ padding: 10, decorator: "rounded", backgroundColor: "field" });
}
