export { default, default as "module.exports", type IncludeOptions } from "@fenceline/plugins/include";
