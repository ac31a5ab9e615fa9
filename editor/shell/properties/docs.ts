import type { ClassDocs } from "../../providers/project";
import { ServiceError } from "../../providers/fileService";
import type { Editor } from "../editor";
import type { Property } from "./property";

const MAX_LENGTH = 420;
const known = new Map<string, Promise<ClassDocs | null>>();

/** The property's documentation, from the source of the class that declares it. */
export async function docOf(
  { service, project }: Editor,
  { name, doc }: Property,
): Promise<string> {
  if (typeof doc === "string") return doc;
  if (!doc.declaredIn) return "";
  const key = `${project.value?.stage.version} ${doc.declaredIn}`;
  if (!known.has(key)) {
    const request = service.docs(doc.declaredIn).catch((error: unknown) => {
      known.delete(key);
      // The editor says elsewhere that the service is away.
      if (error instanceof ServiceError && error.status === 0) return null;
      throw error;
    });
    known.set(key, request);
  }
  const text = (await known.get(key))?.[doc.as][name] ?? "";
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH).replace(/\s+\S*$/, "")}…` : text;
}
