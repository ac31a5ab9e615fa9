import { diffLayouts } from "../../document/compare/diff";
import type { Layout } from "../../document/layout";
import { sentences } from "../widgets/sentences";

/** A widget that lists the differences between two layouts as sentences. */
export function changeList(before: Layout, after: Layout): qx.ui.core.Widget {
  const messages = diffLayouts(before, after).map(({ message }) => message);
  return sentences(messages.length ? messages : ["Nothing differs."]);
}
