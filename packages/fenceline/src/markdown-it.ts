export { default, type MarkdownItOptions } from "@fenceline/integrations/markdown-it";
