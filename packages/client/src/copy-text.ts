import type { CodeBlock } from "./code-block.ts";

const UNCOPIED = ".fl-uncopied";

function textOf(node: Node, skipped: string): string {
  if ((node as Element).matches?.(skipped)) return "";
  return node.nodeValue ?? [...node.childNodes].map((child) => textOf(child, skipped)).join("");
}

/** Leaves out the lines that match `omitted`, the parts that match `skipped`, and lines of which that leaves nothing. */
function textOfLines(lines: Iterable<Element>, omitted: string, skipped = `.fl-prefix,${UNCOPIED}`): string {
  return [...lines]
    .flatMap((line) => {
      const text = textOf(line, skipped).replace(/\n$/, "");
      return line.matches(omitted) || (!text.trim() && line.querySelector(UNCOPIED)) ? [] : text;
    })
    .join("\n");
}

/** For `addCopyButton`: the code without the lines that match a selector, and without typed prompts and signs. */
export function omitLines(selector: string): (block: CodeBlock) => string {
  return ({ lines }) => textOfLines(lines, selector);
}

/** What a reader wants to paste: commands without output, and changed code as it ends up. */
export function textToCopy({ container, lines, code }: CodeBlock): string {
  const text = container.matches(".fl-patch,.fl-verbatim")
    ? textOfLines(lines, UNCOPIED, UNCOPIED)
    : textOfLines(lines, `.fl-output,.deleted,.fl-diff-header,${UNCOPIED}`) || code;
  // A final newline would run a pasted command unasked.
  return text.replace(/(?<!\n)\n+$/, "");
}

/** The command whose button stands in this row, which is just above its first line. */
export function commandAt({ lines }: CodeBlock, row: HTMLElement): string {
  const all: Element[] = [...lines];
  const command = all.splice(all.indexOf(row.nextElementSibling as Element), Number(row.dataset.lines));
  return textOfLines(command, ".deleted").trimEnd();
}
