import { applyEdits, createRealm, findHint, Guard, Machine, programFor } from "@fenceline/tokenizer";
import fc from "fast-check";
import { createRenderer, tokenize } from "fenceline";
import { expect, test } from "vitest";
import { reachablePatterns } from "../scripts/hint-tables.ts";
import { allLanguages } from "../src/index.ts";
import { OWN_LANGUAGES } from "../src/own-languages.ts";
import { prismWith, shapeOf, textOf } from "./reference.ts";
import { mixedText, samples } from "./texts.ts";

const numRuns = Number(process.env.RUNS ?? 40);
const prismLanguages = allLanguages.filter(({ id }) => !OWN_LANGUAGES.some((own) => own.id === id));
const idsOf = ({ components }) => components.map(({ id }) => id);

function patternsOf(language) {
  const { languages } = createRealm(language.components);
  return reachablePatterns({ own: languages[language.id] ?? {} });
}

function expectSame(actual, expected, code) {
  // Prism's template hooks can leave a placeholder in the text, and its stack can overflow; there we must differ.
  if (textOf(expected) === code) expect(shapeOf(actual)).toEqual(shapeOf(expected));
  expect(textOf(actual)).toBe(code);
}

test("all of Prism's languages are there, and XML beside them", () => {
  expect(prismLanguages).toHaveLength(297 + 1);
});

test.each(prismLanguages.map((language) => [language.id, language]))("%s gives Prism's tokens", (id, language) => {
  const reference = prismWith(idsOf(language));
  const check = (code) => expectSame(tokenize(code, id), reference(code, id), code);
  for (const sample of [...samples, "<script></script>"]) check(sample);
  fc.assert(fc.property(mixedText(patternsOf(language).map(({ pattern }) => pattern)), check), { numRuns });
});

test("add-ons give Prism's tokens too", () => {
  const addOns = allLanguages.filter(({ id }) => ["js-extras", "js-templates", "jsdoc", "css-extras"].includes(id));
  const html = allLanguages.find(({ id }) => id === "markup");
  const components = new Set([html, ...addOns].flatMap((language) => language.components));
  const reference = prismWith([...components].sort((a, b) => a.rank - b.rank).map(({ id }) => id));
  const renderer = createRenderer({ languages: addOns });
  for (const code of samples) expectSame(renderer.tokenize(code, "html"), reference(code, "markup"), code);
});

test.each(["javascript", "tsx", "markup", "markdown", "css", "bash", "python", "php"])(
  "a long text in %s, which the guard meters, gives Prism's tokens",
  (id) => {
    const reference = prismWith(idsOf(allLanguages.find((language) => language.id === id)));
    const code = `${samples.join("\n").repeat(3)}\n${"word ".repeat(600)}\n${"a".repeat(3000)}\n${"<a [b *c ".repeat(200)}`;
    expectSame(tokenize(code, id), reference(code, id), code);
  },
);

test("every rewritten pattern, on the machine, finds what the original finds natively", () => {
  const seen = new Set();
  for (const language of prismLanguages) {
    const hints = language.components.map((component) => component.hints).join("");
    for (const entry of patternsOf(language)) {
      const { source, flags } = entry.pattern;
      if (seen.has(source + flags)) continue;
      seen.add(source + flags);
      const program = programFor(new RegExp(applyEdits(source, findHint(hints, entry)[5]), flags));
      for (const text of fc.sample(mixedText([entry.pattern]), Math.ceil(numRuns / 13))) {
        const machine = new Machine(program, true);
        machine.fuel = 1e8;
        let index = 0;
        while (index <= text.length && !machine.attempt(text, index)) index++;
        const [, end, from, to] = machine.registers;
        const found =
          index > text.length ? null : [index, text.slice(index, end), entry.lookbehind && text.slice(from, to)];
        const match = new RegExp(source, flags).exec(text);
        expect(found, `${entry.pattern} on ${JSON.stringify(text)}`).toEqual(
          match && [match.index, match[0], entry.lookbehind && (match[1] ?? "")],
        );
      }
    }
  }
  expect(seen.size).toBeGreaterThan(3000);
});

test("a grammar that matches nothing at all ends as it does in Prism", () => {
  const realm = createRealm([
    { id: "x", rank: 0, hints: "", define: ({ languages }) => Object.assign(languages, { x: { gap: /(?=b)/ } }) },
  ]);
  const tokens = realm.tokenize("ab", "x", new Guard("ab", 10, () => new Error()));
  expect(shapeOf(tokens)).toEqual(["a", { type: "gap", content: "" }, "b"]);
});
