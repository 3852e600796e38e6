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
  // Headless, it would claim to have no mouse.
  "--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4",
  // Chromium refuses to run as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

const UNUSED_FEATURES = "SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI";

/**
 * With `quickPages`, Chromium keeps a page's frame when it navigates, which saves a third of a page's cost. Its pages
 * then have no viewport until one is set, and Puppeteer's `setViewport` takes their mouse away for good.
 */
export async function launchBrowser(name: BrowserName = "chrome", { quickPages = false } = {}): Promise<Browser> {
  const executablePath = await findBrowser(name);
  if (!executablePath) throw new Error(`No ${name} found. Run "npm test", or set ${BROWSERS[name].setting}.`);
  if (name !== "chrome") return launch({ browser: name, executablePath });
  const args = [...CHROME_FLAGS, `--disable-features=${UNUSED_FEATURES}${quickPages ? ",RenderDocument" : ""}`];
  return launch({ executablePath, args, ...(quickPages && { defaultViewport: null }) });
}
