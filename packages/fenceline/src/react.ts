export { CodeBlock, type CodeBlockProps } from "@fenceline/integrations/react";
