import { expect, test } from "vitest";
import { framework } from "../../scripts/toolchain";
import { limitFrameworkExclusions } from "./frameworkClasses";

test("an exclusion of qooxdoo's classes narrows the project's own inclusions, and nothing else", () => {
  const project = { exclude: ["qx.test.*", "qx.ui.splitpane.S*", "shop.old.*"] };
  const application = { include: ["qx.ui.splitpane.P*", "qx.ui.splitpane.S*", "shop.*"] };
  limitFrameworkExclusions([project, application], framework);
  expect(project).toEqual({ exclude: ["shop.old.*"] });
  expect(application).toEqual({ include: ["qx.ui.splitpane.Pane", "shop.*"] });
});
