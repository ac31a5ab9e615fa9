import { expect, onTestFinished, test } from "vitest";
import { FileServiceProvider } from "../../editor/providers/fileService";
import { HAS_APT } from "../testing/debianPackages";
import { startProxy } from "../testing/proxy";
import { serve, workspace } from "../testing/served";
import { labelLayout } from "../testing/workspace";

/** Long enough for any proxy to compress. */
const long = (word) => labelLayout(`${word} `.repeat(500));

test.runIf(HAS_APT).each([
  ["nginx", /^W\/"\w+"$/],
  ["apache", /^"\w+-gzip"$/],
])(
  "behind %s, which compresses and adds a path prefix, saves and events work",
  async (kind, changedTag) => {
    const folder = workspace({ "layouts/a.json": long("one") });
    const token = "a secret of the test";
    const service = await serve(folder, { token });
    const { url, stop } = await startProxy(kind, service.url);
    onTestFinished(stop);
    const ask = (path, { headers, ...init } = {}) =>
      fetch(url + path, { ...init, headers: { Authorization: `Bearer ${token}`, ...headers } });

    // A script sends back the tag that it got.
    const tag = (await ask("/api/layouts/a")).headers.get("ETag");
    expect(tag).toMatch(changedTag);
    const headers = { "If-Match": tag, Origin: new URL(url).origin };
    const put = () => ask("/api/layouts/a", { method: "PUT", body: long("two"), headers });
    expect([(await put()).status, (await put()).status]).toEqual([200, 412]);

    const provider = new FileServiceProvider({ url, token });
    const changes = [];
    onTestFinished(provider.watch((change) => changes.push(change)));
    const { revision } = await provider.load("a");
    expect(await provider.list()).toEqual([{ name: "a", revision }]);
    // More than the megabyte that nginx allows by default.
    const saved = await provider.save("a", labelLayout("x".repeat(2_000_000)), revision);
    await expect(provider.save("a", long("late"), revision)).rejects.toThrow(/someone else/);
    await provider.remove("a", saved);
    await expect
      .poll(() => changes, { timeout: 15_000 })
      .toEqual([
        { name: "a", revision: saved },
        { name: "a", revision: null },
      ]);

    const script = await ask("/shell.js");
    await script.arrayBuffer();
    // Without this header, fetch adds "no-cache" to a conditional request.
    const kept = { "If-None-Match": script.headers.get("ETag"), "Cache-Control": "max-age=0" };
    expect((await ask("/shell.js", { headers: kept })).status).toBe(304);
    expect((await ask("")).url).toBe(`${url}/`);
    const moved = await ask("/stage", { redirect: "manual" });
    expect(new URL(moved.headers.get("Location"), moved.url).href).toBe(`${url}/stage/`);
  },
  300_000,
);
