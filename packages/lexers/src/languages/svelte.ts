// Svelte components, up to version 5.
import type { Cursor } from "@fenceline/tokenizer";
import { createScript, JAVASCRIPT, scriptLexer, TYPESCRIPT } from "../javascript/code.ts";
import { readKey } from "../javascript/names.ts";
import { Expect, IN_BRACES, type Scope, scope } from "../javascript/scopes.ts";
import type { Dialect, Script } from "../javascript/script.ts";
import { readTypeList } from "../javascript/types.ts";
import { IN_JAVASCRIPT, IN_TYPESCRIPT, readScriptOrStyle } from "../markup/content.ts";
import { readPrefixedName } from "../markup/directives.ts";
import { type Embedded, embedded } from "../markup/embedded.ts";
import { declaresTypeScript, readBraces } from "../markup/expressions.ts";
import { readNodes } from "../markup/nodes.ts";
import { Page, type Syntax } from "../markup/page.ts";
import { Char } from "../shared/char.ts";
import { allBut, BLANK, charSet, LETTER, WHITE_SPACE } from "../shared/char-set.ts";
import { KEYWORD, kind, OPERATOR } from "../shared/kinds.ts";
import { skip } from "../shared/readers.ts";
import { WordTable } from "../shared/words.ts";

const RUNE = kind("rune", "keyword");
const RUNES = new WordTable([["$bindable $derived $effect $host $inspect $props $state", true]]);
const DIRECTIVES = new WordTable([["animate bind class in let on out style transition use", true]]);
const SIGNS = charSet(":|");
const BLOCK_SIGN = charSet("#:@/");

/** The head of `{#each …}` or `{#await …}`, in which a keyword leads to a binding. */
const HEAD = scope(Expect.OPERAND, Expect.BINDING, "brace");
const BINDING = scope(Expect.BINDING, Expect.BINDING, "brace");
const BEFORE_BINDING = new WordTable([["as catch then", true]]);
const BLOCKS = new WordTable<Scope>([
  ["#each #await", HEAD],
  [":then :catch @const", BINDING],
  ["#snippet", scope(Expect.FUNCTION_NAME, Expect.OPERAND, "brace")],
  ["/if /each /await /key /snippet", IN_BRACES],
]);

function readWord(script: Script, end: number): boolean {
  const { cursor, codes, expect } = script;
  if (expect === Expect.STATEMENT && cursor.at("$:")) return readLabel(script, end);
  if (cursor.peek() === Char.DOLLAR) return expect !== Expect.PROPERTY && readRune(script, end);
  if (script.scope !== HEAD || expect === Expect.PROPERTY || !BEFORE_BINDING.get(codes, cursor.position, end))
    return false;
  script.take(KEYWORD, end, Expect.BINDING);
  return true;
}

/** A statement follows `$:`, where other labels in a fence are taken for keys. */
function readLabel(script: Script, end: number): boolean {
  readKey(script, end);
  script.take(OPERATOR, end + 1, Expect.BODY);
  return true;
}

function readRune(script: Script, nameEnd: number): boolean {
  const { cursor, codes } = script;
  if (!RUNES.get(codes, cursor.position, nameEnd)) return false;
  const end = codes[nameEnd] === Char.DOT ? skip(codes, nameEnd + 1, LETTER) : nameEnd;
  const next = codes[skip(codes, end, BLANK)];
  if (next !== Char.OPEN_PAREN && next !== Char.LESS_THAN) return false;
  cursor.take(RUNE, end);
  if (cursor.peek() === Char.LESS_THAN) readTypeList(script);
  script.expect = Expect.OPERATOR;
  return true;
}

/** Takes `#if`, `:else if`, `/each`, `@render` and the like. */
function readBlockKeyword({ cursor, codes }: Page): Scope {
  const start = skip(codes, cursor.position, WHITE_SPACE);
  if (!BLOCK_SIGN[codes[start]] || !LETTER[codes[start + 1]]) return IN_BRACES;
  const end = skip(codes, start + 1, LETTER);
  const inner = BLOCKS.get(codes, start, end);
  // Any other slash begins a regex.
  if (!inner && codes[start] === Char.SLASH) return IN_BRACES;
  cursor.position = start;
  cursor.take(KEYWORD, cursor.at(":else if") ? start + ":else if".length : end);
  return inner ?? IN_BRACES;
}

const UNTYPED: Dialect = { ...JAVASCRIPT, readWord };
const TYPED: Dialect = { ...TYPESCRIPT, readWord };
const UNTYPED_SCRIPT = embedded("javascript", scriptLexer(UNTYPED));
const TYPED_SCRIPT = embedded("typescript", scriptLexer(TYPED));

function withRunes(language: Embedded): Embedded {
  return language === IN_JAVASCRIPT ? UNTYPED_SCRIPT : language === IN_TYPESCRIPT ? TYPED_SCRIPT : language;
}

const SVELTE: Syntax = {
  hasComponents: true,
  braces: "quoted",
  text: allBut("<&{"),
  literalAttribute: "",
  readExpression: (page) => readBraces(page, readBlockKeyword),
  readAttributeName: (page, end) => readPrefixedName(page, end, DIRECTIVES, SIGNS),
  readContent: (page, tag) => readScriptOrStyle(page, tag, withRunes),
};

export default function svelte(cursor: Cursor): void {
  const isTyped = declaresTypeScript(cursor);
  const page = new Page(cursor, SVELTE, isTyped ? TYPED_SCRIPT : UNTYPED_SCRIPT);
  page.script = createScript(cursor, isTyped ? TYPED : UNTYPED);
  readNodes(page);
}
