import type { ProjectInfo } from "../../providers/project";
import type { Commands } from "../commands/commands";
import type { Session } from "../state/session";
import type { Store } from "../state/store";
import { iconSource } from "../theme/icons";
import { divider, label, row, setShown, setTip, stretch } from "../widgets/controls";
import { describeAs } from "../widgets/dom";
import { displayKeys } from "../commands/keys";

interface ToolbarNeeds {
  readonly session: Session;
  readonly commands: Commands;
  readonly project: Store<ProjectInfo | null>;
}

function createTitle(
  { session, commands }: ToolbarNeeds,
  trail: Store<readonly string[]>,
): qx.ui.core.Widget {
  const back = commands.button("reuse.back", true);
  const name = label("").set({ font: "bold", minWidth: 0, allowShrinkX: true });
  describeAs(name, "Open layout's name");
  const mark = label("● Unsaved", "note").set({ textColor: "warning" });
  trail.follow((names) => {
    setShown(back, names.length > 0);
    back.set({ label: names.at(-1) ?? null, enabled: true });
  });
  session.state.follow(({ origin }) => {
    const title = origin?.name ?? "Untitled";
    name.set({ value: title, textColor: origin ? "text" : "muted" });
    setShown(mark, session.isUnsaved);
    document.title = `${session.isUnsaved ? "● " : ""}${title} · qxlayout`;
  });
  return row(8, back, name, mark);
}

export function createToolbar(
  needs: ToolbarNeeds,
  trail: Store<readonly string[]>,
  storage: qx.ui.core.Widget,
): qx.ui.core.Widget {
  const { commands, project, session } = needs;
  const buttons = (...ids: string[]): qx.ui.form.Button[] => ids.map((id) => commands.button(id));
  commands.add({
    id: "view.application",
    title: "Open the application",
    icon: "external-link",
    enabled: () => !!project.value?.applicationUrl,
    run: () => open(`.${project.value!.applicationUrl}`, "qxlayout-application"),
  });

  const logo = new qx.ui.basic.Image(iconSource("panels-top-left", 18)).set({
    textColor: "accent-text",
    margin: [0, 6],
  });
  const [undo, redo] = buttons("edit.undo", "edit.redo");
  session.state.follow(({ history: { done, undone } }) => {
    setTip(undo!, `Undo ${done.at(-1)?.label ?? ""}`, displayKeys("Mod+Z"));
    setTip(redo!, `Redo ${undone.at(-1)?.label ?? ""}`, displayKeys("Mod+Shift+Z"));
  });
  const preview = commands.button("view.preview").set({ label: "Preview" });
  const save = commands
    .button("file.save")
    .set({ appearance: "primary", label: "Save", icon: null, marginLeft: 6 });

  const bar = row(
    2,
    logo,
    label("qxlayout").set({ font: "title", marginRight: 6 }),
    divider(),
    ...buttons(
      "file.new",
      "file.open",
      "file.saveAs",
      "file.rename",
      "file.delete",
      "import.class",
    ),
    divider(),
    undo!,
    redo!,
    stretch(),
    createTitle(needs, trail),
    stretch(),
    storage,
    ...buttons("view.commands", "view.look", "view.application"),
    divider(),
    preview,
    save,
  );
  describeAs(bar, "Main", "toolbar");
  return bar.set({ height: 44, padding: [0, 10], decorator: "line-bottom" });
}
