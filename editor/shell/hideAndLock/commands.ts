/** Hiding and locking, by keyboard and by the buttons on the hierarchy's rows. */
import type { NodeKey } from "../../document/layout";
import { ancestry, indexOf } from "../../document/tree";
import type { Command } from "../commands/commands";
import { displayKeys } from "../commands/keys";
import type { RowToggle } from "../widgets/rowList";
import { WAYS, type SetAsideNeeds, type Way } from "./setAside";

const WORDS = {
  hidden: { on: "Hide", off: "Show", icons: ["eye-off", "eye"], keys: "Mod+Shift+H" },
  locked: { on: "Lock", off: "Unlock", icons: ["lock", "lock-open"], keys: "Mod+Shift+L" },
} as const;

export function setAsideCommands({ session, setAside }: SetAsideNeeds): Command[] {
  const isAll = (way: Way): boolean => session.selection.every((it) => setAside.covers(it, way));
  const present = (way: Way): NodeKey[] =>
    [...setAside.keys.value[way]].filter((key) => indexOf(session.layout).has(key));
  /** A node that is hidden or locked with its container can only be freed with that. */
  const withContainers = (): NodeKey[] =>
    session.selection.flatMap((key) => ancestry(session.layout, key).map(({ node }) => node.key));
  return [
    ...WAYS.flatMap((way): Command[] => {
      const { on, off, icons, keys } = WORDS[way];
      return [
        {
          id: `aside.${way}.on`,
          title: `${on} on the canvas`,
          detail: "Only in your editor",
          icon: icons[0],
          keys: [keys],
          enabled: () => !isAll(way),
          run: () => setAside.set(way, session.selection, true),
        },
        {
          id: `aside.${way}.off`,
          title: `${off} on the canvas`,
          icon: icons[1],
          keys: [keys],
          enabled: () => session.selection.length > 0 && isAll(way),
          run: () => setAside.set(way, withContainers(), false),
        },
      ];
    }),
    {
      id: "aside.none",
      title: "Show and unlock everything",
      icon: "eye",
      enabled: () => WAYS.some((way) => present(way).length > 0),
      run: () => WAYS.forEach((way) => setAside.set(way, present(way), false)),
    },
  ];
}

/** One for each of `WAYS`. */
export function togglesOf({ setAside }: SetAsideNeeds, key: NodeKey): RowToggle[] {
  return WAYS.map((way) => {
    const { on, off, icons, keys } = WORDS[way];
    const isOn = setAside.keys.value[way].has(key);
    const tip = `${isOn ? off : on} on the canvas (${displayKeys(keys)})`;
    return { title: on, tip, icon: icons[isOn ? 0 : 1], isOn };
  });
}
