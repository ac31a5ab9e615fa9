/** `npm run docs` brings the manual's generated sections up to date. */
import { updatePages } from "./pages";
import { sourceSections } from "./sections";

await updatePages(await sourceSections());
