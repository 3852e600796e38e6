// Twoslash would throw at these. We find them ourselves, to say where they are and still show the block.
import type { NodeWithoutPosition, TwoslashReturnMeta } from "twoslash";
import type { Problem } from "./analysis.ts";

export function problemsOf(
  nodes: NodeWithoutPosition[],
  meta: TwoslashReturnMeta,
  tidy: (text: string) => string,
): Problem[] {
  const { flagNotations, handbookOptions, virtualFiles } = meta;
  if (flagNotations.some(({ name, value }) => name === "noErrorValidation" && value !== "false")) return [];
  const problems: Problem[] = flagNotations
    .filter(({ type }) => type === "unknown")
    .map(({ name, start }) => ({
      code: "bad-twoslash",
      message: `"@${name}" is not an option of TypeScript's or of twoslash's.`,
      offset: start,
    }));
  const expected: unknown[] = [handbookOptions.errors].flat();
  for (const node of nodes) {
    if (node.type === "completion" && node.completions.length === 0)
      problems.push({ code: "bad-twoslash", message: "There is nothing to complete at ^|.", offset: node.start });
    if (node.type !== "error" || expected.includes(node.code)) continue;
    const file = virtualFiles.length > 1 ? ` in ${node.filename}` : "";
    const advice = `If that is meant, add "// @errors: ${node.code}".`;
    problems.push({
      code: "type-error",
      message: `TS${node.code}${file}: ${tidy(node.text)} ${advice}`,
      offset: node.start,
    });
  }
  return problems;
}
