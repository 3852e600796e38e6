// For the editor, the command line and the adapters. None of this is public, and none of it brings a grammar.

export { languageOfFile } from "./fence/file-name.ts";
export { Highlighter } from "./languages/highlighter.ts";
export { isPlain, type Registry } from "./languages/registry.ts";
export { assertOption, type Check, OBJECT, OPTION_CHECKS, STRING } from "./options/checks.ts";
export { admit } from "./options/limits.ts";
export { suggest } from "./suggest.ts";
export { LineCutter } from "./tokens/cut-at-lines.ts";
export { consoleWarner, isAdvice } from "./warnings.ts";
export { HtmlWriter } from "./write/html-writer.ts";
