/** Fill, hug and fixed for the selection: as commands, and as the buttons beside width and height. */
import { capitalised } from "../../document/wording";
import type { Dimension } from "../../stage/api";
import type { Command } from "../commands/commands";
import type { PlacingNeeds } from "../placing/arrangements";
import type { Property, PropertyMode } from "../properties/property";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import type { Icon } from "../theme/icons";
import type { SizeMode } from "./modes";
import { sizingOf, withMode, withSize } from "./sizing";

export interface SizeNeeds extends PlacingNeeds {
  readonly session: Session;
  readonly edit: Edit;
}

const MODES: readonly SizeMode[] = ["fill", "hug", "fixed"];
const KEYS = { width: "W", height: "H" };
const MEANINGS = {
  fill: "Takes the room that its container has.",
  hug: "As large as its content.",
  fixed: "Keeps the size that it has now.",
};
const ICONS: Readonly<Record<Dimension, Readonly<Record<SizeMode, Icon>>>> = {
  width: { fill: "move-horizontal", hug: "chevrons-right-left", fixed: "ruler" },
  height: { fill: "move-vertical", hug: "chevrons-down-up", fixed: "ruler" },
};

/** The modes that some of the selected widgets can have, and the one that they all have. */
function choiceOf(
  needs: SizeNeeds,
  dimension: Dimension,
): { possible: SizeMode[]; current: SizeMode | undefined } {
  const { layout, selection, childControl } = needs.session;
  const keys = childControl.value === null && !needs.link.preview.value ? selection : [];
  const sizings = keys.flatMap((key) => sizingOf(needs, layout, key, dimension) ?? []);
  const first = sizings[0]?.mode;
  return {
    possible: MODES.filter((mode) => sizings.some(({ modes }) => modes.includes(mode))),
    current: sizings.every(({ mode }) => mode === first) ? first : undefined,
  };
}

function switchTo(needs: SizeNeeds, dimension: Dimension, mode: SizeMode): void {
  const { edit, session, link } = needs;
  edit(`${mode} ${dimension}`, (it) => withMode(needs, it, session.selection, dimension, mode));
  link.refresh();
}

export function sizeCommands(needs: SizeNeeds): Command[] {
  return (["width", "height"] as const).flatMap((dimension): Command[] => [
    ...MODES.map((mode) => ({
      id: `size.${dimension}.${mode}`,
      title: `${capitalised(mode)} ${dimension}`,
      detail: MEANINGS[mode],
      icon: ICONS[dimension][mode],
      enabled: () => choiceOf(needs, dimension).possible.includes(mode),
      run: () => switchTo(needs, dimension, mode),
    })),
    {
      id: `size.${dimension}.next`,
      title: `Switch the ${dimension} between fill, hug and fixed`,
      icon: ICONS[dimension].fill,
      keys: [KEYS[dimension]],
      enabled: () => choiceOf(needs, dimension).possible.length > 1,
      run() {
        const { possible, current } = choiceOf(needs, dimension);
        const next = current ? possible.indexOf(current) + 1 : 0;
        switchTo(needs, dimension, possible[next % possible.length]!);
      },
    },
  ]);
}

/** A widget's `width` or `height`, with its modes. A number that is typed fixes the size. */
export function sizeProperty(needs: SizeNeeds, plain: Property, dimension: Dimension): Property {
  return {
    ...plain,
    write: (layout, key, value) =>
      typeof value === "number"
        ? withSize(needs, layout, key, dimension, value)
        : plain.write(layout, key, value),
    measure: (key) => needs.link.stage.value?.measuresOf(key)?.[dimension].actual,
    modes(): PropertyMode[] {
      const { possible, current } = choiceOf(needs, dimension);
      return (possible.length ? MODES : []).map((mode) => ({
        title: `${capitalised(mode)} ${dimension}`,
        doc: possible.includes(mode) ? MEANINGS[mode] : "Its container does not allow this.",
        keys: KEYS[dimension],
        icon: ICONS[dimension][mode],
        isCurrent: mode === current,
        isPossible: possible.includes(mode),
        choose: () => switchTo(needs, dimension, mode),
      }));
    },
  };
}
