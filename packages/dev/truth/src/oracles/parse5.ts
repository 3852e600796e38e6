import { type DefaultTreeAdapterMap, Parser, type Token } from "parse5";
import ts from "typescript";
import { labelAttribute } from "../attribute-labels.ts";
import type { Label, Oracle } from "../oracle.ts";
import { labelScript } from "../script-labels.ts";
import postcss from "./postcss.ts";

/** After these the parser goes on, but no longer as the author meant. */
const FATAL =
  /^(?:eof-in-|duplicate-attribute|unexpected-character-in-attribute-name|unexpected-equals|missing-whitespace-between|invalid-first-character|end-tag-with)/;
const SCRIPT_TYPE = /^(?:|module|text\/babel|\w+\/javascript)$/;

/** Labels tokens as they come, since the tree drops some: a `<td>` outside a table, a second `<body>`. */
class Labeller extends Parser<DefaultTreeAdapterMap> {
  readonly labels: Label[] = [];
  text = "";
  private opening: Token.TagToken | undefined;

  override onComment(token: Token.CommentToken): void {
    const { startOffset: start, endOffset: end } = token.location as Token.Location;
    // The parser also calls `<?xml …?>` and CDATA comments.
    this.labels.push({ start, end, role: this.text.startsWith("<!--", start) ? "comment" : "either" });
    super.onComment(token);
  }

  override onDoctype(token: Token.DoctypeToken): void {
    const { startOffset: start, endOffset: end } = token.location as Token.Location;
    this.labels.push({ start, end, role: "either" });
    super.onDoctype(token);
  }

  override onStartTag(token: Token.TagToken): void {
    const { startOffset, attrs = {} } = token.location as Token.LocationWithAttributes;
    this.labels.push({ start: startOffset, end: startOffset + 1 + token.tagName.length, role: "keyword" });
    for (const [name, { startOffset: start, endOffset: end }] of Object.entries(attrs)) {
      const [nameLabel, ...value] = labelAttribute(this.text, start, start + name.length, end);
      const isCode = name === "style" || name.startsWith("on");
      this.labels.push(nameLabel, ...value.map((label): Label => (isCode ? { ...label, role: "either" } : label)));
    }
    this.opening = token;
    super.onStartTag(token);
  }

  override onEndTag(token: Token.TagToken): void {
    const { startOffset, endOffset } = token.location as Token.Location;
    this.labels.push({ start: startOffset, end: endOffset, role: "keyword" });
    if (this.opening?.tagName === token.tagName) this.labelContent(startOffset);
    this.opening = undefined;
    super.onEndTag(token);
  }

  /** Labels what the latest tag holds, if that is a script or a style. */
  private labelContent(end: number): void {
    if (!this.opening || !/^(?:script|style|iframe|xmp)$/.test(this.opening.tagName)) return;
    const { tagName, attrs, location } = this.opening;
    const start = (location as Token.Location).endOffset;
    const code = this.text.slice(start, end);
    const attribute = (name: string): string => attrs.find((one) => one.name === name)?.value ?? "";
    let inner: Label[] | undefined;
    if (tagName === "style" && !attribute("lang") && !code.includes("<![CDATA[")) inner = postcss.label(code, "css");
    else if (tagName === "script" && SCRIPT_TYPE.test(attribute("type"))) {
      inner = labelScript(code, attribute("lang") === "ts" ? ts.ScriptKind.TS : ts.ScriptKind.JSX);
    }
    this.labels.push({ start, end, role: inner ? "code" : "either" });
    for (const label of inner ?? []) this.labels.push({ ...label, start: start + label.start, end: start + label.end });
  }
}

export default {
  parser: "parse5",
  files: { markup: /\.html?$/ },
  label(text) {
    let isSound = true;
    const parser = new Labeller({
      sourceCodeLocationInfo: true,
      scriptingEnabled: false,
      onParseError({ code }) {
        if (FATAL.test(code)) isSound = false;
      },
    });
    parser.text = text;
    parser.tokenizer.write(text, true);
    return isSound ? parser.labels : undefined;
  },
} satisfies Oracle;
