export { toHighlightJs } from "@fenceline/integrations/highlightjs";
