import type { Editor } from "../editor";
import type { Drawer } from "../panels/drawer";

export function installCodeViews(editor: Editor, drawer: Drawer): void {
  void [editor, drawer];
}
