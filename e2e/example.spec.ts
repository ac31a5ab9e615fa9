import { box, expect, fileOf, form, openApplication, test } from "./support/application";

const field = (id, properties = {}) =>
  form("TextField", `textfield_${id}`, { properties: { placeholder: id, ...properties } });
const submit = (label) => form("Button", "btn_submit", { properties: { label } });
const text = (page, wanted) => page.getByText(wanted, { exact: true }).locator("visible=true");
const inputs = (page) => page.locator("input:visible");

test("the login form validates, and Enter signs in", async ({ page }) => {
  await openApplication(page);
  await text(page, "Sign in").click();
  await inputs(page).first().click();
  await page.keyboard.type("nobody");
  await page.keyboard.press("Tab");
  await expect(inputs(page).nth(1)).toBeFocused();
  await page.keyboard.type("secret\n");
  await expect(text(page, "Enter a valid email address.").first()).toBeVisible();
  await inputs(page).first().click();
  await page.keyboard.press("End");
  await page.keyboard.type("@depot.example\n");
  await expect(text(page, "Signed in as nobody@depot.example.")).toBeVisible();
});

test("a supplier is picked, validated, saved by its command, and kept across a live change", async ({
  page,
  service,
}) => {
  await openApplication(page);
  await text(page, "Suppliers").click();
  await text(page, "Bremen").click();
  const city = inputs(page).nth(4);
  await expect(city).toHaveValue("Bremen");
  await city.fill("");
  await text(page, "Save").click();
  await expect(text(page, "Enter a city.").first()).toBeVisible();
  await city.click();
  await page.keyboard.type("Kiel");

  service.write("address", service.read("address").replace("trn:Postcode", "ZIP"));
  await expect(text(page, "ZIP")).toBeVisible();
  await expect(city).toHaveValue("Kiel");
  await page.keyboard.press("Control+s");
  await expect(text(page, "Saved.")).toBeVisible();
  await expect(page.locator(".qooxdoo-table-cell", { hasText: "Kiel" })).toBeVisible();
  await expect(text(page, "Bremen")).toHaveCount(0);

  service.write("frame", service.read("frame").replace('"Depot"', '"Store"'));
  await expect(text(page, "Store")).toBeVisible();
  await expect(city).toHaveValue("Kiel");
  await text(page, "Overview").click();
  await expect(text(page, "Next deliveries")).toBeVisible();
});

test("a section slides shut and open, and the texts follow the language", async ({ page }) => {
  await openApplication(page);
  await text(page, "Next deliveries").click();
  await expect(text(page, "Oak boards")).toHaveCount(0);
  await text(page, "Next deliveries").click();
  await text(page, "English").first().click();
  await text(page, "Deutsch").last().click();
  await expect(text(page, "Eichenbretter")).toBeVisible();
  await expect(text(page, "48,6 k€")).toBeVisible();
});

test("the registration page follows its layout with no reload, and keeps what was typed", async ({
  page,
  service,
}) => {
  const save = (...children) => service.write("registration_user", fileOf(box(...children)));
  await openApplication(page);
  await text(page, "Registration").click();
  await expect(text(page, "Make this form yourself")).toBeVisible();

  save(field("name"), field("surname", { value: "old" }), field("email"), submit("Submit"));
  await inputs(page).first().click();
  await page.keyboard.type("Given");
  // A layout that breaks the wiring says so, and the typed text outlives it.
  save(field("name"), submit("Submit"));
  await expect(
    page.getByText('There is no code ID "textfield_surname"').locator("visible=true"),
  ).toBeVisible();
  save(field("email"), field("name"), field("surname", { value: "Family" }), submit("Send"));
  await expect(inputs(page).nth(1)).toHaveValue("Given");

  await inputs(page).first().click();
  await page.keyboard.type("a@depot");
  save(field("email"), field("name"), field("surname", { value: "Family" }), submit("Go"));
  await expect(text(page, "Go")).toBeVisible();
  await expect(inputs(page).first()).toBeFocused();
  await page.keyboard.type(".example");
  await text(page, "Go").click();
  await expect(text(page, "Registered Given Family (a@depot.example).")).toBeVisible();

  await page.reload();
  await expect(text(page, "Go")).toBeVisible();
});

test("a mount keeps its last good layout, and stops when it is disposed", async ({
  page,
  service,
}) => {
  const save = (label) => service.write("note", fileOf(submit(label)));
  save("One");
  await service.fetch("/api/layouts");
  await openApplication(page);
  await page.evaluate(() => {
    window.log = [];
    window.mount = qxlayout.Live.mount("note", {
      setUp(root) {
        log.push(`up ${root.getLabel()}`);
        return () => log.push(`down ${root.getLabel()}`);
      },
    });
    qx.core.Init.getApplication().getRoot().add(mount);
  });
  const reported = page.waitForEvent("console", (it) => it.text().includes("cannot be shown"));
  service.write("note", "{");
  await reported;
  await expect(text(page, "One")).toBeVisible();
  save("Two");
  await expect(text(page, "Two")).toBeVisible();
  await page.evaluate(() => mount.destroy());
  save("Three");
  await page.waitForFunction(() => loader.getLayout("note").getLabel() === "Three");
  expect(await page.evaluate(() => log)).toEqual(["up One", "up Two", "down One", "down Two"]);
});

test("with the file service out of reach, the application starts on the baked class", async ({
  page,
}) => {
  await page.route("**/api/**", (route) => route.abort());
  await openApplication(page);
  await expect(text(page, "Next deliveries")).toBeVisible();
});
