export {
  default,
  default as "module.exports",
  type LinksOptions,
  type SymbolContext,
  type SymbolLink,
} from "@fenceline/plugins/links";
