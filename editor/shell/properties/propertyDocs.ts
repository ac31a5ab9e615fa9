import type { FileServiceProvider } from "../../providers/fileService";
import { ServiceError } from "../../providers/service/client";
import type { ClassDocs, ProjectInfo } from "../../providers/project";
import type { Store } from "../state/store";
import type { Property } from "./property";

const MAX_LENGTH = 420;

/** Gets a property's documentation from the source of the class that declares it. */
export class PropertyDocs {
  /** By the stage's version and the class. */
  private readonly requests = new Map<string, Promise<ClassDocs | null>>();

  constructor(
    private readonly service: FileServiceProvider,
    private readonly project: Store<ProjectInfo | null>,
  ) {}

  async textOf({ name, doc }: Property): Promise<string> {
    const { service, project, requests } = this;
    if (typeof doc === "string") return doc;
    if (!doc.declaredIn) return "";
    const key = `${project.value?.stage.version} ${doc.declaredIn}`;
    if (!requests.has(key)) {
      const request = service.docs(doc.declaredIn).catch((error: unknown) => {
        requests.delete(key);
        // The editor says elsewhere that the service is away.
        if (error instanceof ServiceError && error.status === 0) return null;
        throw error;
      });
      requests.set(key, request);
    }
    const text = (await requests.get(key))?.[doc.as][name] ?? "";
    return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH).replace(/\s+\S*$/, "")}…` : text;
  }
}
