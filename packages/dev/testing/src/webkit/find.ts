import { onPath } from "../find-browser.ts";

/** Each command that the tests in WebKit need, and its Debian package. */
export const WEBKIT_TOOLS: Record<string, string> = {
  WebKitWebDriver: "webkit2gtk-driver",
  Xvfb: "xvfb",
  xdotool: "xdotool",
  xclip: "xclip",
};

/** What to tell whoever runs the tests, if WebKit cannot run here. */
export function whyNoWebKit(): string | undefined {
  const missing = Object.keys(WEBKIT_TOOLS).filter((command) => !onPath(command));
  if (missing.length === 0) return undefined;
  const packages = missing.map((command) => WEBKIT_TOOLS[command]).join(" ");
  return `WebKit is NOT TESTED on this machine, which lacks ${missing.join(", ")}. On Debian: apt-get install ${packages}`;
}
