import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { FileServiceProvider } from "../fileService";
import { ANSWER_MS } from "./client";

/** A server that answers only when the test does. The provider's clock is the test's too. */
async function silentService() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  onTestFinished(() => {
    vi.useRealTimers();
    server.close().closeAllConnections();
  });
  const provider = new FileServiceProvider({ url: `http://127.0.0.1:${server.address().port}` });
  const start = async (call) => {
    const request = { outcome: undefined };
    request.settled = Promise.resolve(call())
      .catch((error) => error.message)
      .then((outcome) => (request.outcome = outcome));
    [, request.response] = await once(server, "request");
    return request;
  };
  return { provider, start };
}

test("a save with no answer fails, and a large one has longer", async () => {
  const { provider, start } = await silentService();
  const small = await start(() => provider.save("a", "{}", null));
  const large = await start(() => provider.save("b", " ".repeat(1_000_000), null));
  await vi.advanceTimersByTimeAsync(ANSWER_MS + 1);
  expect(await small.settled).toMatch(/did not answer in time\. The change may still be stored/);
  large.response.writeHead(201, { ETag: '"1"' }).end();
  expect(await large.settled).toBe("1");
});

test("a read waits for as long as others are answered", async () => {
  const { provider, start } = await silentService();
  const reads = [];
  for (let count = 0; count < 3; count++) reads.push(await start(() => provider.list()));
  for (const read of reads.slice(0, 2)) {
    await vi.advanceTimersByTimeAsync(ANSWER_MS - 1);
    read.response.end("[]");
    expect(await read.settled).toEqual([]);
  }
  await vi.advanceTimersByTimeAsync(ANSWER_MS);
  expect(await reads[2].settled).toMatch(/did not answer in time\.$/);
});

test("an event stream that is held back is reported", async () => {
  const { provider, start } = await silentService();
  const events = [];
  const fetched = vi.spyOn(globalThis, "fetch");
  onTestFinished(() => fetched.mockRestore());
  const stream = await start(() => onTestFinished(provider.subscribe((it) => events.push(it))));
  stream.response.flushHeaders();
  await fetched.mock.results[0].value;
  await vi.advanceTimersByTimeAsync(0);
  await vi.advanceTimersByTimeAsync(ANSWER_MS);
  expect(events).toEqual([{ type: "connection", fault: expect.stringMatching(/proxy buffer/) }]);
});

test("a proxy that drops the ETag is named", async () => {
  const { provider, start } = await silentService();
  const load = await start(() => provider.load("a"));
  load.response.end("{}");
  await expect(provider.save("a", "{}", (await load.settled).revision)).rejects.toThrow(/"ETag"/);
});
