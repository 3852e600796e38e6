export { type AstroOptions, default, default as "module.exports" } from "@fenceline/integrations/astro";
