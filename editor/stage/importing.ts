/** Turning the project's classes into layouts. */
export const importing = {};
