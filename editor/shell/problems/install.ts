import type { Editor } from "../editor";
import type { Drawer } from "../panels/drawer";

export function installProblems(editor: Editor, drawer: Drawer): void {
  void [editor, drawer];
}
