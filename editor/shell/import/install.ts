import type { Editor } from "../editor";

export function installImport(editor: Editor): void {
  void editor;
}
