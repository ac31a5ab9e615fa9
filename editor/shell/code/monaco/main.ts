/** The entry of Monaco's own bundle. The shell imports only its types; see `loadMonaco`. */
import "monaco-editor/features/register.all";
import "monaco-editor/languages/definitions/javascript/register";

export {
  editor,
  KeyCode,
  KeyMod,
  languages,
  MarkerSeverity,
  Range,
  Uri,
} from "monaco-editor/editor";
export { jsonDefaults } from "monaco-editor/languages/features/json/register";

globalThis.MonacoEnvironment = {
  getWorker: (_id, label) =>
    new Worker(`monaco/${label === "json" ? "json" : "editor"}.worker.js`, { type: "module" }),
};

// Monaco cancels work by rejecting promises that nobody waits for. The shell would show those.
addEventListener(
  "unhandledrejection",
  (event) => {
    if (!(event.reason instanceof Error) || event.reason.name !== "Canceled") return;
    event.preventDefault();
    event.stopImmediatePropagation();
  },
  { capture: true },
);
