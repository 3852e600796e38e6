/**
 * The structure of a regex. Characters and assertions stay source text for the native engine to
 * judge, so this parser only has to find where they end.
 */
export type RegexNode =
  | { type: "character" | "assertion"; source: string }
  | { type: "reference"; group: number }
  | { type: "group"; alternatives: RegexNode[][]; capture?: number; lookahead?: "=" | "!" }
  | { type: "repeat"; body: RegexNode; min: number; max: number; lazy: boolean };

const CLASS = /\[(?:\\[\s\S]|[^\\\]])*\]/.source;
const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|0[0-7]{0,2}|\d+|[\s\S])/.source;
const LEXEME = new RegExp(`${CLASS}|${ESCAPE}|\\(\\?<?[:=!]|(?:[*+?]|\\{\\d+,?\\d*\\})\\??|[\\s\\S]`, "g");

/** Returns nothing for Unicode mode, named groups, or a lookbehind that holds a group reference. */
export function parseRegex({ source, flags }: RegExp): RegexNode | undefined {
  const lexemes = source.match(LEXEME) ?? [];
  let position = 0;
  let captures = 0;
  let supported = !/[uv]/.test(flags);

  function alternatives(): RegexNode[][] {
    const result: RegexNode[][] = [[]];
    for (let lexeme = lexemes[position++]; lexeme && lexeme !== ")"; lexeme = lexemes[position++]) {
      const sequence = result[result.length - 1];
      if (lexeme === "|") result.push([]);
      else if (/^(?:[*+?]|\{\d)/.test(lexeme)) sequence.push(repeat(sequence.pop(), lexeme));
      else sequence.push(atom(lexeme));
    }
    return result;
  }

  function repeat(body: RegexNode | undefined, lexeme: string): RegexNode {
    // A quantifier with nothing before it is the "?" of a named group.
    supported &&= Boolean(body);
    const [, low, comma, high] = /^\{(\d+)(,?)(\d*)/.exec(lexeme) ?? [];
    const min = low ? Number(low) : Number(lexeme[0] === "+");
    const max = lexeme[0] === "?" ? 1 : low && !comma ? min : high ? Number(high) : Infinity;
    return { type: "repeat", body: body as RegexNode, min, max, lazy: /.\?$/.test(lexeme) };
  }

  function atom(lexeme: string): RegexNode {
    if (lexeme === "(") return { type: "group", capture: ++captures, alternatives: alternatives() };
    if (lexeme === "(?:") return { type: "group", alternatives: alternatives() };
    if (lexeme === "(?=" || lexeme === "(?!") {
      return { type: "group", lookahead: lexeme[2] as "=" | "!", alternatives: alternatives() };
    }
    if (lexeme.startsWith("(?<")) return lookbehind();
    if (/^\\[1-9]/.test(lexeme)) return { type: "reference", group: Number(lexeme.slice(1)) };
    return { type: /^(?:[$^]|\\[bB])$/.test(lexeme) ? "assertion" : "character", source: lexeme };
  }

  function lookbehind(): RegexNode {
    const start = position - 1;
    alternatives();
    const inner = lexemes.slice(start, position);
    supported &&= !inner.some((lexeme) => /^(?:\($|\\[1-9])/.test(lexeme));
    return { type: "assertion", source: inner.join("") };
  }

  const root: RegexNode = { type: "group", capture: 0, alternatives: alternatives() };
  return supported ? root : undefined;
}
