import { type Element, isComment, isTag } from "domhandler";
import { parseDocument } from "htmlparser2";
import { endTagOf, rangeOf, textOf, visit } from "./dom.ts";
import { type Heart, heartAt } from "./read/heart.ts";
import type { Makers } from "./read/reader.ts";

/** What one pass over a page finds. */
export interface Survey extends Makers {
  hearts: Heart[];
  /** Where the end tag of the head stands, or else the start tag of the body. */
  endOfHead?: number;
  base?: string;
  charset?: string;
  stylesheets: string[];
  scripts: string[];
  /** The text of its `<style>` elements, and an `@media` for each that is linked under a condition. */
  styles: string[];
  /** From `<meta http-equiv="Content-Security-Policy">`. */
  policies: string[];
  isAmp: boolean;
}

/** Their content is not shown as it stands. */
const INERT = new Set(["template", "noscript", "iframe", "noembed", "noframes", "svg", "math"]);

export function survey(text: string): Survey {
  const found: Survey = {
    hearts: [],
    stylesheets: [],
    scripts: [],
    styles: [],
    policies: [],
    generator: "",
    isAmp: false,
    isMaterial: false,
    isMdBook: false,
  };
  visit(parseDocument(text, { withStartIndices: true, withEndIndices: true }), (node) => {
    if (isComment(node)) found.isMdBook ||= node.data.includes("generated using mdBook");
    if (!isTag(node) || INERT.has(node.name)) return false;
    const heart = heartAt(node);
    if (heart) found.hearts.push(heart);
    else note(node, text, found);
    return !heart;
  });
  return found;
}

function note(element: Element, text: string, found: Survey): void {
  const { name, attribs } = element;
  if (name === "html") found.isAmp ||= Object.keys(attribs).some((key) => /^(?:amp|⚡\ufe0f?)(?:4\w+)?$/.test(key));
  else if (name === "head") found.endOfHead ??= endTagOf(element, text);
  else if (name === "body") found.endOfHead ??= rangeOf(element, text)[0];
  else if (name === "base") found.base ??= attribs.href;
  else if (name === "meta") noteMeta(attribs, found);
  else if (name === "script" && attribs.src) found.scripts.push(attribs.src);
  else if (name === "style") found.styles.push(`@media ${attribs.media ?? "all"}{${textOf(element)}}`);
  else if (name === "link" && /\bstylesheet\b/i.test(attribs.rel ?? "") && attribs.href) {
    found.stylesheets.push(attribs.href);
    if (attribs.media) found.styles.push(`@media ${attribs.media}{}`);
  } else if (name === "div") found.isMaterial ||= attribs["data-md-component"] === "container";
}

function noteMeta({ charset, name, content = "", "http-equiv": header }: Element["attribs"], found: Survey): void {
  found.charset ??= charset ?? /charset=([\w-]+)/i.exec(content)?.[1];
  if (name === "generator") found.generator ||= content.toLowerCase();
  if (header?.toLowerCase() === "content-security-policy") found.policies.push(content);
}
