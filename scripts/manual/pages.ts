/** The manual's pages, and the sections in them that are made from the source. */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { installation } from "../../fileservice/settings/installation";

const { root } = installation;
const SECTION = /(?<=<!-- generated: (.+) -->\n)[^]*?(?=<!-- end -->)/g;

/** The text of each page, by its path from the root. */
export function readPages(): Map<string, string> {
  const pages = ["", "docs/"].flatMap((folder) =>
    readdirSync(join(root, folder)).flatMap((file) => (file.endsWith(".md") ? folder + file : [])),
  );
  return new Map(pages.map((page) => [page, readFileSync(join(root, page), "utf8")]));
}

/** The pages that differ once they hold these sections. Each section must have exactly one place. */
export async function outdatedPages(
  pages: ReadonlyMap<string, string>,
  sections: Readonly<Record<string, string>>,
): Promise<Map<string, string>> {
  const placed = [...pages.values()].flatMap((text) => [...text.matchAll(SECTION)]);
  for (const name of Object.keys(sections)) {
    if (placed.filter((match) => match[1] === name).length !== 1) {
      throw new Error(`Exactly one page must have "<!-- generated: ${name} -->".`);
    }
  }
  const outdated = new Map<string, string>();
  for (const [page, text] of pages) {
    const filled = text.replace(SECTION, (old, name: string) =>
      name in sections ? `\n${sections[name]}\n\n` : old,
    );
    if (filled === text) continue;
    const filepath = join(root, page);
    const fresh = await format(filled, { ...(await resolveConfig(filepath)), filepath });
    if (fresh !== text) outdated.set(page, fresh);
  }
  return outdated;
}

export async function updatePages(sections: Readonly<Record<string, string>>): Promise<void> {
  for (const [page, text] of await outdatedPages(readPages(), sections)) {
    writeFileSync(join(root, page), text);
    console.log(`Updated ${page}`);
  }
}
