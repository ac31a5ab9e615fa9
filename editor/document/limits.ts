export const MAX_BYTES = 10 * 1024 * 1024;
export const MAX_DEPTH = 100;
export const MAX_NODES = 20_000;

export const TOO_LARGE = "The file is larger than the limit of 10 MB.";
export const TOO_DEEP = "The layout is nested deeper than the limit of 100 levels.";
export const TOO_MANY = "The layout has more than the limit of 20,000 nodes.";
