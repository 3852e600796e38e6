import { kind } from "../shared/kinds.ts";

export const ASSIGNED = kind("assign-left", "variable");
export const BUILTIN_COMMAND = kind("builtin", "class-name");
export const ENTITY = kind("entity");
export const ENVIRONMENT = kind("environment", "constant");
export const FILE_DESCRIPTOR = kind("file-descriptor", "important");
export const FUNCTION_NAME = kind("function-name", "function");
export const LOOP_VARIABLE = kind("for-or-select", "variable");
export const OPTION = kind("parameter", "variable");
export const SHEBANG = kind("shebang", "important");
/** The alias says that code starts anew, even within a string. */
export const SUBSTITUTION = kind("variable", "substitution");
/** `$(` and its like: variables to Prism, and punctuation for pair hover. */
export const EXPANSION_BRACKET = kind("variable", "punctuation");
