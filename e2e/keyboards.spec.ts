/** Keys as other keyboards and input methods send them, through Chromium's own input. */
import { expect, test } from "./support/editor";
import { dialog, labelsIn, onCanvas, twoButtons } from "./support/storage";

const [ALT, CTRL] = [1, 2];

async function keyboardOf(page) {
  const devTools = await page.context().newCDPSession(page);
  const press = async (key, code, windowsVirtualKeyCode, modifiers = 0, text = undefined) => {
    const event = { key, code, windowsVirtualKeyCode, modifiers };
    await devTools.send("Input.dispatchKeyEvent", { ...event, type: "keyDown", text });
    await devTools.send("Input.dispatchKeyEvent", { ...event, type: "keyUp" });
  };
  /** Presses `keys` while composing, as the choice among candidates takes, and then accepts `text`. */
  const compose = async (text, keys) => {
    await devTools.send("Input.imeSetComposition", {
      text: "に",
      selectionStart: 1,
      selectionEnd: 1,
    });
    for (const [key, keyCode] of keys) await press(key, key, keyCode);
    await devTools.send("Input.insertText", { text });
  };
  return { press, compose };
}

test("a Russian keyboard has the shortcuts, and an input method keeps its keys", async ({
  editor,
  page,
  service,
}) => {
  await editor.open("form", twoButtons());
  const { press, compose } = await keyboardOf(page);
  const keys = [
    ["Escape", 27],
    ["Enter", 229],
  ];

  await editor.select("ok");
  await editor.field("label").click();
  await page.keyboard.press("Control+A");
  await compose("日本", keys);
  await expect(editor.field("label")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(onCanvas(editor, "日本")).toBeVisible();

  await editor.select("cancel");
  await page.keyboard.press("F2");
  await compose("取消", keys);
  await expect(page.locator(".text-edit input")).toBeFocused();
  await press("ы", "KeyS", 83, CTRL);
  await expect.poll(() => labelsIn(JSON.parse(service.read("form")))).toEqual(["日本", "取消"]);

  await page.keyboard.press("Control+Shift+S");
  await expect(page.getByLabel("Layout name", { exact: true })).toBeFocused();
  await compose("名", keys);
  await expect(page.getByLabel("Layout name", { exact: true })).toHaveValue("名");
  // Safari reports the key that ends a composition after its end.
  await press("Escape", "Escape", 229);
  await editor.painted();
  await expect(dialog(editor)).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(dialog(editor)).toHaveCount(0);
});

test("on a Mac, Option types in a text field and is a shortcut elsewhere", async ({
  editor,
  page,
}) => {
  await page.addInitScript(() =>
    Object.defineProperty(navigator, "platform", { value: "MacIntel" }),
  );
  await editor.open("form", twoButtons({ label: "Fa" }));
  const { press } = await keyboardOf(page);
  await editor.row("ok").click();
  await editor.field("label").click();
  await page.keyboard.press("End");
  await press("ç", "KeyC", 67, ALT, "ç");
  await expect(editor.field("label")).toBeFocused();
  await expect(editor.field("label")).toHaveValue("Faç");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  await press("†", "KeyT", 84, ALT, "†");
  await expect(page.getByLabel("Search texts")).toBeVisible();
});
