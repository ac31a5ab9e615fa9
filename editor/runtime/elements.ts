/** The objects that `owner` holds, at any depth, by their paths of code IDs. */
export function elementsOf(
  owner: qx.core.Object,
  prefix = "",
  into = new Map<string, qx.core.Object>(),
): Map<string, qx.core.Object> {
  owner.getOwnedQxObjects().forEach((owned) => {
    if (!(owned instanceof qx.core.Object)) return;
    const path = prefix + owned.getQxObjectId();
    into.set(path, owned);
    elementsOf(owned, `${path}/`, into);
  });
  return into;
}
