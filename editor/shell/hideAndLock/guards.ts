/** What keeps a locked node as it is on the canvas. The hierarchy and the properties still edit it. */
import { RefusedEdit } from "../../document/edit";
import type { Layout, LayoutNode, NodeKey } from "../../document/layout";
import { indexOf, subtree } from "../../document/tree";
import { titleOf } from "../catalog/catalog";
import type { DropZone } from "../drag/dragNodes";
import { refusal } from "../placing/opening";
import type { Edit } from "../state/edit";
import type { SetAsideNeeds } from "./setAside";

const reasonFor = (node: LayoutNode): string =>
  `${titleOf(node)} is locked. Unlock it in the hierarchy.`;

/** A locked node that loses or gains a part, or that is selected and changes. Others may push it along. */
function harmed({ session, setAside }: SetAsideNeeds, after: Layout): LayoutNode | undefined {
  const [was, is] = [indexOf(session.layout), indexOf(after)];
  const partsOf = (node: LayoutNode): string =>
    subtree(node)
      .map(({ key }) => key)
      .join();
  const isRebuilt = (key: NodeKey): boolean => {
    const [old, now] = [was.get(key)?.node, is.get(key)?.node];
    return !!old && old !== now && (!now || partsOf(old) !== partsOf(now));
  };
  // What is inserted may push the selection along, and is selected in its place.
  const isInsertion = is.size > was.size;
  const isChanged = (key: NodeKey): boolean => {
    const [old, now] = [was.get(key)!, is.get(key)];
    const isMoved = old.parent?.key !== now?.parent?.key || old.path.join() !== now?.path.join();
    return !isInsertion && (isMoved || old.node !== now?.node) && setAside.covers(key, "locked");
  };
  const key = [...setAside.keys.value.locked].find(isRebuilt) ?? session.selection.find(isChanged);
  return key === undefined ? undefined : was.get(key)!.node;
}

export function guardingLocked(needs: SetAsideNeeds, isOnCanvas: () => boolean, edit: Edit): Edit {
  return (label, change) =>
    edit(label, (layout) => {
      const result = change(layout);
      const after = "root" in result ? result : result.layout;
      // Going back to the stored version is no edit of a widget.
      const applies =
        needs.setAside.keys.value.locked.size > 0 &&
        after !== needs.session.origin?.layout &&
        isOnCanvas();
      const node = applies && harmed(needs, after);
      if (node) throw new RefusedEdit(reasonFor(node));
      return result;
    });
}

/** A hit test never finds a locked node, but a drop can be handed on to one, such as a locked root. */
export function refusingLocked({ setAside }: SetAsideNeeds, zone: DropZone): DropZone {
  return {
    ...zone,
    over(dragged, event) {
      const result = zone.over(dragged, event);
      const into = "opening" in result && "parent" in result.opening && result.opening.parent;
      if (!into || !setAside.covers(into.key, "locked")) return result;
      zone.leave();
      return refusal(reasonFor(into));
    },
  };
}
