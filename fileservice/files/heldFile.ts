import { setTimeout } from "node:timers/promises";
import { errorCode } from "./errorCode";

/** How Windows refuses to replace or remove a file that another program has open. */
const HELD = ["EPERM", "EACCES", "EBUSY"];
/** About two seconds in all, which is less than it takes a lock to count as abandoned. */
const PAUSES_MS = [10, 20, 40, 80, 150, 300, 600, 800];

export class HeldFile extends Error {
  override readonly name = "HeldFile";

  constructor(path: string, cause: unknown) {
    super(
      `${path} cannot be changed (${errorCode(cause)}). Another program, such as a text editor or a virus scanner, may have it open.`,
      { cause },
    );
  }
}

/** Calls `change` at once, and again while another program holds `path`. Rejects with `HeldFile`. */
export async function retryWhileHeld<T>(
  path: string,
  change: (isRetry: boolean) => T | Promise<T>,
): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await change(attempt > 0);
    } catch (error) {
      if (!HELD.includes(errorCode(error) ?? "")) throw error;
      if (attempt === PAUSES_MS.length) throw new HeldFile(path, error);
      await setTimeout(PAUSES_MS[attempt]);
    }
  }
}
