import type { CodeBlock } from "./code-block.ts";

function textOf(node: Node): string {
  if ((node as Element).matches?.(".fl-prefix")) return "";
  return node.nodeValue ?? [...node.childNodes].map(textOf).join("");
}

/** For `addCopyButton`: the code without the lines that match a selector, and without typed prompts and signs. */
export function omitLines(selector: string): (block: CodeBlock) => string {
  return ({ lines }) =>
    [...lines]
      .filter((line) => !line.matches(selector))
      .map((line) => textOf(line).replace(/\n$/, ""))
      .join("\n");
}

/** What a reader wants to paste: commands without output, and changed code as it ends up. */
export function textToCopy(block: CodeBlock): string {
  const wanted = !block.container.matches(".fl-patch") && omitLines(".fl-output,.deleted,.fl-diff-header")(block);
  // A final newline would run a pasted command unasked.
  return (wanted || block.code).replace(/(?<!\n)\n+$/, "");
}
