/** Puts text on the clipboard, as copying it in another program does. */
export async function copyText(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((it) => navigator.clipboard.writeText(it), text);
}
