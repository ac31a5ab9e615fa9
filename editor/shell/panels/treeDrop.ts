/** The upper and lower part of a row mean beside it, and the middle means inside it. */
import { childIndex } from "../../document/tree";
import type { Catalog } from "../catalog/catalog";
import type { DropZone } from "../drag/dragNodes";
import { scrollToward } from "../drag/trackPointer";
import { isContainer, openingIn } from "../placing/opening";
import type { Session } from "../state/session";
import { element } from "../widgets/dom";
import { INDENT, ROW_HEIGHT, type RowList } from "../widgets/rowList";
import type { TreeRow } from "./treeRows";

export function treeDropZone(catalog: Catalog, session: Session, list: RowList<TreeRow>): DropZone {
  const marker = element("mark");
  const mark = (kind: string, row: number, depth: number): void => {
    marker.className = `mark ${kind}`;
    const height = kind === "line" ? 0 : ROW_HEIGHT;
    marker.style.cssText = `top:${row * ROW_HEIGHT}px;left:${kind === "line" ? 16 + depth * INDENT : 0}px;right:0;height:${height}px`;
    if (!marker.isConnected) list.sheet.append(marker);
  };

  return {
    element: list.scroller,
    over({ nodes, cargo }, event) {
      const position = list.positionAt(event.clientY);
      const isBelowAll = position >= list.items.length;
      const index = isBelowAll ? 0 : Math.max(0, Math.floor(position));
      const row = list.items[index]!;
      const part = position - index;
      const onto =
        !isBelowAll && !row.control && part > 0.25 && part < 0.75 && cargo?.onto(row.node);
      if (onto) {
        mark("area", index, 0);
        return onto;
      }
      const own = row.control ? null : childIndex(row);
      const inside = openingIn(catalog, session.layout, row.node, nodes);
      const isDragged = nodes.some(({ key }) => key === row.node.key);
      const hasMiddle = inside.kind !== "refused" || isContainer(catalog, row.node) || isDragged;

      if (own === null || (hasMiddle && part > 0.25 && part < 0.75)) {
        mark(inside.kind === "refused" ? "refused" : "area", index, 0);
        return inside.kind === "refused" ? inside : { opening: inside };
      }
      const isAfter = part >= 0.5;
      // The line under an open container is above its first child.
      const isFirstChild =
        isAfter && row.expanded && inside.kind === "children" && inside.parent === row.node;
      const opening = isFirstChild
        ? inside
        : openingIn(catalog, session.layout, row.parent!, nodes);
      if (opening.kind === "refused") {
        mark("refused", index, 0);
        return opening;
      }
      mark("line", index + Number(isAfter), row.depth + Number(!!isFirstChild));
      return { opening, index: isFirstChild ? 0 : own + Number(isAfter) };
    },
    scroll: (event) => scrollToward(list.scroller, event),
    leave: () => marker.remove(),
  };
}
