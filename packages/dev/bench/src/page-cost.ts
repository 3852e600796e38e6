import type { launchBrowser } from "@fenceline/testing/browser";

type Browser = Awaited<ReturnType<typeof launchBrowser>>;

/** Processor time of a page's main thread, in ms. */
export interface PageCost {
  all: number;
  style: number;
  layout: number;
}

const VIEWPORT = { width: 1280, height: 800 };
const SETTLED = `new Promise((done) => {
  const after = (frames) => (frames > 0 ? requestAnimationFrame(() => after(frames - 1)) : setTimeout(done));
  after(3);
})`;

/** Loads a page in a new process, as on a first visit, and waits until it is painted. */
export async function costOfPage(browser: Browser, address: string): Promise<PageCost> {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    await page.setViewport(VIEWPORT);
    // Shiki's colours are inline styles, which the server's content policy would refuse.
    await page.setBypassCSP(true);
    const session = await page.createCDPSession();
    await session.send("Performance.enable", { timeDomain: "threadTicks" });
    await page.goto(address);
    await page.evaluate(SETTLED);
    const { metrics } = await session.send("Performance.getMetrics");
    const read = (name: string): number => (metrics.find((metric) => metric.name === name)?.value ?? Number.NaN) * 1000;
    return { all: read("TaskDuration"), style: read("RecalcStyleDuration"), layout: read("LayoutDuration") };
  } finally {
    await context.close();
  }
}
