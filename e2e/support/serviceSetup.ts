import { execFileSync } from "node:child_process";
import { installation } from "../../fileservice/settings/installation";
import { startService } from "./service";

/** Builds, and compiles the example's stage once, so that no worker has to. */
export default async function setUp() {
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], {
    cwd: installation.root,
    stdio: "inherit",
  });
  await (await startService()).dispose();
}
