import { groupRadios, radiosBeside } from "../../placing/radioGroups";
import type { Remedy } from "./remedy";

export const groupButtons: Remedy = {
  title: "Group them",
  suits: () => true,
  apply: (needs, layout, problems) =>
    problems.reduce((it, { key }) => groupRadios(it, radiosBeside(needs, it, key)), layout),
};
