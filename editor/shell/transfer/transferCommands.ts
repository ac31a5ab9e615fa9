import type { Command } from "../commands/commands";
import type { Library } from "../state/library";
import type { Providers } from "../storage/providers";
import { copyLayouts } from "./copyLayouts";
import { download } from "./download";
import { upload, type UploadNeeds } from "./upload";

export function copyCommand(library: Library, providers: Providers): Command {
  return {
    id: "storage.copy",
    title: "Copy all layouts to…",
    icon: "copy",
    withoutLayout: true,
    run: () => copyLayouts(library, providers),
  };
}

export function uploadAndDownloadCommands(needs: UploadNeeds, providers: Providers): Command[] {
  return [
    {
      id: "file.upload",
      title: "Upload layout or Blueprint files…",
      icon: "upload",
      withoutLayout: true,
      run: () => upload(needs, providers),
    },
    {
      id: "file.download",
      title: "Download this layout",
      icon: "download",
      run: () => download(needs.session),
    },
  ];
}
