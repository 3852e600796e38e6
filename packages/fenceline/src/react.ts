export {
  CodeBlock,
  type CodeBlockProps,
  CodeGroup,
  type CodeGroupProps,
  Pre,
  type PreProps,
} from "@fenceline/integrations/react";
