// Everything here is promised for good: a name may be added, never taken away.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const root = new URL("../../../", import.meta.url);
const { exports: entries } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));
const declarations = Object.entries(entries)
  .map(([entry, target]) => [entry, target.types ?? target.replace(/\.js$/, ".d.ts")])
  .filter(([, file]) => file.endsWith(".d.ts"))
  .map(([entry, file]) => [entry, fileURLToPath(new URL(file, root))]);

const program = ts.createProgram(
  declarations.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const exported = declarations.map(([entry, file]) => [
  entry,
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))).map((symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const isValue = target.flags & ts.SymbolFlags.Value;
    return {
      name: isValue ? symbol.name : `type ${symbol.name}`,
      documented: target.getDocumentationComment(checker).length > 0,
    };
  }),
]);

test("the exports are those that were promised", async () => {
  const lines = exported.flatMap(([entry, names]) => [entry, ...names.map(({ name }) => `  ${name}`).sort()]);
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("exports.txt");
});

test("each has a doc comment", () => {
  expect(
    exported.flatMap(([entry, names]) =>
      names.filter(({ documented }) => !documented).map(({ name }) => `${entry} ${name}`),
    ),
  ).toEqual([]);
});
