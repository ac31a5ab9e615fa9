/** What is left of a file after choosing one side in each of its conflicts. */
export const chooseSide = (marked, side: "ours" | "theirs") =>
  marked.replace(
    /^<{7} ours\n([^]*?)^={7}\n([^]*?)^>{7} theirs\n/gm,
    side === "ours" ? "$1" : "$2",
  );
