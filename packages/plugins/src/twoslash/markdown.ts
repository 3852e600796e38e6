// Reads Markdown into the little that a hover can show. HTML in it stays text.
import type { Nodes, PhrasingContent } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { addressesIn } from "../links/addresses.ts";

type Look = { style?: "strong" | "emphasis" | "code"; href?: string };
export type Phrase = string | ({ text: string } & Look);
export type Paragraph = { phrases: Phrase[] } | { code: string; language: string; compact?: boolean };

const SCRIPT = /^(?:[cm]?[jt]sx?|javascript|typescript|json|)$/i;
/** A relative address counts from a page that we do not know. */
const ABSOLUTE = /^(?:https?:\/\/|mailto:)/i;
/** Without these constructs, `<b>` is text, and the Markdown around and within it is still read. */
const NO_HTML = { disable: { null: ["htmlFlow", "htmlText"] } };

export function paragraphsOf(markdown: string): Paragraph[] {
  if (!markdown.trim()) return [];
  const root = fromMarkdown(markdown, { extensions: [NO_HTML] });
  const definitions = new Map(
    root.children.flatMap((node) => (node.type === "definition" ? [[node.identifier, node.url]] : [])),
  );

  const phrasesOf = (node: PhrasingContent, look: Look): Phrase[] => {
    const within = (children: PhrasingContent[], more: Look): Phrase[] =>
      children.flatMap((child) => phrasesOf(child, { ...look, ...more }));
    switch (node.type) {
      case "text":
        return withLinks(node.value.replace(/\s*\n\s*/g, " "), look);
      case "inlineCode":
        return [{ ...look, style: "code", text: node.value.replace(/\s*\n\s*/g, " ") }];
      case "strong":
      case "emphasis":
        return within(node.children, { style: node.type });
      case "link":
      case "linkReference": {
        const href = node.type === "link" ? node.url : (definitions.get(node.identifier) ?? "");
        return within(node.children, ABSOLUTE.test(href) ? { href } : {});
      }
      case "image":
      case "imageReference":
        return [node.alt ?? ""];
      default:
        return ["\n"];
    }
  };

  const blocksOf = (node: Nodes): Paragraph[] => {
    switch (node.type) {
      case "code":
        return [{ code: node.value, language: SCRIPT.test(node.lang ?? "") ? "ts" : "text", compact: true }];
      case "paragraph":
      case "heading": {
        const typed = markdown.slice(node.position?.start.offset, node.position?.end.offset);
        // A table is readable only as it was laid out.
        if (/^\|.*\n[\s|:-]+\n/.test(typed)) return [{ code: typed, language: "text" }];
        const look: Look = node.type === "heading" ? { style: "strong" } : {};
        return [{ phrases: node.children.flatMap((child) => phrasesOf(child, look)) }];
      }
      case "list":
        return node.children.flatMap((item, index) => {
          const [first, ...rest] = blocksOf(item);
          const bullet = node.ordered ? `${(node.start ?? 1) + index}. ` : "• ";
          if (!first) return [];
          return ["phrases" in first ? { phrases: [bullet, ...first.phrases] } : first, ...rest];
        });
      default:
        return "children" in node ? node.children.flatMap(blocksOf) : [];
    }
  };
  return blocksOf(root);
}

/** Links the addresses that are simply written out. */
function withLinks(text: string, look: Look): Phrase[] {
  const phrase = (part: string): Phrase => (look.style || look.href ? { ...look, text: part } : part);
  const found = look.href ? [] : addressesIn(text, [{ start: 0, end: text.length, types: [], role: "literal" }]);
  const phrases: Phrase[] = [];
  let position = 0;
  for (const { start, end, url } of found) {
    if (position < start) phrases.push(phrase(text.slice(position, start)));
    phrases.push({ ...look, text: url, href: url });
    position = end;
  }
  return position < text.length ? [...phrases, phrase(text.slice(position))] : phrases;
}
