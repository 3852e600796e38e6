export { CodeBlock, type CodeBlockProps, CodeGroup, type CodeGroupProps } from "@fenceline/integrations/react";
