/** In a form, a new field's code ID follows the text that names the field. */
import { freeId, setId } from "../../document/edit";
import { isRef, type Layout, type LayoutNode } from "../../document/layout";
import { idFault } from "../../document/names";
import { indexOf, nodesById } from "../../document/tree";
import { captionOf } from "../catalog/catalog";
import { isForm } from "../data/nodes/formShape";
import { codeIdFor } from "../data/naming";
import { isKnownOutside, type IdUses } from "../state/idUses";
import type { Session } from "../state/session";
import type { Store } from "../state/store";

export interface LabelIdNeeds {
  readonly session: Session;
  readonly uses: Store<IdUses>;
}

/** A longer text gives only its first words. */
const MAX_LENGTH = 32;

function stemOf(text: string): string | undefined {
  const plain = text.replace(/<[^>]*>|&\w+;/g, " ").replace(/\be-mail/i, "email");
  // A code ID cannot hold the marks that some scripts write their vowels with.
  const letters = plain.normalize("NFC").replace(/['’]|\p{M}/gu, "");
  if (!/[\p{L}\p{N}]/u.test(letters)) return undefined;
  const words = codeIdFor(letters).replace(/\p{M}/gu, "").split("_");
  const fitting = words.filter((_, at) => words.slice(0, at + 1).join("_").length <= MAX_LENGTH);
  const stem = fitting.join("_") || [...words[0]!].slice(0, MAX_LENGTH).join("");
  return idFault(stem) ? `${stem}_field` : stem;
}

/** A free code ID, or undefined if the text has no letter or digit. `own` counts as free. */
export function idFromText(layout: Layout, text: string, own?: string): string | undefined {
  const stem = stemOf(text);
  return stem && freeId(stem, { has: (id) => id !== own && nodesById(layout).has(id) });
}

/** The field that the node's text names: a label's buddy, or a check box itself. */
function namedBy(layout: Layout, node: LayoutNode): LayoutNode | undefined {
  const { buddy, label } = node.properties ?? {};
  if (isRef(buddy)) return nodesById(layout).get(buddy.ref);
  return label !== undefined && /CheckBox$/.test(node.class ?? "") ? node : undefined;
}

interface Retitled {
  readonly field: LayoutNode;
  readonly from: string;
  readonly to: string;
}

/** The fields of forms whose naming text has changed, as they were before. */
function retitled(before: Layout, after: Layout, node = after.root): Retitled[] {
  const old = indexOf(before).get(node.key);
  if (!old || old.node === node) return [];
  const [from, to] = [captionOf(old.node), captionOf(node)];
  const field = from !== to && old.parent && isForm(old.parent) && namedBy(before, old.node);
  if (field) return [{ field, from, to }];
  return (node.children ?? []).flatMap((child) => retitled(before, after, child));
}

/** The IDs that this edit has replaced by following a text. Nothing depended on them. */
function followedIds(before: Layout, after: Layout): string[] {
  return retitled(before, after).flatMap(({ field }) =>
    indexOf(after).get(field.key)?.node.id ? (field.id ?? []) : [],
  );
}

function wasSetByHand({ history }: Session, { key }: LayoutNode): boolean {
  for (const { before, after } of history.done.toReversed()) {
    const [old, now] = [before, after].map(({ layout }) => indexOf(layout).get(key)?.node);
    if (!old) return false;
    const isChanged = old.id !== undefined && old.id !== now?.id;
    if (isChanged && !followedIds(before.layout, after.layout).includes(old.id!)) return true;
  }
  return false;
}

/** Completes an edit. An ID stays once it is saved, bound, set by hand, or asked for by code. */
export function withFollowingIds({ session, uses }: LabelIdNeeds, edited: Layout): Layout {
  return retitled(session.layout, edited).reduce((layout, { field, from, to }) => {
    const { id, key } = field;
    if (!id || indexOf(layout).get(key)?.node.id !== id) return layout;
    const unnumbered = (it = ""): string => it.replace(/_\d+$/, "");
    const isMade = unnumbered(id) === unnumbered(stemOf(from));
    const isNeeded = isKnownOutside(session, uses.value, id) || !!field.bindings;
    if (!isMade || isNeeded || wasSetByHand(session, field)) return layout;
    return setId(layout, key, idFromText(layout, to, id) ?? id);
  }, edited);
}
