// What `usePages` needs of a browser, from Puppeteer or from WebKit's driver.
import type { Page } from "puppeteer-core";
import { launchBrowser } from "./browser.ts";
import type { BrowserName } from "./find-browser.ts";
import { WebKitPage } from "./webkit/page.ts";
import { startWebKit } from "./webkit/session.ts";

const HEIGHT = 600;

export interface Tabs {
  open(address: string, width: number, touch: boolean): Promise<Page>;
  /** Gives the errors that the pages had. */
  closeAll(): Promise<string[]>;
  quit(): Promise<void>;
}

export async function puppeteerTabs(name: BrowserName, origin: string): Promise<Tabs> {
  const browser = await launchBrowser(name, { quickPages: true });
  if (name === "chrome")
    await browser.defaultBrowserContext().overridePermissions(origin, ["clipboard-read", "clipboard-sanitized-write"]);
  const pages: Page[] = [];
  const errors: string[] = [];
  return {
    async open(address, width, touch) {
      const page = await browser.newPage();
      pages.push(page);
      page.on("pageerror", (error) => errors.push(String(error)));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      const size = { width, height: HEIGHT };
      if (name === "chrome" && !touch) {
        const session = await page.createCDPSession();
        await session.send("Emulation.setDeviceMetricsOverride", { ...size, deviceScaleFactor: 1, mobile: false });
      } else await page.setViewport({ ...size, ...(touch && { hasTouch: true, isMobile: true }) });
      await page.goto(address);
      return page;
    },
    async closeAll() {
      await Promise.all(pages.splice(0).map((page) => page.close()));
      return errors.splice(0);
    },
    quit: () => browser.close(),
  };
}

/** WebDriver has no events, so a page in WebKit runs this first, and is asked afterwards. */
export const RECORD_ERRORS = `window.pageErrors = [];
for (const type of ["error", "unhandledrejection", "securitypolicyviolation"])
  addEventListener(type, (event) => pageErrors.push(String(event.message ?? event.reason ?? event.violatedDirective)));`;

export async function webKitTabs(): Promise<Tabs> {
  const session = await startWebKit();
  const page = new WebKitPage(session);
  const errors: string[] = [];
  const collect = async (): Promise<void> => {
    errors.push(...(await page.evaluate<string[]>("window.pageErrors?.splice(0) ?? []")));
  };
  return {
    async open(address, width, touch) {
      if (touch) throw new Error("WebKit's driver cannot act as a touch screen.");
      await collect();
      await page.load(address, width, HEIGHT);
      return page as unknown as Page;
    },
    async closeAll() {
      await collect();
      // The pointer would otherwise hover over the next test's page.
      await page.mouse.move(0, 0);
      return errors.splice(0);
    },
    quit: session.close,
  };
}
