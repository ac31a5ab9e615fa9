/** Checks the shape of parsed JSON while keeping track of the place, for faults. */
import type { PathFault } from "./fault";
import { didYouMean } from "./didYouMean";

export type Parse<T> = (data: unknown) => T;
export type Rule = (text: string) => string | null;

const MAX_FAULTS = 50;

export function isRecord(data: unknown): data is Record<string, unknown> {
  return typeof data === "object" && data !== null && !Array.isArray(data);
}

/** After a fault, each method returns a stand-in, so that one pass finds the other faults too. */
export class JsonReader {
  readonly faults: PathFault[] = [];
  private readonly path: (string | number)[] = [];

  fault(message: string, atKey = false): void {
    if (this.faults.length < MAX_FAULTS) this.faults.push({ path: [...this.path], message, atKey });
  }

  expected(what: string): void {
    const key = this.path.at(-1);
    const subject = typeof key === "string" ? JSON.stringify(key) : "This";
    this.fault(`${subject} must be ${what}.`);
  }

  at<T>(step: string | number, data: unknown, parse: Parse<T>): T {
    this.path.push(step);
    const result = parse(data);
    this.path.pop();
    return result;
  }

  text(rule?: Rule): Parse<string> {
    return (data) => {
      if (typeof data !== "string") {
        this.expected("text");
        return "";
      }
      const fault = rule?.(data);
      if (fault) this.fault(fault);
      return data;
    };
  }

  readonly boolean: Parse<boolean> = (data) => {
    if (typeof data !== "boolean") this.expected("true or false");
    return data === true;
  };

  /** `false` is the same as leaving the key out. */
  readonly flag: Parse<true | undefined> = (data) => this.boolean(data) || undefined;

  readonly size: Parse<number> = (data) => {
    if (typeof data === "number" && Number.isFinite(data) && data >= 0) return data;
    this.expected("a number, 0 or more");
    return 0;
  };

  readonly number: Parse<number> = (data) => {
    if (Number.isFinite(data)) return data as number;
    this.expected("a number");
    return 0;
  };

  choice<T extends string>(...choices: [T, ...T[]]): Parse<T> {
    return (data) => {
      const found = choices.find((choice) => choice === data);
      if (!found) this.expected(`one of ${choices.join(", ")}`);
      return found ?? choices[0];
    };
  }

  /** An empty list is the same as leaving the key out. */
  list<T>(parse: Parse<T>): Parse<T[] | undefined> {
    return (data) => {
      if (!Array.isArray(data)) return void this.expected("a list");
      return data.length ? data.map((item, index) => this.at(index, item, parse)) : undefined;
    };
  }

  /** An object with free keys. An empty one is the same as leaving the key out. */
  map<T>(rule: Rule, parse: Parse<T | undefined>): Parse<Record<string, T> | undefined> {
    return (data) => {
      if (!isRecord(data)) return void this.expected("an object");
      let result: Record<string, T> | undefined;
      for (const name in data) {
        this.path.push(name);
        const fault = rule(name);
        const value = fault ? void this.fault(fault, true) : parse(data[name]);
        if (value !== undefined) (result ??= {})[name] = value;
        this.path.pop();
      }
      return result;
    };
  }

  /** An object with fixed keys. */
  record<T>(
    fields: { [Key in keyof T]-?: Parse<T[Key] | undefined> },
    ...required: (keyof T & string)[]
  ): Parse<T> {
    return (data) => {
      const result: Partial<T> = {};
      if (!isRecord(data)) {
        this.expected("an object");
        return result as T;
      }
      for (const name in data) {
        this.path.push(name);
        if (Object.hasOwn(fields, name)) {
          const value = fields[name as keyof T](data[name]);
          if (value !== undefined) result[name as keyof T] = value;
        } else if (this.faults.length < MAX_FAULTS) {
          const hint = didYouMean(name, Object.keys(fields));
          this.fault(`Unknown key ${JSON.stringify(name)}.${hint}`, true);
        }
        this.path.pop();
      }
      for (const name of required) {
        if (!(name in data)) this.fault(`The key "${name}" is missing.`);
      }
      return result as T;
    };
  }
}
