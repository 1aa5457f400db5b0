import puppeteer, { type Browser } from "puppeteer-core";
import { browserPath } from "./browser-path";

/** Puppeteer's own profile turns off some of these too. */
const NO_BACKGROUND_NETWORKING = {
  "app.normandy.enabled": false,
  "app.update.auto": false,
  "browser.region.network.url": "",
  "browser.region.update.enabled": false,
  "browser.safebrowsing.blockedURIs.enabled": false,
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.topsites.contile.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.blocklist.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.trr.mode": 5,
  // Firefox's own tests turn remote settings off with this address.
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.server": "",
  "toolkit.telemetry.unified": false,
  // Whatever is left can look up no name but localhost.
  "network.dns.disabled": true,
};

/**
 * The installed Firefox, driven through WebDriver BiDi. Playwright needs a patched build: its own
 * BiDi client sends `emulation.setMediaFeaturesOverride`, which Firefox ESR 153 refuses.
 */
export function launchFirefox(): Promise<Browser> {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: browserPath("FIREFOX", ["firefox-esr", "firefox"]),
    extraPrefsFirefox: NO_BACKGROUND_NETWORKING,
    // Without this, a release of Firefox ignores services.settings.server.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1" },
    timeout: 60_000,
  });
}
