/** A Grid's cells, the headers of its rows and columns, and the dragging of spans. */
import * as grid from "../../document/grid";
import type { Axis } from "../../document/grid";
import type { LayoutNode } from "../../document/layout";
import { placeOf } from "../../document/tree";
import type { GridTracks, Rect, Stage } from "../../stage/api";
import type { Commands } from "../commands/commands";
import {
  editGrid,
  gridInFocus,
  trackMenu,
  type GridEditNeeds,
  type TrackNeeds,
} from "../commands/gridTracks";
import { trackPointer } from "../drag/trackPointer";
import { mapChildren, type Mark } from "../placing/arrangement";
import { rectOfCell, lineBefore, trackAt, tracksOf } from "../placing/grid";
import type { StageLink } from "../state/stageLink";
import type { Store } from "../state/store";
import type { WantedProperty } from "../state/wantedProperty";
import { element } from "../widgets/dom";
import { showMenu } from "../widgets/menu";
import { toast } from "../widgets/toast";
import type { Artboard } from "./artboard";
import { fitBefore } from "./labelRoom";
import { drawMarks } from "./marks";
import type { Handle } from "./resize";

interface SpanNeeds extends GridEditNeeds {
  readonly link: StageLink;
}

export interface GridOverlayNeeds extends TrackNeeds {
  readonly commands: Commands;
  readonly wantedProperty: Store<WantedProperty | null>;
}

const AXES = ["rows", "columns"] as const;
const MAX_HEADING = 56;
/** How far the headers reach from the Grid. */
const HEADER_DEPTH = 21;

function areaOf(tracks: GridTracks): Rect {
  return rectOfCell(tracks, {
    row: 0,
    column: 0,
    rowSpan: tracks.rows.length,
    colSpan: tracks.columns.length,
  });
}

function stripOf(area: Rect, axis: Axis, start: number, size: number): Rect {
  return axis === "rows"
    ? { ...area, top: start, height: size }
    : { ...area, left: start, width: size };
}

/** The indexes of the tracks that can be seen. */
function inView(board: Artboard, tracks: GridTracks, axis: Axis): number[] {
  const { left, top, width, height } = board.visible;
  const [from, end] = axis === "rows" ? [top, top + height] : [left, left + width];
  return tracks[axis].flatMap(({ start, size }, index) =>
    start + size >= from && start <= end ? index : [],
  );
}

export function cellMarks(board: Artboard, tracks: GridTracks): Mark[] {
  const area = areaOf(tracks);
  return AXES.flatMap((axis) =>
    inView(board, tracks, axis).map((index) => {
      const { start, size } = tracks[axis][index]!;
      return { kind: "cell" as const, ...stripOf(area, axis, start, size) };
    }),
  );
}

function pressHeader(
  needs: GridOverlayNeeds,
  board: Artboard,
  marks: HTMLElement,
  press: PointerEvent,
  at: { node: LayoutNode; tracks: GridTracks; axis: Axis; index: number },
): void {
  const { session, wantedProperty } = needs;
  const { node, tracks, axis, index } = at;
  const spans = tracks[axis];
  let line = index;
  trackPointer(press, {
    move(event) {
      const { x, y } = board.pointOf(event);
      const position = axis === "rows" ? y : x;
      line = spans.filter(({ start, size }) => start + size / 2 < position).length;
      drawMarks(board, marks, [
        { kind: "line", ...stripOf(areaOf(tracks), axis, lineBefore(spans, line), 0) },
      ]);
    },
    end: () => marks.replaceChildren(),
    drop: () =>
      editGrid(needs, node, `move ${grid.START[axis]}`, (it) =>
        grid.moveTrack(it, axis, index, line > index ? line - 1 : line),
      ),
    click(event) {
      const flex = node.layout?.[axis]?.[index]?.flex ? undefined : 1;
      const settings = [
        {
          title: flex ? "Take the spare room (flex)" : "Fit the content (no flex)",
          icon: axis === "rows" ? ("unfold-vertical" as const) : ("unfold-horizontal" as const),
          run: () =>
            editGrid(needs, node, "flex", (it) => grid.setTrack(it, axis, index, { flex })),
        },
        {
          title: "Size and alignment…",
          icon: "sliders-horizontal" as const,
          run() {
            session.select([node.key]);
            wantedProperty.set({ section: `${axis}.${index}`, property: "flex" });
          },
        },
      ];
      // Selected, the track's widgets can be duplicated, copied or changed together.
      const inTrack = (node.children ?? []).filter((it) => {
        const cell = grid.cellOf(it);
        return cell[grid.START[axis]] === index && cell[grid.SPAN[axis]] === 1;
      });
      if (inTrack.length) session.select(inTrack.map(({ key }) => key));
      const copying = inTrack.length ? [needs.commands.entry("edit.duplicate")] : [];
      // After qooxdoo has seen this click, which would close the menu again.
      setTimeout(() => showMenu([settings, copying, trackMenu(needs, node, axis, index)], event));
    },
  });
}

export function gridShapes(
  needs: GridOverlayNeeds,
  board: Artboard,
  stage: Stage,
  marks: HTMLElement,
): HTMLElement[] {
  const node = gridInFocus(needs);
  const box = node && stage.boxOf(node.key);
  if (!node || !box) return [];
  const tracks = tracksOf(stage, node, box.content);
  const area = areaOf(tracks);
  // Above a group box's legend or a window's caption, which would be covered otherwise.
  const top = area.top - box.bounds.top < MAX_HEADING ? box.bounds.top : area.top;
  const corner = { left: area.left, top, width: 0, height: 0 };
  const fitOf = (edge: Rect): string =>
    fitBefore(stage, node.key, edge, HEADER_DEPTH, board.zoom.value);
  const fits = { rows: fitOf({ ...area, width: 0 }), columns: fitOf({ ...area, top, height: 0 }) };
  const headers = AXES.flatMap((axis) =>
    inView(board, tracks, axis).map((index) => {
      const { start, size } = tracks[axis][index]!;
      const flex = node.layout?.[axis]?.[index]?.flex;
      const header = board.shape(
        `track ${axis} ${fits[axis]}${flex ? " flexes" : ""}`,
        stripOf(corner, axis, start, size),
        element("caption", flex && axis === "columns" ? `${index} · flex` : String(index)),
      );
      header.role = "button";
      header.ariaLabel = `${axis === "rows" ? "Row" : "Column"} ${index}`;
      header.title = `${header.ariaLabel}${flex ? `, flex ${flex}` : ""}. Click for actions, or drag to move it.`;
      header.addEventListener("pointerdown", (event) => {
        event.stopPropagation();
        pressHeader(needs, board, marks, event, { node, tracks, axis, index });
      });
      return header;
    }),
  );
  return [...cellMarks(board, tracks).map((mark) => board.shape("mark cell", mark)), ...headers];
}

export function resizeSpan(
  needs: SpanNeeds,
  board: Artboard,
  marks: HTMLElement,
  press: PointerEvent,
  handle: Handle,
): void {
  const { session, link } = needs;
  session.commitPendingEdit();
  const stage = link.stage.value!;
  const { node, parent } = placeOf(session.layout, session.selection[0]!);
  const tracks = tracksOf(stage, parent!, stage.boxOf(parent!.key)!.content);
  const axis = handle === "n" || handle === "s" ? "rows" : "columns";
  const from = grid.cellOf(node);
  const [first, last] = [
    from[grid.START[axis]],
    from[grid.START[axis]] + from[grid.SPAN[axis]] - 1,
  ];
  let to = from;
  const fits = (): boolean => grid.isFree(parent!, to, [node.key]);

  trackPointer(press, {
    move(event) {
      const { x, y } = board.pointOf(event);
      const at = Math.min(tracks[axis].length - 1, trackAt(tracks[axis], axis === "rows" ? y : x));
      const [start, end] =
        handle === "e" || handle === "s"
          ? [first, Math.max(first, at)]
          : [Math.min(at, last), last];
      to = { ...from, [grid.START[axis]]: start, [grid.SPAN[axis]]: end - start + 1 };
      drawMarks(board, marks, [{ kind: fits() ? "area" : "refused", ...rectOfCell(tracks, to) }]);
    },
    end: () => marks.replaceChildren(),
    drop() {
      if (!fits()) return void toast("warning", "That span would cover another widget.");
      const spanned = (child: LayoutNode): LayoutNode =>
        child === node ? grid.withCell(child, to) : child;
      editGrid(needs, parent!, "span", (it) => grid.tidyTracks(mapChildren(it, spanned)));
    },
  });
}
