const CHARACTERS: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"' };

export interface SplitHtml {
  name: string;
  attributes: [name: string, value: string][];
  inside: string;
}

/** Takes the root element off HTML of ours. The writer quotes every value, and escapes `>` within it. */
export function splitRoot(html: string): SplitHtml {
  const tag = html.slice(1, html.indexOf(">"));
  const [name] = tag.split(" ", 1);
  const attributes = Array.from(tag.matchAll(/ ([^=]+)="([^"]*)"/g), ([, name, value]): [string, string] => [
    name,
    value.replace(/&\w+;/g, (entity) => CHARACTERS[entity]),
  ]);
  return { name, attributes, inside: html.slice(tag.length + "<>".length, -`</${name}>`.length) };
}
