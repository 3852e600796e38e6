import { readFileSync } from "node:fs";
import type { Theme } from "./themes.ts";

export interface Page {
  title: string;
  /** A document has a column for reading; a source file has more room. */
  kind: "document" | "source";
  body: string;
  theme: Theme;
  client: boolean;
}

/** A page that needs no other file. `dist` holds the built styles and client. */
export function completePage({ title, kind, body, theme, client }: Page, dist: URL): string {
  const asset = (path: string): string => readFileSync(new URL(path, dist), "utf8").trim();
  const css = [asset("style.css"), theme.css, asset("cli-page.css")].filter(Boolean).join("\n");
  return `<!doctype html>
<html${theme.scheme ? ` data-theme="${theme.scheme}"` : ""}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</title>
<style>
${css}
</style>
</head>
<body>
<main class="fl-page fl-page-${kind}">
${body}</main>
${client ? `<script type="module">\n${asset("client/auto.js")}\n</script>\n` : ""}</body>
</html>
`;
}
