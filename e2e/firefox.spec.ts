import { readFileSync } from "node:fs";
import { HAS_APT } from "../fileservice/testing/debianPackages";
import { startFirefox } from "./support/firefox";
import { expect, test } from "./support/service";

/** Works a Puppeteer page with the mouse and the keys. */
function personAt(page) {
  const painted = () =>
    page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  /** Waits for the first visible match that has `text`, and gives its middle. */
  const find = async (selector, text = "") => {
    const middle = (selector, text) =>
      [...document.querySelectorAll(selector)]
        .filter((it) => it.textContent.includes(text))
        .filter((it) => it.checkVisibility({ visibilityProperty: true }))
        .map((it) => it.getBoundingClientRect())
        .map(({ x, y, width, height }) => [x + width / 2, y + height / 2])[0];
    await expect.poll(() => page.evaluate(middle, selector, text), selector).toBeTruthy();
    await painted();
    return page.evaluate(middle, selector, text);
  };
  const click = async (selector, text = "", count = 1) => {
    await page.mouse.click(...(await find(selector, text)), { count });
    await painted();
  };
  const fill = async (selector, text) => {
    await click(selector);
    await page.keyboard.type(text);
  };
  return { painted, find, click, fill };
}

const named = (name) => `[aria-label="${name}"]`;

test("in Firefox, a form is designed, saved, baked and used by the application", async ({
  service,
}) => {
  test.skip(!HAS_APT, "It needs Debian's packages.");
  // The first run downloads Firefox.
  test.slow();
  await service.reset();
  const { page, stop } = await startFirefox();
  try {
    const { mouse, keyboard } = page;
    const { painted, find, click, fill } = personAt(page);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(service.url);
    await page.waitForFunction(() => window.qxlayoutEditor?.stage);
    await click(`button${named("Blank")}`);

    const ids = ["textfield_name", "textfield_surname", "textfield_email"];
    for (const id of ids) {
      await fill(named("Search widgets"), "textf");
      await click(`[role=option]${named("TextField")}`, "", 2);
      await find(`[role=treeitem][aria-selected=true]${named("TextField")}`);
      await fill(`input${named("code ID")}`, id);
    }
    await fill(named("Search widgets"), "button");
    await mouse.move(...(await find(`[role=option]${named("Button")}`)));
    await mouse.down();
    await mouse.move(...(await find(".artboard")), { steps: 4 });
    await mouse.up();
    await find(`[role=treeitem][aria-selected=true]${named("Button")}`);
    await fill(`input${named("code ID")}`, "btn_submit");
    await fill(`input${named("label")}`, "Submit");

    await keyboard.down("Control");
    await keyboard.press("s");
    await keyboard.up("Control");
    await fill(`input${named("Layout name")}`, "registration_user");
    await keyboard.press("Enter");
    await expect.poll(() => page.title()).toBe("registration_user · qxlayout");
    expect(JSON.parse(service.read("registration_user")).root.children).toEqual([
      ...ids.map((id) => ({ class: "qx.ui.form.TextField", id })),
      {
        class: "qx.ui.form.Button",
        id: "btn_submit",
        properties: { allowGrowX: false, label: "Submit", minWidth: 80 },
      },
    ]);
    expect(readFileSync(service.bakedFile, "utf8")).toContain("registration_user(");

    await page.goto(`${service.url}/app/`);
    await find("[role=button]", "Submit");
    const fields = await page.$$("input");
    for (const [index, text] of ["Given", "Family", "given@depot.example"].entries()) {
      await fields[index].click();
      await painted();
      await keyboard.type(text);
    }
    await click("[role=button]", "Submit");
    await find("body", "Registered Given Family (given@depot.example).");
    expect(errors).toEqual([]);
  } catch (error) {
    await page.screenshot({ path: test.info().outputPath("failure.png") });
    throw error;
  } finally {
    await stop();
  }
});
