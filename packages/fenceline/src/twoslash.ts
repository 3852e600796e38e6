export { default, type TwoslashOptions } from "@fenceline/plugins/twoslash";
