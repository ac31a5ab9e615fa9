import { ancestry } from "../../document/tree";
import { titleOf } from "../catalog/catalog";
import type { Session } from "../state/session";
import { iconElement } from "../theme/icons";
import { describeAs, element, hosting } from "../widgets/dom";

/** The way from the root to the selection. When it is too long, its start is cut off. */
export function createBreadcrumb(session: Session): qx.ui.core.Widget {
  const trail = element("breadcrumb");
  session.state.follow(({ history: { layout, selection } }) => {
    const places = selection.length ? ancestry(layout, selection.at(-1)!) : [];
    const crumbs = places.flatMap(({ node }, index) => {
      const crumb = element("crumb", titleOf(node));
      crumb.role = "link";
      crumb.addEventListener("click", () => session.select([node.key]));
      return index ? [iconElement("chevron-right"), crumb] : [crumb];
    });
    trail.replaceChildren(element("", ...crumbs));
  });
  const widget = hosting(trail).set({ minWidth: 0, width: 0, height: 24 });
  describeAs(widget, "Breadcrumb", "navigation");
  return widget;
}
