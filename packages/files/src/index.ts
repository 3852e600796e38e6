// Reading people's files, for the command line and the plugins.
export { decode, decodeBytes } from "./decode.ts";
export { detectLanguage } from "./detect-language.ts";
export { encodingNamed } from "./encodings.ts";
export { fileError } from "./file-error.ts";
export { DEFAULT_MAX_BYTES, MAX_TEXT_BYTES, readWithinLimit, tooLarge } from "./size-limit.ts";
