import { writeLayout } from "../../document/write";
import type { Session } from "../state/session";

/** Has the browser download the open layout, with its unsaved edits. */
export function download(session: Session): void {
  const file = new Blob([writeLayout(session.layout)], { type: "application/json" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = `${session.origin?.name.split("/").at(-1) ?? "layout"}.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
