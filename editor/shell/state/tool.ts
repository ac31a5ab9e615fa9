/** What a click on the canvas does. */
export type Tool = "select" | "tabOrder" | "buddies";
