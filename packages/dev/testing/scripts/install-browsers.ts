// Installs the browsers that the tests need and cannot find.
import { spawnSync } from "node:child_process";
import { type Browser, detectBrowserPlatform, install, resolveBuildId } from "@puppeteer/browsers";
import { BROWSERS, type BrowserName, DOWNLOADS, findBrowser, onPath } from "../src/find-browser.ts";

function installFromApt(name: BrowserName): void {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  spawnSync("apt-get", ["update", "-qq"], { stdio: "inherit", env });
  const packages = [BROWSERS[name].debianPackage, "fonts-dejavu-core"];
  spawnSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], {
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
  if (process.getuid?.() === 0 && onPath("apt-get")) installFromApt(name);
  if (await findBrowser(name)) continue;
  await download(name).catch((error: Error) => {
    console.error(
      `Could not install ${name}: ${error.message}\nPut it on PATH, or set ${BROWSERS[name].setting} to its path.`,
    );
    process.exit(1);
  });
}
