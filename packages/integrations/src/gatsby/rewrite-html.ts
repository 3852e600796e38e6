// Two options of gatsby-remark-prismjs that change the finished HTML.

/** Keeps a Prism that runs in the browser from taking the blocks again. */
export function withClassPrefix(html: string, prefix: string): string {
  if (prefix === "language-") return html;
  return html.replace(/(<(?:pre|code)\s(?:[^>]*\s)?class="(?:[^"]* )?)language-/g, (_, start) => start + prefix);
}

/** Writes some more characters of the text as entities. */
export function withEntities(html: string, entities: Record<string, string>): string {
  if (Object.keys(entities).length === 0) return html;
  return html.replace(/<(?:"[^"]*"|[^>"])*>|&#?\w+;|./gsu, (piece) => entities[piece] ?? piece);
}
