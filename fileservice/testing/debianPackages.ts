/** Programs that tests take from Debian's packages. */
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { installation } from "../settings/installation";

/** Debian and its relatives. */
export const HAS_APT = fs.existsSync("/usr/bin/apt-get");

/** Unpacks the packages and does not install them, which would need root and might start a server. */
function unpack(packages: string[], folder: string) {
  fs.mkdirSync(join(folder, ".."), { recursive: true });
  const cwd = fs.mkdtempSync(`${folder}-`);
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });
  const download = () => {
    const plan = run("apt-get", "install", "-s", "--no-install-recommends", ...packages);
    run("apt-get", "download", ...plan.match(/(?<=^Inst )\S+/gm));
  };
  try {
    try {
      download();
    } catch {
      // The lists of packages are missing or out of date.
      const { status, stderr } = spawnSync("apt-get", ["update"], { encoding: "utf8" });
      if (status !== 0) throw new Error(`Run "sudo apt-get update" first.\n${stderr}`);
      download();
    }
    for (const file of fs.readdirSync(cwd)) run("dpkg-deb", "--extract", file, "root");
    // Another worker may have been quicker.
    if (!fs.existsSync(folder)) fs.renameSync(join(cwd, "root"), folder);
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

/**
 * `packages` gives a file of each, such as `usr/sbin/nginx`. If the system lacks one, they are
 * unpacked in `.qxlayout/<name>`. `find` locates any file of theirs, and `env` lets them run.
 */
export function providePackages(name: string, packages: Record<string, string>) {
  const folder = join(installation.root, ".qxlayout", name);
  const find = (path: string) => [join(folder, path), join("/", path)].find(fs.existsSync);
  if (!Object.values(packages).every(find)) unpack(Object.keys(packages), folder);
  const libraries = ["usr/lib", "lib"]
    .map((it) => join(folder, it))
    .filter(fs.existsSync)
    .flatMap((home) => fs.readdirSync(home).map((it) => join(home, it)))
    // PulseAudio keeps a library in a folder of its own, and names that by its installed path.
    .flatMap((it) => [it, join(it, "pulseaudio")].filter(fs.existsSync));
  return { folder, find, env: { ...process.env, LD_LIBRARY_PATH: libraries.join(":") } };
}
