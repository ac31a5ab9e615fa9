import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import GithubSlugger from "github-slugger";
import { marked } from "marked";
import { expect, test } from "vitest";
import { installation } from "../../fileservice/settings/installation";
import { outdatedPages, readPages } from "./pages";
import { sourceSections } from "./sections";

const { root } = installation;
const pages = readPages();

function tokensIn(text, ...types) {
  const found = [];
  marked.walkTokens(marked.lexer(text), (it) => void (types.includes(it.type) && found.push(it)));
  return found;
}

/** As GitHub makes them. */
function anchorsIn(text) {
  const slugger = new GithubSlugger();
  return tokensIn(text, "heading").map((it) => slugger.slug(it.text));
}

/** `target` starts at the root, and may have an anchor. */
function exists(target) {
  const [path, anchor] = target.split("#");
  if (anchor === undefined) return existsSync(join(root, path));
  return anchorsIn(pages.get(path) ?? "").includes(anchor);
}

const links = [...pages].flatMap(([page, text]) =>
  tokensIn(text, "link", "image")
    .filter(({ href }) => !/^\w+:/.test(href))
    .map(({ href }) => ({
      page,
      target: href.startsWith("#") ? page + href : posix.join(posix.dirname(page), href),
    })),
);

test("the generated sections are up to date; if not, run `npm run docs`", async () => {
  expect([...(await outdatedPages(pages, await sourceSections())).keys()]).toEqual([]);
});

test("a changed section outdates its page, and one with no place is refused", async () => {
  const page = (text) => `# A\n\n<!-- generated: a -->\n\n${text}\n\n<!-- end -->\n`;
  const given = new Map([["a.md", page("Old")]]);
  expect(await outdatedPages(given, { a: "Old" })).toEqual(new Map());
  expect(await outdatedPages(given, { a: "New $&" })).toEqual(new Map([["a.md", page("New $&")]]));
  await expect(outdatedPages(given, { b: "" })).rejects.toThrow("generated: b");
});

test("every link leads to a file and a heading that exist", () => {
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter(({ target }) => !exists(target))).toEqual([]);
});

test("the README lists every page, and every picture is shown", () => {
  const listed = links.filter(({ page }) => page === "README.md").map(({ target }) => target);
  expect([...pages.keys()].filter((page) => !listed.includes(page))).toEqual(["README.md"]);
  const pictures = readdirSync(join(root, "docs", "images")).map((it) => `docs/images/${it}`);
  expect(pictures.filter((it) => !links.some(({ target }) => target === it))).toEqual([]);
});

test("every page that the source names exists", () => {
  const files = ["editor", "fileservice", "scripts", "e2e"].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
  );
  const named = files
    .filter((file) => /\.(ts|js|css|html)$/.test(file))
    .flatMap((file) => {
      const source = readFileSync(join(root, file), "utf8");
      const mentions = source.matchAll(/\bdocs(?:\/|", ")([\w-]+\.md(?:#[\w-]+)?)/g);
      return Array.from(mentions, ([, page]) => ({ file, target: `docs/${page}` }));
    });
  expect(named.length).toBeGreaterThan(5);
  expect(named.filter(({ target }) => !exists(target))).toEqual([]);
});
