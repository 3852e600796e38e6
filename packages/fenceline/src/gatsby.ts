export { default, default as "module.exports", type GatsbyOptions } from "@fenceline/integrations/gatsby";
