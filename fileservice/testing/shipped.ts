/** What a class weighs in a user's build target. */
import { createRequire } from "node:module";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { minify } from "terser";
import { framework } from "../../scripts/toolchain";

const ofCompiler = createRequire(join(framework, "package.json"));

/** What the Babel of qooxdoo's compiler makes of a script with its default settings: ES5. */
export function transpiled(source: string): string {
  const presets = [[ofCompiler("@babel/preset-env"), { modules: false }]];
  return ofCompiler("@babel/core").transformSync(source, { presets, configFile: false }).code;
}

export function gzippedBytes(text: string): number {
  return gzipSync(text, { level: 9 }).length;
}

/** The gzipped bytes, after that Babel and the compiler's minifier with the compiler's options. */
export async function shippedBytes(source: string): Promise<number> {
  // The compiler puts each class, with the helpers that Babel adds, in a function.
  const script = `(function () {\n${transpiled(source)}\n})();`;
  return gzippedBytes((await minify(script, { compress: { sequences: false } })).code!);
}
