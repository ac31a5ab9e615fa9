import { expect, onTestFinished, test, vi } from "vitest";
import { News } from "./news";
import { shareAmongTabs } from "./shareAmongTabs";

function openTabs(count, name = "shared") {
  return Array.from({ length: count }, () => {
    const tab = { heard: [], send: null };
    const feed = (send, stopped) => {
      tab.send = send;
      stopped.onabort = () => (tab.send = null);
    };
    tab.close = shareAmongTabs(name, feed, (message) => tab.heard.push(message));
    onTestFinished(() => tab.close());
    return tab;
  });
}

const until = (condition) => vi.waitUntil(condition, { timeout: 15_000, interval: 5 });

/** Waits until one tab leads and all hear it. */
function leaderOf(tabs) {
  for (const tab of tabs) tab.heard = [];
  return until(() => {
    const [leader, rival] = tabs.filter((it) => it.send);
    if (!leader || rival) return null;
    const greeting = `From ${tabs.indexOf(leader)} of ${tabs.length}`;
    if (tabs.every((it) => it.heard.includes(greeting))) return leader;
    return void leader.send(greeting);
  });
}

test("twenty tabs have one feed, also as each leader closes", async () => {
  const [stranger] = openTabs(1, "another service");
  let tabs = openTabs(20);
  while (tabs.length > 17) {
    const leader = await leaderOf(tabs);
    leader.close();
    tabs = tabs.filter((it) => it !== leader);
  }
  expect([stranger.heard, stranger.send]).toEqual([[], expect.any(Function)]);
});

test("a tab that opens after the clock was set back joins the leader", async () => {
  const [leader] = openTabs(1);
  const firstFeed = leader.send;
  firstFeed("The start");
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() - 60_000);
  const [late] = openTabs(1);
  clock.mockRestore();
  expect(await leaderOf([leader, late])).toBe(leader);
  expect(leader.send).not.toBe(firstFeed);
});

test("a leader that falls silent is replaced, and one that answers is not", async () => {
  // The first tab runs its checks only when the test says so.
  const intervals = vi.spyOn(globalThis, "setInterval").mockReturnValueOnce(undefined);
  const [tab] = openTabs(1);
  const [check] = intervals.mock.calls[0];
  intervals.mockRestore();
  const opened = Date.now();
  await until(() => Date.now() > opened);
  const [leader] = openTabs(1);
  expect(await leaderOf([tab, leader])).toBe(leader);

  const bystander = new BroadcastChannel("shared");
  onTestFinished(() => bystander.close());
  const kinds = [];
  bystander.onmessage = ({ data }) => kinds.push(data.kind);
  check();
  check();
  await until(() => kinds.includes("answer"));
  // The answer has reached the tab by the time that a later message has.
  leader.send("Still here");
  await until(() => tab.heard.includes("Still here"));
  check();
  check();
  expect(tab.send).toBeNull();
  // No answer can arrive between these calls.
  check();
  expect(await leaderOf([tab, leader])).toBe(tab);
});

test("a feed that starts again in another tab brings only what is new", () => {
  const events = [];
  const news = new News((event) => events.push(event));
  const take = (message) => (news.take(message), events.splice(0));
  const stage = { state: "ready", version: "1", message: "" };
  const state = { type: "state", layouts: [{ name: "a", revision: "1" }], stage, faults: ["x"] };
  const opening = [
    { type: "connection", fault: null },
    { type: "stage", stage },
    { type: "baked", faults: ["x"] },
  ];
  expect(take(state)).toEqual(opening);
  expect(take(state)).toEqual([]);
  expect(take({ type: "broken", reason: "Away" })).toEqual([{ type: "connection", fault: "Away" }]);
  expect(take({ type: "broken", reason: "Away" })).toEqual([]);
  expect(take(state)).toEqual(opening);
  expect(take({ ...state, layouts: [{ name: "b", revision: "2" }], faults: [] })).toEqual([
    { type: "layout", name: "a", revision: null },
    { type: "layout", name: "b", revision: "2" },
    { type: "baked", faults: [] },
  ]);
});
