import { createHash, createHmac, timingSafeEqual } from "node:crypto";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { escapeHtml, homeFrom, sendNotice } from "./page";
import { Refusal } from "./refusal";

export function isLoopback(hostname: string): boolean {
  return /^(([\w-]+\.)*localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(hostname);
}

/** Keeps out other sites' pages, and with a token everyone who does not have it. */
export function guard(
  app: FastifyInstance,
  token: string | null,
  origins: readonly string[],
): void {
  app.addHook("onRequest", async (request, reply) => {
    // Another site can point its own name at this machine. With a token that gains it nothing.
    if (token === null && !isLoopback(request.hostname)) {
      throw new Refusal(403, "Without a token, the service answers only to localhost.");
    }
    const { origin } = request.headers;
    if (origin === undefined || (URL.canParse(origin) && new URL(origin).host === request.host)) {
      return;
    }
    if (!origins.includes(origin)) {
      throw new Refusal(
        403,
        `Pages of ${origin} may not use the service. See "origins". A proxy must pass on "Host".`,
      );
    }
    reply.headers({
      "Access-Control-Allow-Origin": origin,
      "Access-Control-Allow-Methods": "GET, PUT, DELETE",
      "Access-Control-Allow-Headers": "Authorization, Content-Type, If-Match",
      "Access-Control-Expose-Headers": "ETag",
      Vary: "Origin",
    });
    if (request.method === "OPTIONS") return reply.code(204).send();
  });
  if (token !== null) requireToken(app, token);
}

function requireToken(app: FastifyInstance, token: string): void {
  // Cookies ignore ports, so the name keeps two services on one host apart.
  const derived = (purpose: string): string =>
    createHmac("sha256", token).update(purpose).digest("hex");
  const cookieName = (request: FastifyRequest): string => `qxlayout${request.socket.localPort}`;
  const session = derived("session");

  app.addHook("onRequest", async (request, reply) => {
    if (request.routeOptions.url === "/login") return;
    const bearer = /^Bearer +(.+)$/i.exec(request.headers.authorization ?? "")?.[1];
    const cookie = new RegExp(`(?:^|; *)${cookieName(request)}=(\\w+)`).exec(
      request.headers.cookie ?? "",
    )?.[1];
    if (same(bearer, token) || same(cookie, session)) return;
    reply.header("WWW-Authenticate", "Bearer");
    if (request.method === "GET" && request.headers.accept?.includes("text/html")) {
      return sendLogin(request, reply, request.url, false);
    }
    throw new Refusal(401, 'The service needs its token: log in, or send "Authorization: Bearer".');
  });

  /** With a token: takes the login form's `token`, and sets a cookie. */
  app.post<{ Body: Buffer | undefined }>("/login", (request, reply) => {
    const form = new URLSearchParams(request.body?.toString());
    const asked = form.get("next") ?? "";
    const next = /^\/(?![/\\])[!-~]*$/.test(asked) ? asked : "/";
    if (!same(form.get("token") ?? undefined, token)) return sendLogin(request, reply, next, true);
    const secure = request.headers.origin?.startsWith("https:") ? "; Secure" : "";
    // With no Path, the cookie holds for the folder of this route, which may be a proxy's prefix.
    const cookie = `${cookieName(request)}=${session}; HttpOnly; SameSite=Lax${secure}`;
    return reply.header("Set-Cookie", cookie).redirect(`.${next}`, 303);
  });
}

function same(given: string | undefined, secret: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return given !== undefined && timingSafeEqual(digest(given), digest(secret));
}

function sendLogin(
  request: FastifyRequest,
  reply: FastifyReply,
  next: string,
  refused: boolean,
): FastifyReply {
  return sendNotice(
    reply.code(401),
    "Log in to qxlayout",
    `<form method="post" action="${homeFrom(request)}login">
<label for="token">The token that this service was started with</label>
<input id="token" name="token" type="password" autocomplete="current-password" required autofocus>
<input name="next" type="hidden" value="${escapeHtml(next)}">
${refused ? '<p role="alert">That is not the token.</p>' : ""}
<button>Log in</button>
</form>`,
  );
}
