/** Follows what happens outside the editor: to the open layout, to the service and to the bake. */
import type { Editor } from "../editor";
import { FILES } from "../state/library";
import { ask } from "../widgets/dialog";
import { showError, toast } from "../widgets/toast";
import { openAlert, setAlert, type Alert } from "../panels/alerts";
import { save } from "../files/files";
import { catchUp, obstacle, overcome, type Obstacle } from "./outside";
import { sentences } from "../widgets/sentences";
import { inTurn } from "../files/turns";

function alertFor(editor: Editor, found: Obstacle): [alert: Alert, action: string] {
  const name = editor.session.origin?.name;
  if (found.kind === "conflict") {
    const message = `"${name}" was changed outside, in conflict with your unsaved edits.`;
    const open = (): Promise<boolean> => inTurn(() => overcome(editor));
    return [
      { title: "Changed outside", icon: "git-compare", color: "warning", message, open },
      "Compare…",
    ];
  }
  if (found.kind === "broken") {
    const message = `"${name}" was broken outside. The editor keeps its last good version.\n${found.faults.split("\n")[0]}`;
    const open = (): Promise<boolean> => save(editor);
    return [
      { title: "Broken outside", icon: "file-warning", color: "danger", message, open },
      "Details…",
    ];
  }
  const message = `"${name}" was removed outside. The editor still has it, and saving brings it back.`;
  const open = async (): Promise<unknown> =>
    (await ask({ title: "Removed outside", message, answers: ["Save"] })) && save(editor);
  return [
    { title: "Removed outside", icon: "file-x", color: "warning", message, open },
    "Details…",
  ];
}

export function followLayout(editor: Editor): void {
  const { session, library } = editor;
  const follow = (revision?: string | null): void =>
    void inTurn(async () => {
      if (obstacle.value || revision !== session.origin?.revision) await catchUp(editor);
    }).catch(showError);
  library.change.watch((change) => {
    if (change && change.name === session.origin?.name) follow(change.revision);
  });
  library.serviceFault.watch((fault) => fault || library.providerId !== FILES || follow());
  session.state.watch((now, before) => {
    if (now.origin !== before.origin) obstacle.set(null);
    // The edits that were in conflict have been undone.
    else if (obstacle.value && !session.isUnsaved) follow();
  });

  let dismiss = (): void => {};
  obstacle.watch((found) => {
    dismiss();
    if (!found) return setAlert("layout", null);
    const [alert, title] = alertFor(editor, found);
    setAlert("layout", alert);
    dismiss = toast("warning", alert.message, { title, run: () => openAlert(alert) });
  });
}

export function followService({ library, session }: Editor): void {
  library.serviceFault.follow((fault) => {
    if (!fault) return setAlert("service", null);
    const title = "Service away";
    const message = `${fault} The editor keeps trying, and keeps unsaved edits in this browser.`;
    const open = (): Promise<unknown> => ask({ title, message, cancel: "Close", answers: [] });
    setAlert("service", { title, icon: "unplug", color: "danger", message, open });
  });

  let dismiss = (): void => {};
  library.bakeFaults.follow((faults) => {
    dismiss();
    if (!faults.length) return setAlert("bake", null);
    const title = "Not baked";
    const message = "The baked class stays as it was until these faults are fixed.";
    const open = (): Promise<unknown> => {
      const content = sentences(faults, 320).set({ textColor: "danger" });
      return ask({ title, message, content, width: 640, cancel: "Close", answers: [] });
    };
    const alert: Alert = { title, icon: "triangle-alert", color: "warning", message, open };
    setAlert("bake", alert);
    const changed = library.change.value?.name;
    if (!changed || changed !== session.origin?.name || obstacle.value) return;
    dismiss = toast("warning", `The layouts were not baked. ${faults[0]}`, {
      title: "Details…",
      run: () => openAlert(alert),
    });
  });
}
