// The second name is what `require()` returns, for hosts with a CommonJS config.
export { default, default as "module.exports", type RehypeOptions } from "@fenceline/integrations/rehype";
