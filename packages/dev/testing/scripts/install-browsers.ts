// Installs the browsers that the tests need and cannot find.
import { spawnSync } from "node:child_process";
import { type Browser, detectBrowserPlatform, install, resolveBuildId } from "@puppeteer/browsers";
import { BROWSERS, type BrowserName, DOWNLOADS, findBrowser, onPath } from "../src/find-browser.ts";
import { WEBKIT_TOOLS, whyNoWebKit } from "../src/webkit/find.ts";

/** Does nothing without `apt-get` and the right to use it. */
function installFromApt(...packages: string[]): void {
  if (process.getuid?.() !== 0 || !onPath("apt-get")) return;
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  spawnSync("apt-get", ["update", "-qq"], { stdio: "inherit", env });
  spawnSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages, "fonts-dejavu-core"], {
    stdio: ["ignore", "ignore", "inherit"],
    env,
  });
}

async function download(name: BrowserName): Promise<void> {
  const platform = detectBrowserPlatform();
  if (!platform) throw new Error("This platform has no download.");
  const browser = name as Browser;
  await install({ browser, buildId: await resolveBuildId(browser, platform, "stable"), cacheDir: DOWNLOADS });
}

for (const name of Object.keys(BROWSERS) as BrowserName[]) {
  if (await findBrowser(name)) continue;
  console.log(`Installing ${name} for the tests.`);
  installFromApt(BROWSERS[name].debianPackage);
  if (await findBrowser(name)) continue;
  await download(name).catch((error: Error) => {
    console.error(
      `Could not install ${name}: ${error.message}\nPut it on PATH, or set ${BROWSERS[name].setting} to its path.`,
    );
    process.exit(1);
  });
}

// WebKit has no download that works everywhere, so the other tests go on without it.
if (whyNoWebKit()) {
  console.log("Installing WebKit for the tests.");
  installFromApt(...Object.values(WEBKIT_TOOLS));
  const reason = whyNoWebKit();
  if (reason) console.warn(`\n${reason}\n`);
}
