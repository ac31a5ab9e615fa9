import { afterEach, beforeEach, expect, test, vi } from "vitest";
import stored from "../../../e2e/fixtures/stored/choice-1.json";
import { ProviderChoice } from "./providerChoice";

const url = "https://couch.example.com/layouts";
const choice = (settings) => new ProviderChoice("qxlayout.example", settings);

function area(entries = {}) {
  const texts = new Map(Object.entries(entries).map(([key, it]) => [key, JSON.stringify(it)]));
  return { getItem: (key) => texts.get(key) ?? null, setItem: (key, it) => texts.set(key, it) };
}

beforeEach(() => vi.stubGlobal("window", { localStorage: area(stored), sessionStorage: area() }));
afterEach(() => vi.unstubAllGlobals());

test("a choice in the first stored form wins over the settings, which fill the rest", () => {
  const { provider, couch } = choice({ provider: "files", couchdb: url, branch: "1.x" });
  expect(provider).toBe("couchdb");
  const login = { username: "designer", password: "sesame", keepsPassword: true };
  expect(couch).toEqual({ url, branch: "2.x", ...login });
});

test("what was chosen as in the settings follows them, but credentials stay with their URL", () => {
  const before = choice({ couchdb: url, branch: "2.x" });
  before.rememberCouch(before.couch);
  const { couch } = choice({ couchdb: `${url}-next`, branch: "3.x" });
  expect(couch).toMatchObject({ url: `${url}-next`, branch: "3.x", username: "", password: "" });
});

test("a refused password is forgotten, but not one that was entered since", () => {
  const chosen = choice({ couchdb: url });
  chosen.forgetPassword({ ...chosen.couch, password: "older" });
  expect(chosen.couch.password).toBe("sesame");
  for (const keepsPassword of [true, false]) {
    chosen.rememberCouch({ ...chosen.couch, password: "wrong", keepsPassword });
    chosen.forgetPassword(chosen.couch);
    expect(chosen.couch).toMatchObject({ username: "designer", password: "" });
  }
});

test("a password that is no longer to be remembered goes with the tab", () => {
  const chosen = choice({ couchdb: url });
  chosen.rememberCouch({ ...chosen.couch, keepsPassword: false });
  expect(chosen.couch.password).toBe("sesame");
  window.sessionStorage = area();
  expect(chosen.couch).toMatchObject({ username: "designer", password: "" });
});
