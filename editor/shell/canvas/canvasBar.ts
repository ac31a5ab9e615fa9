import { PSEUDO_LOCALE } from "../../checks/pseudo";
import { themeTitle } from "../commands/view";
import type { Editor } from "../editor";
import { divider, row, stretch } from "../widgets/controls";
import { describeAs } from "../widgets/dom";

export function createCanvasBar(editor: Editor): qx.ui.core.Widget {
  const { commands, preferences, link, zoom } = editor;
  const small = (id: string): qx.ui.form.Button =>
    commands.button(id, true).set({ padding: [4, 5] });
  const [viewport, theme, locale] = [
    small("view.viewport"),
    small("view.theme"),
    small("view.locale"),
  ];
  const percent = small("view.zoomReset").set({ icon: null, width: 46 });
  preferences.follow(({ viewportWidth: width, viewportHeight: height }) =>
    viewport.setLabel(width ? `${width} × ${height}` : "Fit"),
  );
  zoom.follow((value) => percent.setLabel(`${Math.round(value * 100)}%`));
  link.shown.follow(() => {
    const name = editor.stage?.locale() ?? "";
    theme.setLabel(themeTitle(editor.stage?.theme() ?? "Theme"));
    locale.setLabel(name === PSEUDO_LOCALE ? "Pseudo" : name);
  });
  const bar = row(
    2,
    ...["tool.select", "tool.tabOrder", "tool.buddies"].map(small),
    stretch(),
    theme,
    locale,
    viewport,
    small("view.background"),
    divider(),
    small("view.zoomOut"),
    percent,
    small("view.zoomIn"),
    small("canvas.zoomToFit"),
  );
  describeAs(bar, "Canvas", "toolbar");
  return bar.set({ height: 36, padding: [0, 8], decorator: "line-bottom", minWidth: 0 });
}
