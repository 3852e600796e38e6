import type { PrismApi, Token, TokenStream } from "@fenceline/tokenizer";

type Item = TokenStream[number] | undefined;

function textOf(item: Item): string {
  if (typeof item !== "object") return item ?? "";
  return typeof item.content === "string" ? item.content : item.content.map(textOf).join("");
}

function isPunctuation(item: Item, text: string): boolean {
  return typeof item === "object" && item.type === "punctuation" && item.content === text;
}

/** The token of a tag's `<` and name, if this is a tag. */
function headOf(item: Item): Token | undefined {
  const head = typeof item === "object" && item.type === "tag" ? item.content[0] : undefined;
  return typeof head === "object" && head.type === "tag" ? head : undefined;
}

/**
 * Turns what stands between tags, outside braces, back into text. In XQuery, comments stay comments,
 * `{{` is a literal brace, and white space alone gets no token.
 */
export function markTextBetweenTags(tokens: TokenStream, prism: PrismApi, xquery: boolean): TokenStream {
  const result: TokenStream = [];
  const open: { name: string; braces: number }[] = [];
  // Unset is not empty: an empty `<script>` gives an empty token.
  let text: string | undefined;
  const flush = (): void => {
    if (text !== undefined)
      result.push(xquery && /^\s+$/.test(text) ? text : new prism.Token("plain-text", text, undefined, text));
    text = undefined;
  };

  tokens.forEach((token, index) => {
    const element = open.at(-1);
    const head = headOf(token);
    const literalBrace = xquery && (text === "{" || isPunctuation(tokens[index + 1], "{"));
    if (head) {
      const name = textOf(head.content[1]);
      const selfClosing = ((token as Token).content.at(-1) as Token).content === "/>";
      if (textOf(head.content[0]) !== "</") {
        if (!selfClosing) open.push({ name, braces: 0 });
      } else if (element?.name === name) open.pop();
    } else if (element && isPunctuation(token, "{") && !literalBrace) element.braces++;
    else if (element?.braces && isPunctuation(token, "}")) element.braces--;
    else if (element?.braces === 0 && !(xquery && (token as Token).type === "comment")) {
      text = (text ?? "") + textOf(token);
      return;
    }
    flush();
    if (typeof token === "object" && typeof token.content !== "string") {
      token.content = markTextBetweenTags(token.content, prism, xquery);
    }
    result.push(token);
  });
  flush();
  return result;
}
