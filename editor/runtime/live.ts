/** `qxlayout.Live`: see a saved layout in the running application. */
import type { FileServiceProvider } from "../providers/fileService";
import type { FileServiceOptions } from "../providers/service/client";
import type { Loader } from "./loader";
import { Mount, type MountOptions } from "./mount";
import type { Source, SourceOptions } from "./source";

declare const qxlayout: {
  Loader: typeof Loader;
  Source: typeof Source;
  provider: { FileService: typeof FileServiceProvider };
};

export const Live = {
  /** A widget that shows the layout and follows its changes. Dispose it to stop. */
  mount(name: string, options: MountOptions = {}): qx.ui.core.Widget {
    return new Mount(qxlayout.Loader.getInstance(), name, options).container;
  },

  /**
   * Loads the file service's layouts and follows them. In a build target it does nothing, and the
   * compiler leaves out the classes that it names.
   */
  connect(options: FileServiceOptions & SourceOptions = {}): Promise<void> {
    if (qx.core.Environment.get("qx.debug")) {
      const source = new qxlayout.Source(new qxlayout.provider.FileService(options), options);
      source.watch();
      return source.loadAll();
    }
    return Promise.resolve();
  },
};
