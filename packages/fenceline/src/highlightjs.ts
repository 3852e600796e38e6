export { toHighlightJs } from "@fenceline/highlightjs";
