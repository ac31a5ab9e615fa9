/** The clock is faked, and the server and the connections are real. */
import { once } from "node:events";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { listenOnLoopback } from "../../../e2e/support/loopback";
import { CouchAddress } from "./address";

/** A minute's worth on a line of 1 Mbit/s. */
const LARGE = "x".repeat(7_500_000);

let server, held, answersProbes, fetches;

beforeEach(async () => {
  const arrivals = new EventTarget();
  held = once(arrivals, "held").then(([{ response }]) => response);
  answersProbes = true;
  server = await listenOnLoopback((request, response) => {
    if (request.url !== "/db")
      arrivals.dispatchEvent(Object.assign(new Event("held"), { response }));
    else if (answersProbes) response.end("{}");
  });
  fetches = vi.spyOn(globalThis, "fetch");
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval"] });
});

afterEach(async () => {
  vi.useRealTimers();
  fetches.mockRestore();
  await server.stop();
});

/** Resolves to the text of the answer, or to the message of the failure. */
function post(body) {
  const address = new CouchAddress({ url: `${server.url}/db` });
  return address.fetch(`${address.url}/_bulk_docs`, { method: "POST", body }).then(
    (response) => response.text(),
    ({ message }) => message,
  );
}

/** Lets each probe be answered before the clock goes on. */
async function pass(seconds) {
  for (let second = 0; second < seconds; second++) {
    await vi.advanceTimersByTimeAsync(1000);
    await Promise.allSettled(fetches.mock.results.slice(1).map(({ value }) => value));
  }
}

test("an upload may take a minute while the server is there", async () => {
  const answer = post(LARGE);
  const response = await held;
  await pass(60);
  await once(response.req.resume(), "end");
  response.end("[]");
  expect(await answer).toBe("[]");
});

test("an upload ends 20 s after the line went silent", async () => {
  const answer = post(LARGE);
  await held;
  await pass(30);
  answersProbes = false;
  await vi.advanceTimersByTimeAsync(20_000);
  expect(await answer).toMatch(/does not answer/);
});

test("a small request that is stuck ends after 20 s, though others are answered", async () => {
  const answer = post("{}");
  await held;
  await pass(20);
  expect(await answer).toMatch(/does not answer/);
});

test.for([
  ["ends", "start...end"],
  ["stalls", expect.stringMatching(/does not answer/)],
])("a slow answer is waited for until it %s", async ([how, result]) => {
  const decoded = vi.spyOn(TextDecoder.prototype, "decode");
  const answer = post("{}");
  const response = await held;
  for (const piece of ["start", ".", ".", "."]) {
    decoded.mockClear();
    response.write(piece);
    while (!decoded.mock.calls.length) await new Promise(setImmediate);
    await vi.advanceTimersByTimeAsync(15_000);
  }
  decoded.mockRestore();
  if (how === "ends") response.end("end");
  else await vi.advanceTimersByTimeAsync(5000);
  expect(await answer).toEqual(result);
});
