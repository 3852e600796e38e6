export { default, default as "module.exports", type TextMateGrammar } from "@fenceline/textmate";
