/** Connects the hidden and locked nodes to the stage, the overlay and the commands. */
import type { Artboard } from "../canvas/artboard";
import type { Commands } from "../commands/commands";
import type { StageLink } from "../state/stageLink";
import { setAsideCommands } from "./commands";
import type { SetAsideNeeds } from "./setAside";
import "./hideAndLock.css";

interface InstallNeeds extends SetAsideNeeds {
  readonly link: StageLink;
  readonly commands: Commands;
}

export function installHideAndLock(needs: InstallNeeds, board: Artboard): void {
  const { session, setAside, link, commands } = needs;
  const tellStage = (): void => {
    const { hidden, locked } = setAside.keys.value;
    link.stage.value?.setAside([...hidden], [...locked]);
  };
  const markOverlay = (): void => {
    const isLocked = session.selection.some((key) => setAside.covers(key, "locked"));
    board.overlay.classList.toggle("locked", isLocked);
  };
  for (const store of [setAside.keys, link.stage]) store.watch(tellStage);
  for (const store of [setAside.keys, link.shown]) store.watch(markOverlay);
  commands.add(...setAsideCommands(needs));
}
