export { default, type RehypeOptions } from "@fenceline/rehype";
