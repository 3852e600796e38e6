export { default, type FumadocsOptions } from "@fenceline/integrations/fumadocs";
