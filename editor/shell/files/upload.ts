/** Layout files to and from the computer that the browser runs on. */
import { decodeText } from "../../document/decode";
import { formatFault, messageOf } from "../../document/fault";
import { MAX_BYTES } from "../../document/limits";
import { readLayout } from "../../document/read";
import { hasComments } from "../../document/syntax";
import { writeLayout } from "../../document/write";
import type { Editor } from "../editor";
import { openLayout } from "./files";
import type { Providers } from "../storage/providers";
import { deliver, type Parcel } from "../storage/transfer";

function chooseFiles(): Promise<File[]> {
  const input = document.createElement("input");
  Object.assign(input, { type: "file", multiple: true, accept: ".json,application/json" });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

async function addFile({ catalog, stage }: Editor, parcel: Parcel, file: File): Promise<void> {
  const { importBlueprint, isBlueprint } = await import("../../document/blueprint/import");
  const stem = file.name.replace(/\.json$/i, "");
  const name = stem.replace(/[^\w-]+/g, "_") || "_";
  if (parcel.layouts.has(name))
    throw new Error(`${file.name}: Another of these files is also named "${name}".`);
  // One byte more than the limit is enough for the refusal.
  const bytes = new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer());
  const text = decodeText(bytes, file.name);
  if (isBlueprint(text, file.name)) {
    const isKnown = stage ? (it: string) => !!catalog.info(it) : undefined;
    const { layout, notes } = importBlueprint(text, file.name, isKnown);
    parcel.layouts.set(name, layout);
    parcel.notes.push(`${file.name} is converted from Blueprint.`);
    parcel.notes.push(...notes.map((note) => formatFault(file.name, note)));
  } else {
    parcel.layouts.set(name, readLayout(text, file.name));
    if (hasComments(text)) parcel.notes.push(`${file.name} loses its comments.`);
  }
  if (name !== stem) parcel.notes.push(`${file.name} gets the name "${name}".`);
}

/** Stores each file under its name, and opens it if there is only one. */
export async function upload(editor: Editor, providers: Providers): Promise<void> {
  const { library, session } = editor;
  const files = await chooseFiles();
  if (!files.length) return;
  const parcel: Parcel = { layouts: new Map(), faults: [], notes: [] };
  for (const file of files) {
    await addFile(editor, parcel, file).catch((error) => parcel.faults.push(messageOf(error)));
  }
  const where = providers.kinds.get(library.providerId)!.title;
  const [name] = await deliver(parcel, library.provider, "Upload", where);
  if (name && files.length === 1 && name !== session.origin?.name) await openLayout(editor, name);
}

/** With its unsaved edits. */
export function download({ session }: Editor): void {
  const file = new Blob([writeLayout(session.layout)], { type: "application/json" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = `${session.origin?.name.split("/").at(-1) ?? "layout"}.json`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
