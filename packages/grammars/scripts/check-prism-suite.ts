// Usage: tsx check-prism-suite.ts CASES.jsonl
// Runs Prism's own grammar tests, one JSON object a line: { name, languages, language, code, tokens }.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { createRealm, Guard, type Realm, type TokenStream } from "@fenceline/tokenizer";
import { allLanguages } from "../src/index.ts";
import { withRequirements } from "./catalog.ts";

interface Case {
  name: string;
  languages: string[];
  language: string;
  code: string;
  tokens: unknown[];
}

const [path] = process.argv.slice(2);
if (!path) {
  console.error("Give the path of the cases file.");
  process.exit(2);
}

const components = new Map(allLanguages.flatMap((language) => language.components).map((part) => [part.id, part]));
const realms = new Map<string, Realm>();

function realmOf(languages: string[]): Realm {
  const ids = withRequirements(
    languages.map((name) => allLanguages.find(({ aliases }) => aliases.includes(name))?.id ?? name),
  );
  const realm = realms.get(ids.join()) ?? createRealm(ids.flatMap((id) => components.get(id) ?? []));
  realms.set(ids.join(), realm);
  return realm;
}

/** The suite's notation: `[type, content]`, with strings of white space alone left out. */
function simplify(tokens: TokenStream): unknown[] {
  return tokens
    .filter((token) => typeof token !== "string" || token.trim())
    .map((token) => {
      if (typeof token === "string") return token;
      return [token.type, typeof token.content === "string" ? token.content : simplify(token.content)];
    });
}

const cases: Case[] = readFileSync(path, "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const failures = cases.filter(({ languages, language, code, tokens }) => {
  const guard = new Guard(code, 100, () => new Error("Tokens nest too deeply."));
  return !isDeepStrictEqual(simplify(realmOf(languages).tokenize(code, language, guard)), tokens);
});
for (const { name } of failures) console.log(`FAIL ${name}`);
console.log(`prism-suite: ${cases.length - failures.length} passed, ${failures.length} failed`);
process.exit(failures.length > 0 ? 1 : 0);
