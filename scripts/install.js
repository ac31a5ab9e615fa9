// Installs the locked packages unless they are there. JavaScript, because nothing else can run yet.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import process from "node:process";

const read = (file) => JSON.parse(readFileSync(file, "utf8"));

const { packages } = read("package-lock.json");
const { dependencies, devDependencies } = packages[""];
const isInstalled = (name) => {
  const folder = `node_modules/${name}`;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && read(manifest).version === packages[folder].version;
};

// npm writes this file last, so an interrupted install does not count.
const isComplete = existsSync("node_modules/.package-lock.json");
if (!isComplete || !Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  process.stdout.write("Installing packages…\n");
  execSync("npm ci --include=dev --no-audit --no-fund --loglevel=error", { stdio: "inherit" });
}
