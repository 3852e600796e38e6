export { default, default as "module.exports", type TwoslashOptions } from "@fenceline/plugins/twoslash";
