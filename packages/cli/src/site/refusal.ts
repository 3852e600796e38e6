// Pages that would not load our two files, and whose blocks would then have no look at all.
import type { Left } from "./left.ts";
import type { Survey } from "./survey.ts";

/** Why a page's blocks must all stay as they are, if they must. */
export function refusalOf(page: Survey, client: boolean): (Left & { message: string }) | undefined {
  if (page.isAmp) return { cause: "amp", message: "An AMP page may not link a stylesheet, so it is left as it is." };
  const forbids = (kind: string, linked: string[]): boolean =>
    page.policies.some((policy) => !allowsOwnFiles(policy, kind, linked));
  const refused = (file: string, advice: string): ReturnType<typeof refusalOf> => ({
    cause: "policy",
    message: `This page's Content-Security-Policy forbids ${file}, so it is left as it is. ${advice}`,
  });
  if (forbids("style", page.stylesheets)) return refused("fenceline.css", "Allow 'self' in style-src.");
  if (client && forbids("script", page.scripts))
    return refused("fenceline.js", "Allow 'self' in script-src, without 'strict-dynamic', or pass --no-client.");
  return undefined;
}

function allowsOwnFiles(policy: string, kind: string, linked: string[]): boolean {
  const directives = policy.split(";").map((directive) => directive.trim().toLowerCase().split(/\s+/));
  const sources = [`${kind}-src-elem`, `${kind}-src`, "default-src"]
    .map((wanted) => directives.find(([name]) => name === wanted)?.slice(1))
    .find(Boolean);
  if (!sources) return true;
  if (kind === "script" && sources.includes("'strict-dynamic'")) return false;
  if (sources.some((source) => /^(?:'self'|\*|https?:)$/.test(source))) return true;
  // The site's own host is not known. It is taken to be among those named if the page links other files of its own.
  const namesHost = sources.some((source) => !/^'|:$/.test(source));
  return namesHost && linked.some((address) => !/^(?:[a-z][\w+.-]*:|\/\/)/i.test(address));
}
