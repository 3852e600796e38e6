import { type CodeBlock, hasControls, type Undo } from "./code-block.ts";
import { create, undoAll } from "./dom.ts";
import { type End, hoverPairs, pairUp } from "./pair-hover.ts";

const CASE_SENSITIVE = /\b(?:[jt]sx|mdx|xml|svg|xslt?|xaml|rss|atom|vue|svelte|astro)$/;

/** Lights the names of an opening tag and its closing tag. */
export function highlightTagPairsOnHover(block: CodeBlock): Undo {
  const undos: Undo[] = [];

  // The name is bare text beside `<`, so it gets an element to be lit. A fragment has none.
  const light = (tokens: Element[]): Element[] => {
    const [token] = tokens;
    const known = token.querySelector(".fl-tag-name");
    const parts = [...token.childNodes].slice(1);
    if (known) return [known];
    if (tokens[1] || !parts[0] || hasControls(block.container)) return tokens;
    const name = create("span", { class: "fl-tag-name" });
    name.append(...parts);
    token.append(name);
    undos.push(() => name.replaceWith(...parts));
    return [name];
  };

  undos.push(hoverPairs(block, "active-tagname", () => pairUp(findTags(block), light)));
  return undoAll(undos);
}

/** Goes by names and punctuation, because a tag that spans lines is several elements. Void tags are simply never closed. */
function findTags({ wrapper, language }: CodeBlock): End[] {
  const names = new Set<Element[]>();
  // In JSX an attribute can hold tags of its own.
  const unfinished: Element[][] = [];
  for (const token of wrapper.querySelectorAll(".token.tag .token:is(.tag:not(:has(.tag)),.punctuation)")) {
    const text = token.textContent as string;
    if (token.matches(".tag")) {
      if (text[0] === "<") names.add(unfinished[unfinished.push([token]) - 1]);
      // The rest of a name that a mark has cut.
      else if (/^[\w/.:-]+$/.test(text)) unfinished.at(-1)?.push(token);
    } else if (token.parentElement?.closest(".token")?.matches(".tag")) {
      if (text === ">") unfinished.pop();
      if (text === "/>") names.delete(unfinished.pop() as Element[]);
    }
  }
  return [...names].map((tokens) => {
    const text = tokens.map((token) => token.textContent).join("");
    const name = text.replace(/<\/?/, "");
    return { tokens, opens: text[1] !== "/", key: CASE_SENSITIVE.test(language) ? name : name.toLowerCase() };
  });
}
