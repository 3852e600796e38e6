export { default, type MarkedOptions } from "@fenceline/integrations/marked";
