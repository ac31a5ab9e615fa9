/** Debian's Firefox ESR, driven by Puppeteer. Playwright needs commands that an ESR lacks. */
import puppeteer from "puppeteer-core";
import { providePackages } from "../../fileservice/testing/debianPackages";
import { listenOnLoopback } from "./loopback";

const PROGRAM = "usr/lib/firefox-esr/firefox-esr";

/** What Firefox would fetch by itself, beyond what Puppeteer turns off. */
const BACKGROUND_TRAFFIC = {
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.safebrowsing.update.enabled": false,
  "browser.topsites.contile.enabled": false,
  "dom.push.connection.enabled": false,
  "extensions.blocklist.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
};

/** Whatever a later Firefox adds to that list ends at this proxy, which passes nothing on. */
function onlyThrough(proxyUrl: string) {
  const { hostname, port } = new URL(proxyUrl);
  return {
    "network.proxy.type": 1,
    "network.proxy.http": hostname,
    "network.proxy.http_port": Number(port),
    "network.proxy.ssl": hostname,
    "network.proxy.ssl_port": Number(port),
    "network.proxy.allow_bypass": false,
    "network.proxy.failover_direct": false,
  };
}

/** It reaches loopback and nothing else. */
export async function startFirefox() {
  const { find, env } = providePackages("firefox", { "firefox-esr": PROGRAM });
  const deadEnd = await listenOnLoopback((_, response) => response.writeHead(403).end());
  const browser = await puppeteer
    .launch({
      browser: "firefox",
      executablePath: find(PROGRAM),
      // Without this, Firefox ignores the server for its remote settings.
      env: { ...env, MOZ_DISABLE_NONLOCAL_CONNECTIONS: "1" },
      extraPrefsFirefox: { ...BACKGROUND_TRAFFIC, ...onlyThrough(deadEnd.url) },
    })
    .catch(async (error) => {
      await deadEnd.stop();
      throw error;
    });
  const [page] = await browser.pages();
  await page.setViewport({ width: 1280, height: 720 });
  return { page, stop: () => browser.close().finally(deadEnd.stop) };
}
