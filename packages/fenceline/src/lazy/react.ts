export { CodeBlock, Pre } from "@fenceline/integrations/lazy-react";
export type { CodeBlockProps, PreProps } from "@fenceline/integrations/react";
