/** The notices of the npm packages whose files went into a bundle. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { licenceTextsIn, standardLicence, type Notice } from "./notice";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly dependencies?: Readonly<Record<string, string>>;
}

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;

function manifestIn(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

function noticeOf(folder: string): Notice {
  const { name, version } = manifestIn(folder);
  return { title: `${name} ${version}`, texts: licenceTextsIn(folder) };
}

/** Where Node would find a package from `folder`. */
export function dependencyFolder(folder: string, name: string): string {
  const candidate = join(folder, "node_modules", name);
  if (existsSync(candidate)) return candidate;
  if (dirname(folder) === folder) throw new Error(`The package ${name} is not installed.`);
  return dependencyFolder(dirname(folder), name);
}

/** Monaco's files hold copies of its dependencies, of other packages and of an icon font. */
function embeddedInMonaco(folder: string, files: readonly string[]): Notice[] {
  const { dependencies = {} } = manifestIn(folder);
  const notices = Object.keys(dependencies).map((name) => noticeOf(dependencyFolder(folder, name)));

  const copied = files.filter((file) => /[\\/]esm[\\/]external[\\/]/.test(file));
  const names = copied.map((file) => /external.((@[^\\/]+.)?[^\\/]+)/.exec(file)![1]!);
  const copyrights = copied.flatMap(
    (file) => readFileSync(file, "utf8").match(/Copyright \(c\).*/g) ?? [],
  );
  notices.push({
    title: "Packages copied into monaco-editor",
    texts: [
      [...new Set(names.map((name) => name.replace("\\", "/")))].join("\n"),
      [...new Set(copyrights)].join("\n"),
      "They are under the MIT licence, as given for monaco-editor.",
    ],
  });
  if (files.some((file) => file.endsWith("codicon.ttf"))) {
    const credit = "By Microsoft and contributors: https://github.com/microsoft/vscode-codicons";
    notices.push({
      title: "Codicons, the icon font in monaco-editor",
      texts: [credit, standardLicence("CC-BY-4.0")],
    });
  }
  return notices;
}

/** `inputs` are absolute paths. Those outside `node_modules` are our own. */
export function packageNotices(inputs: readonly string[]): Notice[] {
  const files = [...new Set(inputs)].sort();
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const notices = [...folders].flatMap((folder) => {
    if (manifestIn(folder).name !== "monaco-editor") return noticeOf(folder);
    const own = files.filter((file) => file.startsWith(folder));
    return [noticeOf(folder), ...embeddedInMonaco(folder, own)];
  });
  return [...new Map(notices.map((it) => [it.title, it])).values()];
}
