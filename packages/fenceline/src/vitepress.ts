export { default, default as "module.exports", type VitePressOptions } from "@fenceline/integrations/vitepress";
