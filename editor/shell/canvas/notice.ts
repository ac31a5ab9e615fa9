/** One line above the canvas: what the current tool expects, or how the project's compile stands. */
import type { ProjectInfo } from "../../providers/project";
import type { StageLink } from "../state/stageLink";
import type { Store } from "../state/store";
import { paragraph, row, setParagraph, setShown, tool as toolButton } from "../widgets/controls";
import type { CanvasTool } from "./wiringTools";

interface NoticeNeeds {
  readonly project: Store<ProjectInfo | null>;
  readonly link: StageLink;
}

export function createNotice(
  { project, link }: NoticeNeeds,
  tool: Store<CanvasTool | null>,
): qx.ui.core.Widget {
  const text = paragraph("").set({ selectable: true, maxHeight: 120 });
  text.getContentElement().setAttribute("role", "status");
  // It can be hidden, since it covers the top of the layout for as long as the trouble lasts.
  const hide = toolButton("x", "Hide this message", () => link.trouble.set(null), true);
  const bar = row(8, [text, 1], hide).set({ padding: [7, 12], backgroundColor: "accent-soft" });

  const current = (): [message: string, isFault?: boolean] => {
    const status = project.value?.stage;
    if (status?.state === "failed") {
      const stays = status.version ? " The canvas shows the last version that did." : "";
      return [`The project does not compile.${stays}\n${status.message}`, true];
    }
    if (link.trouble.value && status?.state !== "compiling") return [link.trouble.value, true];
    if (link.preview.value)
      return [
        "Preview: the widgets respond as in the application, and nothing is saved. Esc ends it.",
      ];
    if (tool.value) return [`${tool.value.instruction} Press Esc when done.`];
    if (status?.state === "compiling") return [`Compiling the project… ${status.message}`];
    return [link.stage.value ? "" : "Loading the project's widgets…"];
  };
  const update = (): void => {
    const [message, isFault] = current();
    setParagraph(text, message);
    text.setTextColor(isFault ? "danger" : "accent-text");
    setShown(hide, message === link.trouble.value);
    setShown(bar, message !== "");
  };
  project.follow(update);
  tool.watch(update);
  link.preview.watch(update);
  link.stage.watch(update);
  link.trouble.watch(update);
  return bar;
}
