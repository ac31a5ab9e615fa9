/** Commands for the way in which the layout is shown. None of them changes it. */
import { PSEUDO_LOCALE } from "../../checks/pseudo";
import { shortName } from "../../document/names";
import type { ProjectInfo } from "../../providers/project";
import type { Preferences } from "../state/preferences";
import type { StageLink } from "../state/stageLink";
import type { Store } from "../state/store";
import type { Tool } from "../state/tool";
import type { Icon } from "../theme/icons";
import { pick, type Choice } from "../widgets/picker";
import type { Command, Commands } from "./commands";
import { displayKeys } from "./keys";

interface ViewNeeds {
  readonly commands: Commands;
  readonly link: StageLink;
  readonly project: Store<ProjectInfo | null>;
  readonly preferences: Store<Preferences>;
  readonly look: Store<"light" | "dark">;
  readonly tool: Store<Tool>;
  readonly zoom: Store<number>;
}

const ZOOMS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4];

const VIEWPORTS: readonly (readonly [string, Icon, number, number])[] = [
  ["Fit the pane", "maximize", 0, 0],
  ["Phone", "smartphone", 390, 844],
  ["Dialog", "app-window", 480, 360],
  ["Tablet", "tablet", 820, 1180],
  ["Laptop", "laptop", 1280, 720],
  ["Desktop", "monitor", 1920, 1080],
];

export function stepZoom(zoom: Store<number>, direction: number): void {
  const next =
    direction > 0 ? ZOOMS.find((it) => it > zoom.value) : ZOOMS.findLast((it) => it < zoom.value);
  zoom.set(next ?? zoom.value);
}

export function themeTitle(name: string): string {
  return name.startsWith("qx.") || !name.endsWith(".Theme") ? shortName(name) : name.split(".")[0]!;
}

export function viewCommands(needs: ViewNeeds): Command[] {
  const { preferences, link, tool, commands, zoom, project, look } = needs;
  const hasStage = (): boolean => link.stage.value !== null;
  const toolCommand = (name: Tool, title: string, icon: Icon, key: string): Command => ({
    id: `tool.${name}`,
    title,
    icon,
    keys: [key],
    checked: () => tool.value === name && !link.preview.value,
    run() {
      link.preview.set(false);
      tool.set(tool.value === name ? "select" : name);
    },
  });

  return [
    {
      id: "view.commands",
      title: "Commands",
      icon: "command",
      withoutLayout: true,
      keys: ["Mod+K"],
      whileTyping: true,
      unlisted: true,
      async run() {
        const choices = commands.all
          .filter(({ unlisted, enabled }) => !unlisted && enabled?.() !== false)
          .map(({ id, title, detail, icon, keys }) => ({
            value: id,
            label: title,
            detail,
            icon,
            aside: displayKeys(keys?.[0]),
          }));
        const id = await pick({ name: "Commands", placeholder: "Type a command", choices });
        if (id) commands.run(id);
      },
    },
    {
      id: "view.leaveTool",
      title: "Back to selecting",
      icon: "mouse-pointer-2",
      keys: ["Escape"],
      unlisted: true,
      enabled: () => tool.value !== "select" || link.preview.value,
      run: () => commands.run("tool.select"),
    },
    toolCommand("select", "Select", "mouse-pointer-2", "V"),
    toolCommand("tabOrder", "Set the tab order", "list-ordered", "T"),
    toolCommand("buddies", "Set label buddies", "link", "B"),
    {
      id: "view.preview",
      title: "Preview",
      icon: "play",
      keys: ["P"],
      enabled: hasStage,
      checked: () => link.preview.value,
      run() {
        tool.set("select");
        link.preview.set(!link.preview.value);
      },
    },
    {
      id: "view.zoomIn",
      title: "Zoom in",
      icon: "zoom-in",
      keys: ["+", "=", "Mod++", "Mod+="],
      run: () => stepZoom(zoom, 1),
    },
    {
      id: "view.zoomOut",
      title: "Zoom out",
      icon: "zoom-out",
      keys: ["-", "Mod+-"],
      run: () => stepZoom(zoom, -1),
    },
    {
      id: "view.zoomReset",
      title: "Zoom to 100%",
      icon: "search",
      keys: ["0", "Mod+0"],
      run: () => zoom.set(1),
    },
    {
      id: "view.viewport",
      title: "Viewport size…",
      icon: "monitor-smartphone",
      async run(anchor) {
        const choice = (
          label: string,
          icon: Icon,
          width: number,
          height: number,
        ): Choice<[number, number]> => ({
          value: [width, height],
          label,
          icon,
          aside: width ? `${width} × ${height}` : "",
          isCurrent:
            width === preferences.value.viewportWidth &&
            height === preferences.value.viewportHeight,
        });
        const size = await pick({
          name: "Viewport size",
          placeholder: "Pick one, or type 800 x 600",
          anchor,
          choices: VIEWPORTS.map((preset) => choice(...preset)),
          fromQuery(query) {
            const [, width, height] = /^([1-9]\d{1,3})\D+([1-9]\d{1,3})$/.exec(query) ?? [];
            return width ? choice("Free size", "scaling", Number(width), Number(height)) : null;
          },
        });
        if (!size) return;
        preferences.update({ viewportWidth: size[0], viewportHeight: size[1] });
        commands.run("canvas.zoomToFit");
      },
    },
    {
      id: "view.background",
      title: "Canvas background…",
      icon: "paint-bucket",
      async run(anchor) {
        const choice = (label: string, value: string): Choice<string> => ({
          value,
          label,
          swatch: { background: value },
          isCurrent: value === preferences.value.background,
        });
        const background = await pick({
          name: "Canvas background",
          placeholder: "Pick one, or type a colour",
          anchor,
          choices: [
            choice("The theme's own", ""),
            choice("White", "#ffffff"),
            choice("Light grey", "#e5e7eb"),
            choice("Dark grey", "#374151"),
            choice("Black", "#000000"),
          ],
          fromQuery: (query) =>
            qx.util.ColorUtil.isCssString(query) ? choice(query, query) : null,
        });
        if (background !== undefined) preferences.update({ background });
      },
    },
    {
      id: "view.theme",
      title: "Canvas theme…",
      icon: "swatch-book",
      withoutLayout: true,
      enabled: hasStage,
      async run(anchor) {
        const stage = link.stage.value!;
        const choices = stage.themes().map((name) => ({
          value: name,
          label: themeTitle(name),
          detail: name,
          isCurrent: name === stage.theme(),
        }));
        const theme = await pick({ name: "Canvas theme", anchor, choices });
        if (theme) preferences.update({ theme });
      },
    },
    {
      id: "view.locale",
      title: "Canvas locale…",
      icon: "languages",
      withoutLayout: true,
      enabled: hasStage,
      async run(anchor) {
        const names = new Intl.DisplayNames("en", { type: "language" });
        const choices = [...(project.value?.locales ?? ["en"]), PSEUDO_LOCALE].map((locale) => ({
          value: locale,
          label:
            locale === PSEUDO_LOCALE
              ? "Pseudo-locale"
              : (names.of(locale.replace(/_/g, "-")) ?? locale),
          detail: locale === PSEUDO_LOCALE ? "longer texts" : locale,
          isCurrent: locale === link.stage.value!.locale(),
        }));
        const locale = await pick({ name: "Canvas locale", anchor, choices });
        if (locale) preferences.update({ locale });
      },
    },
    {
      id: "view.look",
      title: "Switch light and dark",
      icon: "sun-moon",
      withoutLayout: true,
      run: () => preferences.update({ look: look.value === "dark" ? "light" : "dark" }),
    },
  ];
}
