export { CodeBlock, type CodeBlockProps } from "./code-block.ts";
export { CodeGroup, type CodeGroupProps } from "./code-group.ts";
