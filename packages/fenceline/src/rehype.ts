export { default, type RehypeOptions } from "@fenceline/integrations/rehype";
