import { expect, test } from "vitest";
import { findImages, imageChoices, sourceOf } from "./icons";

const files = [
  "app/2024/logo.svg",
  "app/16x16/flag.png",
  "app/48x48/flag.png",
  ...[16, 22, 32].map((size) => `icon/${size}/actions/edit-copy.png`),
  "icon/16/actions/copyright.png",
];
const choices = imageChoices(
  files.map((name) => ({ name, url: name })),
  ["@Material/content_copy", "@Material/photocopy"],
);
const sources = (query) => {
  const { found, size = 16 } = findImages(choices, query);
  return found.map((it) => sourceOf(it, size));
};

test("each image is there once, in the size that is nearest to the wanted one", () => {
  expect(choices.map((it) => sourceOf(it, 40))).toEqual([
    "app/2024/logo.svg",
    "app/48x48/flag.png",
    "@Material/content_copy/40",
    "@Material/photocopy/40",
    "icon/32/actions/edit-copy.png",
    "icon/16/actions/copyright.png",
  ]);
});

test("a search ranks by name, and takes a size from a number or a path", () => {
  expect(sources("copy 24")).toEqual([
    "icon/22/actions/edit-copy.png",
    "@Material/content_copy/24",
    "icon/16/actions/copyright.png",
    "@Material/photocopy/24",
  ]);
  expect(sources("32/actions/edit")).toEqual(["icon/32/actions/edit-copy.png"]);
  expect(sources("@Material/photo/18")).toEqual(["@Material/photocopy/18"]);
  expect(sources("material content")).toEqual(["@Material/content_copy/16"]);
});
