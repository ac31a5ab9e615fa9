import { PSEUDO_LOCALE } from "../../checks/pseudo";
import type { Commands } from "../commands/commands";
import { themeTitle } from "../commands/view";
import type { Preferences } from "../state/preferences";
import type { StageLink } from "../state/stageLink";
import type { Store } from "../state/store";
import { divider, row, stretch } from "../widgets/controls";
import { describeAs } from "../widgets/dom";

interface CanvasBarNeeds {
  readonly commands: Commands;
  readonly link: StageLink;
  readonly preferences: Store<Preferences>;
  readonly zoom: Store<number>;
}

export function createCanvasBar(needs: CanvasBarNeeds): qx.ui.core.Widget {
  const { commands, preferences, link, zoom } = needs;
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
    const name = link.stage.value?.locale() ?? "";
    theme.setLabel(themeTitle(link.stage.value?.theme() ?? "Theme"));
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
