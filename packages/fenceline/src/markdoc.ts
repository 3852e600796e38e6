export { default, type MarkdocOptions } from "@fenceline/integrations/markdoc";
