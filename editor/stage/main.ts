/** The stage's entry. It loads before the compiled project, so nothing here touches `qx` yet. */
import { STAGE_READY } from "./api";
import { createStage } from "./stage";

window.qxlayoutMain = (application) => {
  window.qxlayoutStage = createStage(application.getRoot() as qx.ui.root.Application);
  window.frameElement?.dispatchEvent(new Event(STAGE_READY));
};
