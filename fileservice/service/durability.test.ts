import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, utimesSync, watch } from "node:fs";
import { expect, test } from "vitest";
import { installation } from "../settings/installation";
import { serve, workspace } from "../testing/served";
import { labelLayout } from "../testing/workspace";

const one = labelLayout("one");

test("of simultaneous saves from one revision exactly one wins, across services too", async () => {
  const folder = workspace();
  const services = await Promise.all([serve(folder), serve(folder)]);
  for (let round = 0; round < 10; round++) {
    const etag = await services[0].etag("a");
    const texts = Array.from({ length: 8 }, (_, index) => labelLayout(`${round} ${index}`));
    const answers = await Promise.all(
      texts.map((text, index) => services[index % 2]!.put("a", text, etag)),
    );
    const winners = texts.filter((_, index) => answers[index]!.ok);
    expect(winners).toEqual([folder.read("layouts/a.json")]);
    expect(answers.filter(({ status }) => status === 412 || status === 428)).toHaveLength(7);
  }
  expect(folder.list("layouts")).toEqual(["a.json"]);
});

test("a service that is killed while it writes leaves the file whole", async () => {
  const texts = ["a", "b", "c"].map((letter) => labelLayout(letter.repeat(8_000_000)));
  const folder = workspace({ "layouts/a.json": texts[0]! });
  for (const text of texts.slice(1)) {
    const before = folder.read("layouts/a.json");
    const service = await serve(folder);
    const etag = await service.etag("a");
    // The first bytes that reach the folder, in whichever file, set off the kill.
    const killed = new Promise((resolve) => {
      const watcher = watch(folder.path("layouts"), (event) => {
        if (event !== "change") return;
        watcher.close();
        resolve(service.stop("SIGKILL"));
      });
    });
    await Promise.allSettled([service.put("a", text, etag), killed]);
    const after = readFileSync(folder.path("layouts/a.json"), "utf8");
    expect(after === before || after === text).toBe(true);
    // Ages the lock that the kill left, so that the next save need not wait for it to expire.
    for (const file of folder.list("layouts").filter((name) => name !== "a.json")) {
      utimesSync(folder.path(`layouts/${file}`), 0, 0);
    }
  }
  const service = await serve(folder);
  expect(await service.names()).toEqual(["a"]);
  expect((await service.put("a", one, await service.etag("a"))).status).toBe(200);
  expect(folder.list("layouts")).toEqual(["a.json"]);
});

test.skipIf(process.platform === "win32")("a write that finds no room is reported", async () => {
  const folder = workspace({ "layouts/a.json": one });
  const limited = ["sh", "-c", 'ulimit -f 64; exec "$@"', "sh", process.execPath, installation.cli];
  const service = await serve(folder, { command: limited });
  const etag = await service.etag("a");
  const response = await service.put("a", labelLayout("x".repeat(200_000)), etag);
  expect(response.status).toBe(507);
  expect((await response.json()).message).toContain("larger than the system allows");
  expect([folder.list("layouts"), folder.read("layouts/a.json")]).toEqual([["a.json"], one]);
  expect((await service.put("a", labelLayout("small"), etag)).status).toBe(200);
});

test.skipIf(process.platform === "win32")("a read-only folder or file is reported", async () => {
  // Permissions do not bind root, so the service becomes an ordinary user once it has started.
  const folder = workspace({
    "layouts/shut/a.json": one,
    "layouts/locked.json": one,
    "ordinary.cjs": `const { log } = console;
      console.log = (text) => { if (process.getuid() === 0) process.setuid(65534); log(text); };`,
  });
  const modes = { ".": 0o777, layouts: 0o777, "layouts/shut": 0o555, "layouts/locked.json": 0o444 };
  for (const [path, mode] of Object.entries(modes)) chmodSync(folder.path(path), mode);
  const command = [process.execPath, "--require", folder.path("ordinary.cjs"), installation.cli];
  const service = await serve(folder, { command });
  for (const name of ["shut/a", "locked"]) {
    const etag = await service.etag(name);
    const answers = [
      await service.put(name, labelLayout("two"), etag),
      await service.delete(name, etag),
    ];
    for (const answer of answers) {
      expect(answer.status).toBe(403);
      expect((await answer.json()).message).toContain("read-only");
    }
    expect(folder.read(`layouts/${name}.json`)).toBe(one);
  }
  chmodSync(folder.path("layouts/shut"), 0o755);
});

test.skipIf(process.platform === "win32")("a start that fails halfway ends the process", () => {
  // As above; the service listens for signals just before it starts to watch the folder.
  const folder = workspace({
    "layouts/shut/a.json": one,
    "ordinary.cjs": `process.on("newListener", (name) => {
      if (name === "SIGTERM" && process.getuid() === 0) process.setuid(65534);
    });`,
  });
  chmodSync(folder.root, 0o755);
  chmodSync(folder.path("layouts/shut"), 0);
  const args = ["--require", folder.path("ordinary.cjs"), installation.cli, "serve", "--port", "0"];
  const options = { cwd: folder.root, encoding: "utf8", timeout: 20_000 } as const;
  const result = spawnSync(process.execPath, args, { ...options, killSignal: "SIGKILL" });
  chmodSync(folder.path("layouts/shut"), 0o755);
  expect([result.status, result.stderr]).toEqual([1, expect.stringContaining("shut")]);
});
