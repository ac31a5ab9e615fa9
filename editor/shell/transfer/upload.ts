/** Stores layout and Blueprint files from the computer that the browser runs on. */
import { decodeText } from "../../document/decode";
import { formatFault, messageOf } from "../../document/fault";
import { MAX_BYTES } from "../../document/limits";
import { readLayout } from "../../document/read";
import { hasComments } from "../../document/syntax";
import type { Catalog } from "../catalog/catalog";
import type { LayoutOpener } from "../files/layoutOpener";
import type { Library } from "../state/library";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import type { Providers } from "../storage/providers";
import { storeBatch, type Batch } from "./storeBatch";

export interface UploadNeeds {
  readonly session: Session;
  readonly library: Library;
  readonly catalog: Catalog;
  readonly link: StageLink;
  readonly opener: LayoutOpener;
}

function chooseFiles(): Promise<File[]> {
  const input = document.createElement("input");
  Object.assign(input, { type: "file", multiple: true, accept: ".json,application/json" });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

async function addFile({ catalog, link }: UploadNeeds, batch: Batch, file: File): Promise<void> {
  const stage = link.stage.value;
  const { importBlueprint, isBlueprint } = await import("../../document/blueprint/import");
  const stem = file.name.replace(/\.json$/i, "");
  const name = stem.replace(/[^\w-]+/g, "_") || "_";
  if (batch.layouts.has(name))
    throw new Error(`${file.name}: Another of these files is also named "${name}".`);
  // One byte more than the limit is enough for the refusal.
  const bytes = new Uint8Array(await file.slice(0, MAX_BYTES + 1).arrayBuffer());
  const text = decodeText(bytes, file.name);
  if (isBlueprint(text, file.name)) {
    const isKnown = stage ? (it: string) => !!catalog.info(it) : undefined;
    const { layout, notes } = importBlueprint(text, file.name, isKnown);
    batch.layouts.set(name, layout);
    batch.notes.push(`${file.name} is converted from Blueprint.`);
    batch.notes.push(...notes.map((note) => formatFault(file.name, note)));
  } else {
    batch.layouts.set(name, readLayout(text, file.name));
    if (hasComments(text)) batch.notes.push(`${file.name} loses its comments.`);
  }
  if (name !== stem) batch.notes.push(`${file.name} gets the name "${name}".`);
}

/** Stores each file under its name, and opens it if there is only one. */
export async function upload(needs: UploadNeeds, providers: Providers): Promise<void> {
  const { library, session, opener } = needs;
  const files = await chooseFiles();
  if (!files.length) return;
  const batch: Batch = { layouts: new Map(), faults: [], notes: [] };
  for (const file of files) {
    await addFile(needs, batch, file).catch((error) => batch.faults.push(messageOf(error)));
  }
  const where = providers.kinds.get(library.providerId)!.title;
  const [name] = await storeBatch(batch, library.provider, "Upload", where);
  if (name && files.length === 1 && name !== session.origin?.name) await opener.open(name);
}
