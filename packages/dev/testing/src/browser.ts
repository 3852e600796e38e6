import { type Browser, launch } from "puppeteer-core";
import { BROWSERS, type BrowserName, findBrowser } from "./find-browser.ts";

const CHROME_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Starting processes is most of what a new page costs.
  "--renderer-process-limit=1",
  "--disable-site-isolation-trials",
  "--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI",
  // Headless, it would claim to have no mouse.
  "--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4",
  // Chromium refuses to run as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

export async function launchBrowser(name: BrowserName = "chrome"): Promise<Browser> {
  const executablePath = await findBrowser(name);
  if (!executablePath) throw new Error(`No ${name} found. Run "npm test", or set ${BROWSERS[name].setting}.`);
  return launch({ browser: name, executablePath, args: name === "chrome" ? CHROME_FLAGS : [] });
}
