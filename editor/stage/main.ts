/** The stage's entry. It loads before the compiled project, so nothing here touches `qx` yet. */
import { StartUp } from "./startUp";

// The service writes the settings on this script's element.
const { setUp, allowRequests } = document.currentScript!.dataset;
new StartUp({ setUp: setUp || null, allowRequests: allowRequests === "true" }).begin();
