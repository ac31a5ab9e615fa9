import { expect, test } from "vitest";
import { TaskQueue } from "./taskQueue";

test("a task waits for the one before it, even if that fails", async () => {
  const queue = new TaskQueue();
  const log = [];
  const first = queue.run(async () => {
    await new Promise((resume) => setTimeout(resume));
    log.push("first");
    throw new Error("No room.");
  });
  const second = queue.run(async () => log.push("second"));
  await queue.finished();
  expect(log).toEqual(["first", "second"]);
  await expect(first).rejects.toThrow("No room.");
  expect(await second).toBe(2);
});
