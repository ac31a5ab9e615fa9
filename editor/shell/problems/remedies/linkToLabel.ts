import { labelFor, linkLabel } from "../../placing/buddies";
import type { Remedy } from "./remedy";

/** For an input that stands right after a label which names nothing yet. */
export const linkToLabel: Remedy = {
  title: "Link the label",
  suits: (needs, layout, { key }) => !!labelFor(needs, layout, key),
  apply: (needs, layout, problems) =>
    problems.reduce((result, { key }) => {
      const label = labelFor(needs, result, key);
      return label ? linkLabel(result, label.key, key) : result;
    }, layout),
};
