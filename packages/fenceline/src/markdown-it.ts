export { default, type MarkdownItOptions } from "@fenceline/markdown-it";
