import { hostCodeView, type CodeHostNeeds } from "./codeView";
import { createJavaScriptView, type JavaScriptViewNeeds } from "./javaScriptView";
import { JsonView, type JsonViewNeeds } from "./jsonView";

export function installJsonView(needs: JsonViewNeeds, host: CodeHostNeeds): void {
  host.drawer.add({
    id: "json",
    title: "JSON",
    icon: "braces",
    keys: ["Alt+J"],
    create: () => hostCodeView(host, "json", (monaco) => new JsonView(monaco, needs)),
  });
}

export function installJavaScriptView(needs: JavaScriptViewNeeds, host: CodeHostNeeds): void {
  host.drawer.add({
    id: "javascript",
    title: "JavaScript",
    icon: "code",
    keys: ["Alt+Shift+J"],
    create: () => hostCodeView(host, "javascript", (monaco) => createJavaScriptView(monaco, needs)),
  });
}
