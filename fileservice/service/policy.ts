/**
 * The content security policy of the editor and the stage. A layout may hold HTML, so no inline
 * script, handler, foreign script or foreign frame runs. qooxdoo compiles its property accessors
 * with `new Function` and styles elements inline, and images, fonts and CouchDB may be anywhere.
 * With a `nonce`, the scripts that have it may load any other, which HTML in a layout still cannot.
 */
export function contentPolicy(externalScripts: readonly string[] = [], nonce = ""): string {
  const scripts = nonce
    ? [`'nonce-${nonce}'`, "'strict-dynamic'"]
    : externalScripts.map((url) => url.replace(/[?#;,\s].*/s, ""));
  return [
    "default-src * data: blob:",
    ["script-src 'self' 'unsafe-eval'", ...scripts].join(" "),
    "style-src * 'unsafe-inline'",
    "worker-src 'self' blob:",
    "frame-src 'self'",
    "frame-ancestors 'self'",
    "form-action 'self'",
    "object-src 'none'",
    "base-uri 'none'",
  ].join("; ");
}

/** The project's application runs as it does anywhere, and so may not be framed into the editor. */
export const APPLICATION_POLICY = "frame-ancestors 'none'";

export const SECURITY_HEADERS = {
  "Content-Security-Policy": contentPolicy(),
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};
