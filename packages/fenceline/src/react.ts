export { CodeBlock, type CodeBlockProps } from "@fenceline/react";
