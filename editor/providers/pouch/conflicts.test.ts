/** Conflicts with three sides. Those with two are in e2e/sync.spec.ts. */
import { expect } from "vitest";
import { edit, eventually, reaches, test, textIn } from "./testing/clients";

/** A canonical layout with the labels `a`, `b` and `c`. */
function form(values = {}) {
  const children = ["a", "b", "c"].map((id) => ({
    class: "qx.ui.basic.Label",
    id,
    properties: { value: values[id] ?? id },
  }));
  const root = { class: "qx.ui.container.Composite", children };
  return `${JSON.stringify({ format: 1, root }, null, 2)}\n`;
}

const OFFLINE = { url: "" };

/** Each gets the form, and then changes it offline. Null removes it. */
async function diverge(open, texts) {
  for (const [name, text] of Object.entries(texts)) {
    const online = await open(name);
    if (!(await online.load("form"))) await edit(online, "form", form());
    await reaches(online, "synced");
    const client = await open(name, OFFLINE);
    if (text) await edit(client, "form", text);
    else await client.remove("form", (await client.load("form")).revision);
  }
}

async function reconnect(open, names) {
  const clients = {};
  for (const name of names) clients[name] = await open(name);
  return clients;
}

const sidesIn = async (client) => (await client.conflicts())[0]?.sides ?? [];

async function allAgree(clients, database, text) {
  for (const client of Object.values(clients)) {
    await eventually(() => textIn(client, "form")).toBe(text);
    await reaches(client, "synced");
  }
  const leaves = () => database.ask("/layout:main:form?open_revs=all");
  await eventually(async () => (await leaves()).filter(({ ok }) => !ok._deleted)).toHaveLength(1);
}

test("three edits to different parts merge by themselves", async ({ open, database }) => {
  await diverge(open, { ann: form({ a: "A" }), bo: form({ b: "B" }), cy: form({ c: "C" }) });
  const [ann, bo, cy] = await Promise.all(["ann", "bo", "cy"].map((name) => open(name)));
  await allAgree({ ann, bo, cy }, database, form({ a: "A", b: "B", c: "C" }));
});

test.for([
  ["three edits", form({ a: "Cy" })],
  ["two edits and a removal", null],
])("%s in conflict are all kept until one resolves them", async ([, cy], { open, database }) => {
  const texts = { ann: form({ a: "Ann" }), bo: form({ a: "Bo" }), cy };
  await diverge(open, texts);
  const clients = await reconnect(open, ["ann", "bo"]);
  const [withTwo] = await clients.bo.conflicts();
  clients.cy = await open("cy");
  for (const [name, client] of Object.entries(clients)) {
    await eventually(() => sidesIn(client)).toHaveLength(3);
    const sides = await sidesIn(client);
    expect(sides.map(({ mine }) => mine)).toEqual([true, false, false]);
    expect(sides[0].text).toBe(texts[name]);
    expect(new Set(sides.map(({ text }) => text))).toEqual(new Set(Object.values(texts)));
    expect(sides.map(({ base }) => base)).toEqual([null, form(), form()]);
  }
  await expect(clients.bo.resolve(withTwo, form())).rejects.toThrow("by someone else");
  await clients.cy.resolve((await clients.cy.conflicts())[0], form({ a: "All" }));
  await allAgree(clients, database, form({ a: "All" }));
});

test("a side that merged with a third is still its author's own", async ({ open }) => {
  await diverge(open, { ann: form({ a: "Ann" }), bo: form({ a: "Bo" }), cy: form({ c: "Cy" }) });
  const { ann, bo } = await reconnect(open, ["cy", "ann", "bo"]);
  await eventually(() => sidesIn(ann)).toMatchObject([
    { mine: true, text: form({ a: "Ann", c: "Cy" }) },
    { mine: false, text: form({ a: "Bo" }) },
  ]);
  expect(await sidesIn(bo)).toMatchObject([
    { mine: true, text: form({ a: "Bo" }) },
    { mine: false },
  ]);
});

test("a third side that branched earlier has its own base", async ({ open }) => {
  await diverge(open, { cy: form({ a: "Cy" }) });
  const later = form({ b: "Later" });
  const author = await open("ann");
  await edit(author, "form", later);
  await reaches(author, "synced");
  await diverge(open, { ann: form({ a: "Ann", b: "Later" }), bo: form({ a: "Bo", b: "Later" }) });
  const { ann } = await reconnect(open, ["ann", "bo", "cy"]);
  await eventually(async () => (await sidesIn(ann)).map(({ base }) => base)).toEqual([
    null,
    later,
    form(),
  ]);
});

test("a side that arrives after a resolution is not lost", async ({ open }) => {
  await diverge(open, { ann: form({ a: "Ann" }), bo: form({ a: "Bo" }), cy: form({ a: "Cy" }) });
  const { bo } = await reconnect(open, ["ann", "bo"]);
  await bo.resolve((await bo.conflicts())[0], form({ a: "Both" }));
  await reaches(bo, "synced");
  const [conflict] = await (await open("cy")).conflicts();
  expect(conflict).toMatchObject({
    base: form(),
    sides: [{ text: form({ a: "Cy" }) }, { text: form({ a: "Both" }) }],
  });
});
