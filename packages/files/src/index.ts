// Reading people's files, for the command line and the plugins.
export { decode, decodeBytes, encodingNamed } from "./decode.ts";
export { detectLanguage } from "./detect-language.ts";
export { fileError } from "./file-error.ts";
