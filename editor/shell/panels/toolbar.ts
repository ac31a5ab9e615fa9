import type { ProjectInfo } from "../../providers/project";
import type { Commands } from "../commands/commands";
import type { Session } from "../state/session";
import type { Store } from "../state/store";
import { divider, row, setTip, tool } from "../widgets/controls";
import { describeAs } from "../widgets/dom";
import { showMenu } from "../widgets/menu";
import { displayKeys } from "../commands/keys";

interface ToolbarNeeds {
  readonly session: Session;
  readonly commands: Commands;
  readonly project: Store<ProjectInfo | null>;
}

const MORE = [
  ["file.saveAs", "tabs.saveAll", "file.rename", "file.delete"],
  ["import.class"],
  ["tabs.close", "tabs.closeOthers"],
];

function createMoreButton(commands: Commands): qx.ui.core.Widget {
  const button = tool("ellipsis", "More for this layout", () =>
    showMenu(
      MORE.map((ids) => ids.map((id) => commands.entry(id))),
      button,
    ),
  );
  return button;
}

export function createToolbar(
  needs: ToolbarNeeds,
  tabStrip: qx.ui.core.Widget,
  storage: qx.ui.core.Widget,
): qx.ui.core.Widget {
  const { commands, project, session } = needs;
  const buttons = (...ids: string[]): qx.ui.form.Button[] => ids.map((id) => commands.button(id));
  commands.add({
    id: "view.application",
    title: "Open the application",
    icon: "external-link",
    withoutLayout: true,
    enabled: () => !!project.value?.applicationUrl,
    run: () => open(`.${project.value!.applicationUrl}`, "qxlayout-application"),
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
    ...buttons("tabs.start", "file.open"),
    createMoreButton(commands),
    divider(),
    undo!,
    redo!,
    divider(),
    [tabStrip, 1],
    storage,
    ...buttons("view.commands", "view.look", "view.application"),
    divider(),
    preview,
    save,
  );
  describeAs(bar, "Main", "toolbar");
  return bar.set({ height: 44, padding: [0, 10], decorator: "line-bottom" });
}
