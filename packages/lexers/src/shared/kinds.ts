// The kinds that most languages have, under Prism's names. A lexer makes its rarer ones with `kind`.
import { type Kind, kindFor } from "@fenceline/tokenizer/kind";

export type { Kind };

/** As in Prism's grammars, one alias is a string and several are an array. */
export function kind(type: string, ...aliases: string[]): Kind {
  return kindFor(type, aliases.length > 1 ? aliases : aliases[0]);
}

/** A variable where it should stand out: in its declaration, or in a string. It looks like a parameter. */
export const BINDING = kind("binding", "parameter");
export const BOOLEAN = kind("boolean");
export const BUILTIN = kind("builtin");
export const CHARACTER = kind("char");
export const CLASS_NAME = kind("class-name");
export const COMMENT = kind("comment");
export const CONSTANT = kind("constant");
export const FUNCTION = kind("function");
export const KEYWORD = kind("keyword");
export const NAMESPACE = kind("namespace");
export const NUMBER = kind("number");
export const OPERATOR = kind("operator");
export const PARAMETER = kind("parameter");
export const PROPERTY = kind("property");
export const PUNCTUATION = kind("punctuation");
export const STRING = kind("string");
export const VARIABLE = kind("variable");
