import type { Editor } from "../editor";

export async function installExtensions(editor: Editor): Promise<void> {
  void editor;
}
