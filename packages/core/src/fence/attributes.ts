// The braces of Pandoc, Hugo and MkDocs: `{ #id .js .wide title="a.js" hl_lines=[2] }`.
import type { FenceOptions } from "./fence-options.ts";
import { type Item, Lexer } from "./lexer.ts";

/** Lines may come first, as in `{1,3 .wide}`. */
const ATTRIBUTE_LIST = /^[\d\s,-]*(?:[.#][a-z_]|[a-z][\w-]*\s*=|linenos\b(?!\s*:))/i;
/** R Markdown and Quarto name the language bare: `{r echo=FALSE}`. */
const BARE_LANGUAGE = /^\s*([a-z][\w+#-]*)(?![^\s,])(?!\s*[:=])/i;

/** Reads what stands between braces, if it is a list of attributes. `readItem` takes each `key=value`. */
export function readAttributes(fence: FenceOptions, text: string, readItem: (item: Item) => void): boolean {
  const { options } = fence;
  const bare = options.language ? undefined : BARE_LANGUAGE.exec(text);
  const named = bare && fence.knows(bare[1]) ? bare : undefined;
  if (named) options.language = named[1];
  else if (!ATTRIBUTE_LIST.test(text)) return false;

  const lexer = new Lexer(text.slice(named?.[0].length), "attributes");
  for (let item = lexer.next(); item; item = lexer.next()) {
    const word = item.value ? "" : (item.key ?? "");
    if (/^#./.test(word)) fence.set("id", word.slice(1));
    else if (/^\../.test(word)) readClass(fence, word.slice(1));
    else if (/^\d/.test(word)) fence.addLines("highlight", word);
    else if (item.key === "class" && item.value) fence.addClass(item.value.text);
    // Braces do not nest.
    else if (item.key === undefined && item.value?.form === "braced") fence.complain("braces stand within braces.");
    else readItem(item);
  }
  return true;
}

function readClass(fence: FenceOptions, name: string): void {
  const language = name.replace(/^language-/, "");
  if (name === "numberLines" || name === "number-lines") fence.options.lineNumbers = true;
  else if (!fence.options.language && fence.knows(language)) fence.options.language = language;
  else fence.addClass(name);
}
