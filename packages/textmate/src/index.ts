import type { Cursor, Language } from "@fenceline/tokenizer";
import type { IGrammar, StateStack } from "@shikijs/vscode-textmate";
import { addLine } from "./add-line.ts";
import { compile } from "./engine.ts";
import { nameOf, readGrammars, type TextMateGrammar } from "./grammars.ts";

export type { TextMateGrammar };

// The bounds are of size and not of time, so that a text always gets the same tokens.
/** A grammar tries each of its patterns at each token of a line, so a line's cost grows faster than its length. */
const MAX_LINE_LENGTH = 2000;
/** Each token lists all the scopes around it. */
const MAX_DEPTH = 200;
const LINE = /[^\n\r]*(\r\n?|\n|$)/y;

/**
 * A language from a TextMate grammar, for a renderer's `languages`. Give it the grammar or its JSON text, or an array
 * that ends with the grammar and holds those that it includes, as `@shikijs/langs` exports them.
 */
export default function textmate(grammar: TextMateGrammar | readonly TextMateGrammar[] | string): Language {
  const grammars = readGrammars(grammar);
  const own = grammars[grammars.length - 1];
  const name = nameOf(own);
  const id = name.toLowerCase().replace(/\s+/g, "-");
  let compiled: IGrammar | undefined;
  const lexer = (cursor: Cursor): void => {
    try {
      compiled ??= compile(grammars);
      scan(cursor, compiled);
    } catch (cause) {
      // Half-compiled rules would give other tokens the next time, and no error.
      compiled = undefined;
      throw new Error(`The TextMate grammar "${name}" (${own.scopeName}) is broken: ${(cause as Error).message}`, {
        cause,
      });
    }
  };
  return {
    id,
    aliases: own.aliases ?? [],
    components: [],
    lexers: { [id]: lexer },
    labels: { [id]: [own.displayName ?? name, own.fileTypes?.find((type) => /^\w+$/.test(type)) ?? "txt"] },
  };
}

function scan(cursor: Cursor, grammar: IGrammar): void {
  const text = cursor.text.slice(cursor.position, cursor.end);
  let state: StateStack | null = null;
  for (let start = 0; start < text.length; ) {
    LINE.lastIndex = start;
    const [whole, lineEnd] = LINE.exec(text) as RegExpExecArray;
    const line = whole.slice(0, whole.length - lineEnd.length);
    if (line.length <= MAX_LINE_LENGTH) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      addLine(cursor.tokens, line, cursor.position + start, tokens);
      state = ruleStack.depth > MAX_DEPTH ? null : ruleStack;
    }
    start += whole.length;
  }
}
