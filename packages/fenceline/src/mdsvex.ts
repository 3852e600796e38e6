export { default, default as "module.exports", type MdsvexOptions } from "@fenceline/integrations/mdsvex";
