/** Listing a widget's child controls in the hierarchy, and the keys that act on a selected one. */
import { updateNode } from "../../document/edit";
import type { NodeKey } from "../../document/layout";
import { withFields } from "../../document/rewrite";
import type { Edit } from "../state/edit";
import type { Session } from "../state/session";
import type { StageLink } from "../state/stageLink";
import type { Store } from "../state/store";
import type { Command } from "./commands";

export interface ChildControlNeeds {
  readonly session: Session;
  readonly link: StageLink;
  readonly edit: Edit;
  readonly listingChildControls: Store<ReadonlySet<NodeKey>>;
}

/** They go before the other commands, whose Delete and Escape would act on the whole widget. */
export function childControlCommands(needs: ChildControlNeeds): Command[] {
  const { session, link, edit, listingChildControls: listing } = needs;
  const key = (): NodeKey => session.selectedNode?.key ?? 0;
  const isInside = (): boolean => session.childControl.value !== null;
  return [
    {
      id: "childControls.list.show",
      title: "Show child controls",
      detail: "The parts that a widget makes for itself",
      icon: "blocks",
      keys: ["C"],
      enabled: () => !listing.value.has(key()) && !!link.stage.value?.childControlsOf(key()).length,
      run: () => listing.set(new Set([...listing.value, key()])),
    },
    {
      id: "childControls.list.hide",
      title: "Hide child controls",
      icon: "blocks",
      keys: ["C"],
      enabled: () => listing.value.has(key()),
      run() {
        session.select(session.selection);
        listing.set(new Set([...listing.value].filter((it) => it !== key())));
      },
    },
    {
      id: "childControls.reset",
      title: "Reset the child control",
      icon: "rotate-ccw",
      keys: ["Delete", "Backspace"],
      enabled: isInside,
      run() {
        const path = session.childControl.value!;
        const given = session.selectedNode!.childControls ?? {};
        if (!Object.hasOwn(given, path)) return;
        const rest = withFields(given, { [path]: undefined });
        const childControls = Object.keys(rest).length ? rest : undefined;
        edit("reset", (layout) =>
          updateNode(layout, key(), (node) => withFields(node, { childControls })),
        );
      },
    },
    {
      id: "childControls.leave",
      title: "Select the child control's widget",
      icon: "corner-left-up",
      keys: ["Escape"],
      unlisted: true,
      enabled: isInside,
      run: () => session.select(session.selection),
    },
  ];
}
