/** Keeps a Grid's headers and a container's name tag off the widgets next to them. */
import type { NodeKey } from "../../document/layout";
import type { Rect, Stage } from "../../stage/api";
import "./labelRoom.css";

/** As the style sheet draws them: whole, as a slim bar beside the edge, or as one just inside it. */
export type Fit = "whole" | "slim" | "slim inside";

/** In the screen's pixels, like the depth of a label. */
const SLIM = 7;

/**
 * How a label fits before `edge`, a line along the left or the top of the node. The whole label
 * reaches `depth` from that line.
 */
export function fitBefore(
  stage: Stage,
  key: NodeKey,
  edge: Rect,
  depth: number,
  zoom: number,
): Fit {
  const isFree = (pixels: number): boolean => {
    const size = pixels / zoom;
    const area = edge.width
      ? { ...edge, top: edge.top - size, height: size }
      : { ...edge, left: edge.left - size, width: size };
    // What reaches over the edge lies behind the node or on it, and is no neighbour.
    return stage
      .neighboursIn(key, area)
      .every((it) =>
        edge.width ? it.top + it.height > edge.top + 1 : it.left + it.width > edge.left + 1,
      );
  };
  if (isFree(depth)) return "whole";
  return isFree(SLIM) ? "slim" : "slim inside";
}
