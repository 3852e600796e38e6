import type { CodeBlock, Undo } from "./code-block.ts";
import { create, undoAll } from "./dom.ts";
import { type End, hoverPairs, pairUp } from "./pair-hover.ts";

const CASE_SENSITIVE = /\b(?:[jt]sx|mdx|xml|svg|xslt?|xaml|rss|atom|vue|svelte|astro)$/;

/** Lights the names of an opening tag and its closing tag. */
export function highlightTagPairsOnHover(block: CodeBlock): Undo {
  const undos: Undo[] = [];

  // The name is bare text beside `<`, so it gets an element to be lit. A fragment has none.
  const nameOf = (token: Element): Element => {
    const known = token.querySelector(".fl-tag-name");
    const parts = [...token.childNodes].slice(1);
    if (known || parts.length === 0) return known ?? token;
    const name = create("span", { class: "fl-tag-name" });
    name.append(...parts);
    token.append(name);
    undos.push(() => name.replaceWith(...parts));
    return name;
  };

  undos.push(hoverPairs(block, "active-tagname", () => pairUp(findTags(block), nameOf)));
  return undoAll(undos);
}

/** Goes by punctuation, because a tag that spans lines is several elements. Void tags are simply never closed. */
function findTags({ wrapper, language }: CodeBlock): End[] {
  const ends = new Set<End>();
  // In JSX an attribute can hold tags of its own.
  const unfinished: End[] = [];
  for (const mark of wrapper.querySelectorAll(".token.tag .token.punctuation")) {
    const token = mark.parentElement?.closest(".token") as Element;
    const text = mark.textContent as string;
    if (!token.matches(".tag")) continue;
    if (text[0] === "<") {
      const name = (token.textContent as string).slice(text.length);
      const end = { token, opens: text === "<", key: CASE_SENSITIVE.test(language) ? name : name.toLowerCase() };
      ends.add(end);
      unfinished.push(end);
    } else if (text === ">") unfinished.pop();
    else if (text === "/>") ends.delete(unfinished.pop() as End);
  }
  return [...ends];
}
