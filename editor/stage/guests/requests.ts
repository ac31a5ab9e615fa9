/**
 * Holds back what the project's code sends. A held request neither answers nor fails, because most
 * applications meet a failure with an error box or a retry.
 */
import { intercept } from "./intercept";

export interface RequestRules {
  /** Whether the address is one of the compiled project's own files. */
  isOwnFile(url: URL): boolean;
  /** `request` is such as "POST /visits". */
  onHeld(request: string): void;
}

/** Returns whether the request is held. */
type Hold = (method: string, address: unknown) => boolean;

/** Without the query, which may hold secrets and differs from call to call. */
export function shortAddress(url: URL): string {
  return (url.host === location.host ? "" : `${url.protocol}//${url.host}`) + url.pathname;
}

function holdFetch(hold: Hold): void {
  type Call = [input: RequestInfo | URL, init?: RequestInit];
  intercept<unknown, Call>(window, "fetch", (proceed, _self, [input, init]) => {
    const [method, url] = input instanceof Request ? [input.method, input.url] : ["GET", input];
    const isHeld = hold((init?.method ?? method).toUpperCase(), url);
    return isHeld ? new Promise(() => {}) : proceed(input, init);
  });
}

function holdXhr(hold: Hold): void {
  const opened = new WeakMap<object, Parameters<Hold>>();
  intercept<object>(XMLHttpRequest.prototype, "open", (proceed, request, args) => {
    opened.set(request, [String(args[0]).toUpperCase(), args[1]]);
    return proceed(...args);
  });
  intercept<object>(XMLHttpRequest.prototype, "send", (proceed, request, args) => {
    const call = opened.get(request);
    return call && hold(...call) ? undefined : proceed(...args);
  });
}

/** A script that never gets its address loads nothing, and fires no event. */
function holdScripts(hold: Hold): void {
  const { prototype } = HTMLScriptElement;
  const source = Object.getOwnPropertyDescriptor(prototype, "src")!;
  Object.defineProperty(prototype, "src", {
    ...source,
    set(address: unknown) {
      if (!hold("script", address)) source.set!.call(this, address);
    },
  });
  intercept(prototype, "setAttribute", (proceed, _self, [name, value]) =>
    String(name).toLowerCase() === "src" && hold("script", value)
      ? undefined
      : proceed(name, value),
  );
}

/** A held connection stays in the state "connecting". */
function holdConnections(hold: Hold): void {
  for (const name of ["WebSocket", "EventSource"] as const) {
    const real = window[name];
    const standIn = new Proxy(real, {
      construct(_real, [address]) {
        hold(name, address);
        const states = Object.entries(real).filter(([, value]) => typeof value === "number");
        const idle = { url: String(address), readyState: 0, send() {}, close() {} };
        return Object.assign(new EventTarget(), Object.fromEntries(states), idle);
      },
    });
    Reflect.set(window, name, standIn);
  }
}

function holdOthers(hold: Hold): void {
  intercept(navigator, "sendBeacon", (_proceed, _self, [url]) => (hold("beacon", url), true));
  intercept(window, "open", (_proceed, _self, [url]) => (hold("new tab", url ?? ""), null));
  intercept(navigator.serviceWorker ?? {}, "register", (_proceed, _self, [url]) => {
    hold("service worker", url);
    return new Promise(() => {});
  });
  intercept<HTMLFormElement>(HTMLFormElement.prototype, "submit", (_proceed, form) => {
    hold("form", form.getAttribute("action") ?? "");
  });
}

/** The browser itself refuses other hosts to what gets past the rest, such as an inner frame. */
function refuseOtherHosts(hold: Hold): void {
  const policy = {
    httpEquiv: "Content-Security-Policy",
    content: "connect-src 'self' data: blob:",
  };
  document.head.append(Object.assign(document.createElement("meta"), policy));
  document.addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI }) => {
    if (effectiveDirective === "connect-src") hold("connection", blockedURI);
  });
}

export function holdRequests({ isOwnFile, onHeld }: RequestRules): void {
  const hold: Hold = (method, address) => {
    // The browser refuses such an address in its own words.
    if (!URL.canParse(String(address), document.baseURI)) return false;
    const url = new URL(String(address), document.baseURI);
    const isLocal = url.protocol === "data:" || url.protocol === "blob:" || isOwnFile(url);
    if (isLocal && ["GET", "HEAD", "script"].includes(method)) return false;
    onHeld(`${method} ${shortAddress(url)}`);
    return true;
  };
  for (const install of [holdFetch, holdXhr, holdScripts, holdConnections, holdOthers]) {
    install(hold);
  }
  refuseOtherHosts(hold);
}
