export { default, type IncludeOptions } from "@fenceline/plugins/include";
