export { default, type MarkedOptions } from "@fenceline/marked";
