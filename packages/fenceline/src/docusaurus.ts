export { type DocusaurusOptions, default, default as "module.exports" } from "@fenceline/integrations/docusaurus";
