import type { RequestListener } from "node:http";

export const USERNAME = "designer";
export const PASSWORD = "sésame/ouvre@toi";

export const basicLogin = (username: string, password: string) =>
  `Basic ${Buffer.from(`${username}:${password}`).toString("base64")}`;

/** What answers the requests. It allows any origin, and demands a login. */
export interface Backend {
  handle: RequestListener;
  /** Only a server admin may create a database. */
  setAdmin(isAdmin: boolean): Promise<void>;
  setMaxDocumentSize(bytes: number): Promise<void>;
  /** The value of a `Cookie` header that logs in. */
  sessionCookie(): Promise<string>;
  stop(): Promise<void>;
}
