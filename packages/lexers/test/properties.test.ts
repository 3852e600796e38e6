// What every lexer promises on any text. Each is tried on cut, mutated and repeated parts of its sample.
import { existsSync, readFileSync } from "node:fs";
import { Cursor, Sheet } from "@fenceline/tokenizer";
import fc from "fast-check";
import { highlight } from "fenceline";
import { describe, expect, test } from "vitest";
import { lexers } from "../generated/all.ts";

const RUNS = Number(process.env.RUNS ?? 200);
const LINEAR_RUNS = Math.ceil(RUNS / (process.env.THOROUGH ? 4 : 8));
const SIGNS = [
  ..."\"'`\\/*#<>{}()[]$@&|=:;,.-+?!%~^_ \t\n\r\0é\ud83d0aA",
  "${",
  "<<",
  "/*",
  "<!--",
  "\r\n",
  "...",
  "<a ",
];
/** Far above what a linear lexer needs, and far below what a quadratic one does at these lengths. */
const STEPS_PER_CHARACTER = 120;
const REPEATED_LENGTH = 6000;

const sampleOf = (name) => new URL(`samples/${name}.txt`, import.meta.url);

/** Lexes the text between two guards, counting each read of a code and each token that is moved. */
function lex(name, text) {
  const sheet = new Sheet();
  sheet.load(`"${text}"*/`);
  const { codes, tokens } = sheet;
  let steps = 0;
  const step = (count) => {
    steps += count;
    if (steps > STEPS_PER_CHARACTER * (text.length + 20)) throw new Error("The work is not linear.");
  };
  const counted = new Proxy(codes, {
    get(target, key) {
      step(1);
      // A proxy is given each index as a string, which a typed array is slow to look up.
      return target[Number(key)] ?? target[key];
    },
    set: (target, key, value) => Reflect.set(target, key, value),
  });
  const wrap = tokens.wrap.bind(tokens);
  tokens.wrap = (first, ...rest) => {
    step(tokens.length - first);
    wrap(first, ...rest);
  };
  const embed = (cursor, language, _, end) => {
    if (Object.hasOwn(lexers, language)) cursor.within(end, lexers[language]);
    return Object.hasOwn(lexers, language);
  };
  const cursor = new Cursor({ text: sheet.text, codes: counted, tokens }, embed);
  cursor.position = 1;
  cursor.within(1 + text.length, lexers[name]);
  return { tokens, steps };
}

function firstMisplaced(tokens, first, last, from, to) {
  let position = from;
  for (let token = first; token < last; token = tokens.next(token)) {
    const [start, end] = [tokens.start(token), tokens.end(token)];
    if (start < position || end <= start || end > to || tokens.next(token) > last) {
      return `${tokens.kind(token).type} at ${start - 1}-${end - 1}`;
    }
    const inner = firstMisplaced(tokens, token + 1, tokens.next(token), start, end);
    if (inner) return inner;
    position = end;
  }
  return undefined;
}

/** Names that share a lexer need only one sample. */
const NAMES = Object.keys(lexers).filter((name) => existsSync(sampleOf(name)));

test("every lexer has a sample", () => {
  expect(new Set(NAMES.map((name) => lexers[name]))).toEqual(new Set(Object.values(lexers)));
});

describe.each(NAMES)("%s", (name) => {
  const sample = readFileSync(sampleOf(name), "utf8");
  const part = (longest) =>
    fc.tuple(fc.nat(sample.length), fc.nat(longest)).map(([start, length]) => sample.slice(start, start + length));
  const sign = fc.constantFrom(...SIGNS);
  const mutated = fc
    .array(fc.oneof(part(400), part(20), sign), { minLength: 1, maxLength: 8 })
    .map((parts) => parts.join(""));

  test("tokens are in order, nested, not empty and within the text", () => {
    fc.assert(
      fc.property(mutated, (text) => {
        const { tokens } = lex(name, text);
        expect(firstMisplaced(tokens, 0, tokens.length, 1, 1 + text.length)).toBeUndefined();
      }),
      { numRuns: RUNS, examples: [[sample]] },
    );
  });

  test("the text survives", () => {
    fc.assert(
      fc.property(mutated, (text) => {
        const html = highlight(text, name);
        expect(
          html
            .replace(/<[^>]*>/g, "")
            .replaceAll("&lt;", "<")
            .replaceAll("&gt;", ">")
            .replaceAll("&amp;", "&"),
        ).toBe(text);
      }),
      { numRuns: RUNS, examples: [[sample]] },
    );
  });

  test("work is linear, however a part is repeated", () => {
    const unit = fc
      .array(fc.oneof(part(12), sign), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.join("") || " ");
    fc.assert(
      fc.property(part(60), unit, (lead, repeated) => {
        const text = lead + repeated.repeat(REPEATED_LENGTH / repeated.length);
        expect(lex(name, text).steps).toBeLessThan(STEPS_PER_CHARACTER * (text.length + 20));
      }),
      { numRuns: LINEAR_RUNS },
    );
  });
});
