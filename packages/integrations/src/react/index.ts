export { CodeBlock, Pre } from "./code-block.ts";
export { CodeGroup, type CodeGroupProps } from "./code-group.ts";
export type { CodeBlockProps } from "./props.ts";
export type { PreProps } from "./read-fence.ts";
