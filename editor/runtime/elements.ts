/** The objects that `owner` holds, at any depth, by their paths of code IDs. */
export function elementsOf(
  owner: qx.core.Object,
  prefix = "",
  into = new Map<string, qx.core.Object>(),
): Map<string, qx.core.Object> {
  // The copies of a repeated node go by their positions.
  const copies = "$$last" in owner && (owner as unknown as qx.data.Array).toArray();
  (copies || owner.getOwnedQxObjects()).forEach((owned, index) => {
    if (!(owned instanceof qx.core.Object)) return;
    const path = prefix + (copies ? index : owned.getQxObjectId());
    into.set(path, owned);
    elementsOf(owned, `${path}/`, into);
  });
  return into;
}
