/** The service's routes, each from the doc comment above its registration. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installation } from "../../fileservice/settings/installation";
import { code, table } from "./table";

const ROUTE = /(?:\/\*\* (.*) \*\/\s*)?app\.(get|put|post|patch|delete)(?:<.*>)?\(\s*"([^"]+)"/g;

export function routeSections(): Record<string, string> {
  const folder = join(installation.root, "fileservice", "service");
  const files = readdirSync(folder).filter((file) => !file.endsWith(".test.ts"));
  const routes = files.flatMap((file) =>
    [...readFileSync(join(folder, file), "utf8").matchAll(ROUTE)].flatMap((match) => {
      const [, about, method = "", pattern = ""] = match;
      const path = pattern.replace(/:(\w+)/, "<$1>").replace(/(?<=^\/api\/.*)\*$/, "<name>");
      // The others only serve the files of the pages.
      if (!about && path.startsWith("/api/")) {
        throw new Error(`${file}: the route ${path} needs a doc comment of one line.`);
      }
      return about ? { path, row: [code(`${method.toUpperCase()} ${path}`), about] } : [];
    }),
  );
  const rows = routes.sort((a, b) => a.path.localeCompare(b.path, "en")).map(({ row }) => row);
  return { routes: table(["Route", "Answer"], rows) };
}
