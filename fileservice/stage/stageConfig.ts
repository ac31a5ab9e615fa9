import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { ApplicationConfig, CompileConfig, TargetConfig } from "./compilerApi";
import { limitFrameworkExclusions } from "./frameworkClasses";
import type { CompileJob, ProjectParts } from "./job";
import { readLibrary, type Library } from "./library";

const STAGE_NAMESPACE = "qxlayoutstage";
export const STAGE_CLASS = `${STAGE_NAMESPACE}.Application`;
/** The folder of the output that holds the application's scripts. */
export const APPLICATION_FOLDER = "application";

const UI_PACKAGES = `basic command container control core decoration embed form groupbox indicator
  layout list menu menubar popup progressive root splitpane style table tabview toolbar tooltip tree
  treevirtual virtual window`.split(/\s+/);
const THEMES = "Classic Indigo IndigoDark Modern Simple TangibleDark TangibleLight".split(" ");

/** What every stage holds of the framework. */
const STOCK_CLASSES = [
  ...UI_PACKAGES.map((name) => `qx.ui.${name}.*`),
  ...THEMES.map((name) => `qx.theme.${name}`),
  ...["Array", "Conversion", "marshal.*", "store.Json"].map((name) => `qx.data.${name}`),
  ...["CheckedList", "Form", "List", "Object", "Tree"].map((name) => `qx.data.controller.${name}`),
  ...["format.*", "DisposeUtil", "PropertyUtil", "Serializer", "Validate"].map(
    (name) => `qx.util.${name}`,
  ),
  "qx.bom.Font",
  "qx.bom.webfonts.WebFont",
  "qx.core.Id",
  "qx.locale.*",
  "qx.log.appender.Native",
  "qx.theme.icon.*",
  "qx.theme.manager.*",
];

/**
 * Turns the project's configuration into the stage's: one application in a debug build, with every
 * class, image and translation that a layout could ask for.
 */
export function configureStage(
  config: CompileConfig,
  job: CompileJob,
): { parts: ProjectParts; partNames: string[] } {
  const libraries = (config.libraries ?? [])
    .map(readLibrary)
    .filter((library) => library.namespace !== "qx")
    .sort((a, b) => Number(isProject(b)) - Number(isProject(a)));
  const application = chooseApplication(config, job.application, libraries[0]);
  const target = chooseTarget(config, application);
  const shown = libraries.filter((library) => isProject(library) || !library.isTool);
  const partNames = Object.keys(application.parts ?? target.parts ?? config.parts ?? {});
  const baked = job.bakedClass ? [job.bakedClass] : [];
  const headless = config.applications.filter((other) => !isForBrowser(other));

  for (const level of [config, target, application]) {
    delete level.parts;
    delete level.bundle;
    // The canvas sets it as it starts, so the compiler must not write a value into the classes.
    delete level.environment?.["qxlayout.designTime"];
  }
  limitFrameworkExclusions([config, target, application], job.framework);
  delete config["path-mappings"];
  delete application.loaderTemplate;
  application.outputPath = APPLICATION_FOLDER;
  application.default = true;
  application.include = [
    ...(application.include ?? []),
    ...STOCK_CLASSES,
    STAGE_CLASS,
    ...shown.flatMap(classPatterns),
  ];
  application.exclude = [
    ...(application.exclude ?? []),
    ...headless.map((other) => other.class),
    ...baked,
  ];
  config.applications = [application];
  config.targets = [
    {
      ...target,
      outputPath: job.output,
      "application-names": undefined,
      "application-types": undefined,
      addTimestampsToUrls: false,
      environment: { ...target.environment, "qx.debug": true },
      fonts: { ...target.fonts, local: true },
    },
  ];
  config.ignores = [...(config.ignores ?? []), ...baked];
  config.libraries = [...(config.libraries ?? []), writeStageLibrary(job.output, shown)];
  config.locales = config.locales?.length ? config.locales : ["en"];
  config.writeAllTranslations = true;
  config.i18nAsParts = false;
  config["private-artifacts"] = false;
  const inputs = [
    ...libraries.flatMap((each) => [
      each.manifest,
      each.classes,
      each.resources,
      each.translations,
    ]),
    ...libraries.map((each) => join(dirname(each.manifest), "source", "theme")),
    ...Object.values({ ...config.localModules, ...application.localModules }),
    application.bootPath ?? "source/boot",
  ];
  return { parts: { libraries, locales: config.locales, inputs }, partNames };
}

function isProject(library: Library): boolean {
  return resolve(library.manifest) === resolve("Manifest.json");
}

function isForBrowser(application: ApplicationConfig): boolean {
  return (application.type ?? "browser") === "browser";
}

/** With no default, the project's own comes before one that a package has added, such as a test runner. */
function chooseApplication(
  config: CompileConfig,
  name: string | null,
  own: Library | undefined,
): ApplicationConfig {
  const candidates = config.applications.filter(isForBrowser);
  const chosen = name
    ? candidates.find((application) => application.name === name)
    : (candidates.find((application) => application.default) ??
      candidates.find((application) => application.class.startsWith(`${own?.namespace}.`)) ??
      candidates[0]);
  if (chosen) return chosen;
  const names = candidates.map((application) => application.name).join(", ") || "none";
  throw new Error(
    name
      ? `The project has no browser application named "${name}". It has: ${names}.`
      : "The project has no browser application to take a theme from.",
  );
}

function chooseTarget(config: CompileConfig, application: ApplicationConfig): TargetConfig {
  const fitting = config.targets.filter(
    (target) =>
      target.type === "source" &&
      target["application-types"]?.includes("browser") !== false &&
      target["application-names"]?.includes(application.name ?? "") !== false,
  );
  const specific = fitting.find((each) => each["application-names"] ?? each["application-types"]);
  return specific ?? fitting[0] ?? { type: "source", outputPath: "" };
}

/** Everything in a library's namespace but its tests, which would pull in a test framework. */
function classPatterns({ classes, namespace }: Library): string[] {
  const folder = join(classes, ...namespace.split("."));
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return entry.name === "test" ? [] : [`${namespace}.${entry.name}.*`];
    const name = /^([A-Za-z$][\w$]*)\.[jt]s$/.exec(entry.name)?.[1];
    return name ? [`${namespace}.${name}`] : [];
  });
}

/** The stage's application class, whose hints make the compiler keep every image. */
export function writeStageLibrary(output: string, libraries: readonly Library[]): string {
  const folder = join(output, "library");
  const assets = [
    "qx/icon/Tango/*",
    "qx/icon/${qx.icontheme}/*",
    "qx/static/*",
    ...libraries.map((library) => `${library.namespace.replaceAll(".", "/")}/*`),
  ];
  const manifest = {
    info: { name: STAGE_NAMESPACE, version: "1.0.0" },
    provides: { namespace: STAGE_NAMESPACE, class: "class" },
  };
  const source = `/**
${assets.map((asset) => ` * @asset(${asset})`).join("\n")}
 */
qx.Class.define("${STAGE_CLASS}", {
  extend: qx.application.Standalone,
  members: {
    main() {
      super.main();
      window.qxlayoutMain(this);
    },
  },
});
`;
  mkdirSync(join(folder, "class", STAGE_NAMESPACE), { recursive: true });
  writeFileSync(join(folder, "Manifest.json"), JSON.stringify(manifest));
  writeFileSync(join(folder, "class", STAGE_NAMESPACE, "Application.js"), source);
  return folder;
}
