/** What each class's constructor takes. Only the file service has the doc comments that say so. */
import type { FileServiceProvider } from "../../providers/fileService";
import type { ConstructorDocs } from "../../providers/project";
import { ServiceError } from "../../providers/service/client";
import type { Stage } from "../../stage/api";
import { Store } from "../state/store";

export class Constructors {
  /** Counts up whenever `of` has learned something. */
  readonly learned = new Store(0);
  /** Kept across a compile, so that a field does not vanish until the new answer is in. */
  private readonly known = new Map<string, ConstructorDocs>();
  private readonly requests = new Map<string, Promise<ConstructorDocs | undefined>>();

  constructor(
    private readonly service: Pick<FileServiceProvider, "docs">,
    stage: Store<Stage | null>,
    private readonly report: (error: unknown) => void,
  ) {
    stage.watch(() => this.requests.clear());
  }

  /** What is known now. The first call asks the service. */
  of(className: string): ConstructorDocs | undefined {
    void this.load(className);
    return this.known.get(className);
  }

  /** Undefined for an unknown class, and while the service is away. Never rejects. */
  load(className: string): Promise<ConstructorDocs | undefined> {
    if (!this.requests.has(className)) this.requests.set(className, this.request(className));
    return this.requests.get(className)!;
  }

  private async request(className: string): Promise<ConstructorDocs | undefined> {
    try {
      const docs = (await this.service.docs(className))?.construct;
      if (docs) {
        this.known.set(className, docs);
        this.learned.set(this.learned.value + 1);
      }
    } catch (error) {
      // The editor says elsewhere that the service is away.
      if (error instanceof ServiceError && error.status === 0) this.requests.delete(className);
      else this.report(error);
    }
    return this.known.get(className);
  }
}
