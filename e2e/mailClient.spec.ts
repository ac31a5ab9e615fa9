/** A designer builds a mail client from the start screen, with the mouse and the keys. */
import { countActions } from "./support/actions";
import { copyText } from "./support/clipboard";
import { expect, test } from "./support/editor";
import { nodeIn } from "./support/nodes";

const MAILS = [
  ["From", "Subject", "Date", "Size"],
  ["Kim Novak", "Lunch on Friday?", "2026-03-14", "4"],
  ["Ash Okafor", "Figures for March", "2026-03-13", "812"],
  ["Harbour Foods", "Your order is on its way", "2026-03-12", "36"],
  ["Sam Lindqvist", "Notes from Monday", "2026-03-09", "12"],
];
const MESSAGE = "The new place by the river opens this week. Shall we meet there at noon?";
/** Selecting the cells in the spreadsheet, and copying them. */
const ACTIONS_ELSEWHERE = 2;

const labels = (node) => node.children.map((it) => it.properties?.label ?? "-");

test("a mail client takes at most 35 actions", async ({ editor, page }) => {
  await editor.start();
  const user = await countActions(editor);
  const shown = (text) => editor.at(editor.canvasText(text, { exact: true }).last());
  const rightOf = async (text) => ({
    ...(await shown(text)),
    x: (await editor.at("@root", 0.9)).x,
  });
  const insert = async (query) => {
    await user.press("/");
    await user.type(query);
  };
  const retype = async (text, typed) => {
    await user.doubleClick(await shown(text));
    await user.type(typed);
  };

  await user.click(editor.button("Application frame"));
  await user.doubleClick(await rightOf("Edit"));
  await user.type(
    "File\n\tNew message\nPrint\n---\nQuit\n\bMessage\n\tReply\nForward\nDelete",
    "Control+Enter",
  );
  await user.doubleClick(await rightOf("Open"));
  await user.type("Write [mail new]\nReply\nDelete", "Control+Enter");

  await user.click("side");
  await insert("tree");
  await user.press("Enter");
  await user.type("Inbox\n\tWork\nFamily\n\bDrafts\nSent\nTrash [trash]", "Control+Enter");

  await user.click("main");
  await insert("table");
  await copyText(page, MAILS.map((row) => `${row.join("\t")}\r\n`).join(""));
  await user.press("Control+v");
  await expect(editor.canvasText("Kim Novak")).toBeVisible();

  const splitter = await editor.at("side", 1);
  await user.drag({ ...splitter, x: splitter.x + 2 }, { ...splitter, x: splitter.x - 60 });

  await user.click(await shown("Notes from Monday"));
  await insert("card");
  await retype("Title", "Lunch on Friday?");
  await retype("A few words about it.", MESSAGE);
  await retype("Ready", "4 messages, 1 unread");

  await user.press("Control+s");
  await user.type("mail");
  await expect(page).toHaveTitle("mail · qxlayout");
  expect((await user.total()) + ACTIONS_ELSEWHERE).toBeLessThanOrEqual(35);

  const { root } = JSON.parse(editor.service.read("mail"));
  const [menuBar, toolBar, pane] = root.children;
  expect(labels(menuBar)).toEqual(["File", "Message"]);
  expect(menuBar.children.map((it) => labels(it.properties.menu))).toEqual([
    ["New message", "Print", "-", "Quit"],
    ["Reply", "Forward", "Delete"],
  ]);
  expect(toolBar.children.map((it) => it.properties)).toEqual([
    { label: "Write", icon: "icon/22/actions/mail-message-new.png" },
    { label: "Reply", icon: "icon/22/actions/mail-reply-sender.png" },
    { label: "Delete", icon: "icon/22/actions/edit-delete.png" },
  ]);
  expect(pane.class).toBe("qx.ui.splitpane.Pane");
  const folders = nodeIn(pane, "side").children[0].properties.root;
  expect(labels(folders)).toEqual(["Inbox", "Drafts", "Sent", "Trash"]);
  expect(labels(folders.children[0])).toEqual(["Work", "Family"]);
  const [table, preview] = nodeIn(pane, "main").children;
  expect(table.columns.map((it) => it.label)).toEqual(MAILS[0]);
  expect(table.sample).toEqual(MAILS.slice(1).map((row) => row.with(3, Number(row[3]))));
  expect(preview.children.map((it) => it.properties.value)).toEqual(["Lunch on Friday?", MESSAGE]);
  expect(nodeIn(root, "status").properties.value).toBe("4 messages, 1 unread");

  const [screen, side, main, status] = await Promise.all(
    ["@root", "side", "main", "status"].map((id) => editor.box(id)),
  );
  expect(side.width).toBeLessThan(160);
  expect(main.right).toBe(screen.right);
  expect(main.height).toBeGreaterThan(screen.height * 0.75);
  expect(screen.bottom - status.bottom).toBeLessThan(8);
  await page.keyboard.press("Alt+P");
  await expect(editor.text("No problems in this layout.")).toBeVisible();
});
