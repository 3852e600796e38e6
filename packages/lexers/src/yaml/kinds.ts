import { kind } from "../shared/kinds.ts";

export const ANCHOR = kind("important");
export const BLOCK_SCALAR = kind("scalar", "string");
export const DIRECTIVE = kind("directive", "important");
export const KEY = kind("key", "atrule");
export const TAG = kind("tag");
