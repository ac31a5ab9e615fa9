/** `qxlayout.Live`: see a saved layout in the running application. */
import { intoState, widgetOf } from "../embedded/into";
import type { FileServiceProvider } from "../providers/fileService";
import type { FileServiceOptions } from "../providers/service/client";
import { FollowedWidget } from "./live/followedWidget";
import { openInEditorOnClick, type Origins } from "./live/openInEditor";
import type { Loader } from "./loader";
import { Mount, type MountOptions } from "./mount";
import type { Source, SourceOptions } from "./source";

declare const qxlayout: {
  Loader: typeof Loader;
  Source: typeof Source;
  provider: { FileService: typeof FileServiceProvider };
};

/** Has every widget that is built with `into` follow its layout. */
function follow(source: Source, origins: Origins): Promise<void> {
  const loader = qxlayout.Loader.getInstance();
  source.watch();
  // What starts on the baked layouts is not built again merely because the same ones arrive.
  let isLoaded = false;
  intoState().builder = (name, wiring) => {
    const widget = wiring.into!;
    new FollowedWidget(loader, name, widget, { ...wiring, setUp: undefined }, () => isLoaded);
    if (!origins.has(widget)) origins.set(widget, () => ({ name }));
    return widget;
  };
  return source.loadAll().finally(() => (isLoaded = true));
}

export const Live = {
  /** A widget that shows the layout and follows its changes: `into`, or a new one. */
  mount(name: string, options: MountOptions = {}): qx.ui.core.Widget {
    const loader = qxlayout.Loader.getInstance();
    const { into } = options;
    if (into === undefined) return new Mount(loader, name, options).container;
    if (options.fallback)
      throw new Error(`The layout "${name}" cannot have both "into" and "fallback".`);
    new FollowedWidget(loader, name, widgetOf(name, options), options);
    return into;
  },

  /**
   * Loads the file service's layouts and follows them. In a build target it does nothing, and the
   * compiler leaves out the classes that it names.
   */
  connect(options: FileServiceOptions & SourceOptions = {}): Promise<void> {
    if (qx.core.Environment.get("qx.debug")) {
      const origins: Origins = new WeakMap();
      const provider = new qxlayout.provider.FileService(options);
      openInEditorOnClick(origins, qxlayout.provider.FileService._serviceUrl(options));
      return follow(new qxlayout.Source(provider, options, origins), origins);
    }
    return Promise.resolve();
  },
};
