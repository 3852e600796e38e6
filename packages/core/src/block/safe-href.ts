import type { Warn } from "../warnings.ts";

/** The scheme of an address to which nothing may link. */
export function refusedScheme(href: string): string | undefined {
  // Browsers skip control characters and spaces when they read a scheme.
  const scheme = /^([^/?#:]*):/.exec(href)?.[1].replace(/[\0- ]/g, "");
  return !scheme || /^(?:https?|mailto|tel)$/i.test(scheme) ? undefined : scheme;
}

/** The address if it is safe. `linker` begins the warning if it is not. */
export function safeHref(href: string | undefined, linker: string, warn: Warn): string | undefined {
  const scheme = href && refusedScheme(href);
  if (!scheme) return href;
  warn("unsafe-link", `${linker} links to a "${scheme}:" address, which is refused; the text is left unlinked.`);
  return undefined;
}
