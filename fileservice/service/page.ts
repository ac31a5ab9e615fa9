import type { FastifyReply, FastifyRequest } from "fastify";

const STYLE = `
:root { color-scheme: light dark; font: 14px/1.5 system-ui, sans-serif; }
body { display: grid; place-items: center; min-height: 100vh; margin: 0; }
main { display: grid; gap: 12px; width: min(360px, 90vw); }
main:has(pre) { width: min(720px, 90vw); }
h1, p, pre { margin: 0; }
h1 { font-size: 18px; }
pre { overflow: auto; }
form { display: grid; gap: 12px; }
input, button { font: inherit; padding: 8px 12px; border: 1px solid #8886; border-radius: 6px; }
button { border-color: transparent; background: #5b5bd6; color: white; cursor: pointer; }
[role="alert"] { color: light-dark(#b91c1c, #fca5a5); }`;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The way from a page to the service's root. No link starts with "/": a proxy may add a prefix. */
export function homeFrom({ url }: FastifyRequest): string {
  const depth = url.replace(/\?.*/s, "").split("/").length - 2;
  return depth > 0 ? "../".repeat(depth) : "./";
}

export function sendHtml(reply: FastifyReply, title: string, rest: string): FastifyReply {
  return reply.type("text/html; charset=utf-8").send(`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,">
<title>${title}</title>
${rest}
`);
}

/** A page of the service's own, which needs no other file. `title` and `body` are HTML. */
export function sendNotice(reply: FastifyReply, title: string, body: string): FastifyReply {
  return sendHtml(reply, title, `<style>${STYLE}</style>\n<main><h1>${title}</h1>${body}</main>`);
}
