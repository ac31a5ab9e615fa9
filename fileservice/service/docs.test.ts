import { expect, test } from "vitest";
import { serve, workspace } from "../testing/served";

test("without a project, the stock stage is ready at once and has its docs", async () => {
  const service = await serve(workspace());
  const get = async (path: string) => (await service.fetch(path)).json();
  expect(await get("/api/project")).toMatchObject({
    namespaces: [],
    applicationUrl: null,
    stage: { state: "ready" },
  });
  expect(await (await service.fetch("/stage/")).text()).toContain('src="../qooxdoo/index.js"');

  const atom = await get("/api/docs/qx.ui.basic.Atom");
  expect(atom.description).toMatch(/^A multi-purpose widget, which combines a label with an icon/);
  expect(atom.properties.gap).toBe("The space between the icon and the label");
  expect(atom.properties.width).toBeUndefined();
  expect((await get("/api/docs/qx.ui.core.MExecutable")).events.execute).toMatch(
    /^Fired if the exe/,
  );
  const widget = await get("/api/docs/qx.ui.core.Widget");
  expect(JSON.stringify(widget)).not.toMatch(/@link|<code>|<li>|<pre|&lt;/);
  for (const name of ["qx.ui.Nothing", "..%2F..%2Fcli"]) {
    expect((await service.fetch(`/api/docs/${name}`)).status).toBe(404);
  }
});
