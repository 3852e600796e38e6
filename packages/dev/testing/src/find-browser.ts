import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { getInstalledBrowsers } from "@puppeteer/browsers";

export type BrowserName = "chrome" | "firefox";

export const BROWSERS: Record<BrowserName, { setting: string; commands: string[]; debianPackage: string }> = {
  chrome: {
    setting: "FENCELINE_CHROMIUM",
    commands: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"],
    debianPackage: "chromium",
  },
  firefox: { setting: "FENCELINE_FIREFOX", commands: ["firefox-esr", "firefox"], debianPackage: "firefox-esr" },
};

export const DOWNLOADS = fileURLToPath(new URL("../../../../node_modules/.cache/browsers", import.meta.url));

export function onPath(command: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.flatMap((folder) => [join(folder, command), join(folder, `${command}.exe`)]).find(existsSync);
}

/** The browser that a setting names, or one on PATH, or one that we downloaded before. */
export async function findBrowser(name: BrowserName): Promise<string | undefined> {
  const { setting, commands } = BROWSERS[name];
  const chosen = process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} is "${chosen}", and there is no such file.`);
  const downloaded = await getInstalledBrowsers({ cacheDir: DOWNLOADS });
  return (
    chosen || commands.map(onPath).find(Boolean) || downloaded.find(({ browser }) => browser === name)?.executablePath
  );
}
