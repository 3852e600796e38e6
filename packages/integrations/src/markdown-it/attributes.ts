// What other plugins, markdown-it-attrs above all, have taken from a fence or put on its token.
import type { BlockOptions } from "@fenceline/core";
import { isAttributeName } from "@fenceline/core/adapter";
import type { StateCore, Token } from "markdown-it";

const typedInfo = new WeakMap<Token, string>();

/** Names that mean the same between a fence's braces as on an element. Others there are options. */
const HTML_ATTRIBUTE = /^(?:data-|aria-)|^(?:role|lang|dir|style)$/;

/** To run straight after the blocks are parsed. */
export function noteTypedInfo({ tokens }: StateCore): void {
  for (const token of tokens) if (token.type === "fence") typedInfo.set(token, token.info);
}

/** The info string with its final braces, which markdown-it-attrs takes even from `{1,3}` and `ins={2}`. */
export function wholeInfoOf(token: Token): string {
  const { info, attrs } = token;
  const typed = typedInfo.get(token) ?? info;
  if (typed.startsWith(info) && /^\s*\{.*\}\s*$/.test(typed.slice(info.length))) return typed;
  // The host has changed the rest too, or made the token itself.
  const lines = attrs?.flatMap(([name]) => (/^\d[\d,-]*$/.test(name) ? name : [])).join();
  return lines ? `${info} {${lines}}` : info;
}

/** Carries the token's id, classes and other attributes over to the block. */
export function keepAttributes(block: BlockOptions, token: Token): void {
  const typed = typedInfo.get(token) ?? "";
  for (const [name, given] of token.attrs ?? []) {
    const value = String(given);
    if (name === "id") block.id ??= /^\S+$/.test(value) ? value : undefined;
    else if (name === "class") block.class = `${value} ${block.class ?? ""}`;
    else if (isAttributeName(name) && (HTML_ATTRIBUTE.test(name) || !(typed.includes(name) || /^on/i.test(name))))
      block.attributes = { ...block.attributes, [name]: value };
  }
}
