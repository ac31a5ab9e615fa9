import { inspect } from "node:util";
import { expect, test } from "vitest";
import { CouchAddress } from "./address";

test("credentials in the URL cannot be read back or printed", () => {
  const address = new CouchAddress({ url: "https://ann:secret%@couch.example.com/layouts/" });
  expect(address.url).toBe("https://couch.example.com/layouts");
  const shown = inspect(address, { showHidden: true }) + address.errorFor(401).message;
  expect(shown).not.toMatch(new RegExp(`secret|${btoa("ann:secret")}`.replaceAll("=", "")));
});

test.each([
  "ann:secret@couch.example.com/layouts",
  "https://ann:secret@couch.example.com",
  "https://ann:12/secret@couch.example.com/layouts",
  "https://ann:#secret@couch.example.com/layouts",
  "https://ann:secret@/layouts",
])("%s is refused without being repeated", (url) => {
  expect(() => new CouchAddress({ url })).toThrow(
    /^The CouchDB URL must name a database(?!.*secret)/,
  );
});
