/**
 * The provider that someone chose in this browser. Only what differs from the project's settings is
 * kept, so that a later change to those still reaches everyone else.
 */
import { isRecord } from "../../document/jsonReader";
import type { EditorSettings } from "../../providers/project";
import { FILES } from "../state/library";
import { toast } from "../widgets/toast";

export interface CouchChoice {
  readonly url: string;
  readonly branch: string;
  readonly username: string;
  readonly password: string;
  /** Otherwise the password lasts as long as the tab. */
  readonly keepsPassword: boolean;
}

export const lacksPassword = ({ username, password }: CouchChoice): boolean =>
  !!username && !password;

type Entries = Readonly<Record<string, string | undefined>>;
type Area = "localStorage" | "sessionStorage";

function read(area: Area, key: string): Entries {
  try {
    const data: unknown = JSON.parse(window[area].getItem(key) ?? "{}");
    const entries = Object.entries(isRecord(data) ? data : {});
    return Object.fromEntries(
      entries.filter((it): it is [string, string] => typeof it[1] === "string"),
    );
  } catch {
    // A blocked store has nothing in it. The first write reports the block.
    return {};
  }
}

function write(area: Area, key: string, entries: Entries): void {
  try {
    window[area].setItem(key, JSON.stringify(entries));
  } catch {
    toast("error", "The browser will not remember this choice: its storage is full or blocked.");
  }
}

export class ProviderChoice {
  private readonly defaults: Required<Omit<EditorSettings, "extension">>;

  constructor(
    private readonly scope: string,
    { provider = FILES, couchdb = "", branch = "main" }: EditorSettings,
  ) {
    this.defaults = { provider, couchdb, branch };
  }

  get provider(): string {
    return this.chosen.provider ?? this.defaults.provider;
  }

  get couch(): CouchChoice {
    const { couchdb: url = this.defaults.couchdb, branch = this.defaults.branch } = this.chosen;
    const kept = read("localStorage", this.loginKey(url));
    const { username = "", password = "" } = {
      ...read("sessionStorage", this.loginKey(url)),
      ...kept,
    };
    return { url, branch, username, password, keepsPassword: kept.password !== undefined };
  }

  rememberProvider(provider: string): void {
    this.remember({ provider });
  }

  rememberCouch({ url, branch, username, password, keepsPassword }: CouchChoice): void {
    this.remember({ couchdb: url, branch });
    write(
      "localStorage",
      this.loginKey(url),
      keepsPassword ? { username, password } : { username },
    );
    write("sessionStorage", this.loginKey(url), keepsPassword ? {} : { password });
  }

  /** So that no other tab tries it again. One that was entered since then stays. */
  forgetPassword({ url, username, password }: CouchChoice): void {
    for (const area of ["localStorage", "sessionStorage"] as const) {
      if (read(area, this.loginKey(url)).password === password)
        write(area, this.loginKey(url), area === "localStorage" ? { username } : {});
    }
  }

  /** Credentials go only to the database that they were given for. */
  private loginKey(url: string): string {
    return `${this.scope}:login:${url}`;
  }

  private get chosen(): Entries {
    return read("localStorage", `${this.scope}:choice`);
  }

  private remember(changes: Entries): void {
    const defaults: Entries = this.defaults;
    const entries = Object.entries({ ...this.chosen, ...changes });
    const own = entries.filter(([key, value]) => value !== defaults[key]);
    write("localStorage", `${this.scope}:choice`, Object.fromEntries(own));
  }
}
