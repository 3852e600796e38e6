import fc from "fast-check";
import { createRenderer, highlight, tokenRanges } from "fenceline";
import { createRenderer as createBareRenderer } from "fenceline/core";
import { describe, expect, test } from "vitest";
import { commands, fence } from "./render.ts";

describe("the copy button takes what was typed", () => {
  test.each([
    ["python", ">>> 1 + 1\n2", "1 + 1"],
    ["py", "# Why\n>>> for a in b:\n...     c(a)\n...\n1\n...\n9", "for a in b:\n    c(a)"],
    ["python", "    >>> a\n    1\n    >>> b\n        >>> c", "a\nb"],
    ["python", ">>> def f():\n    return 1\n>>> f()\n1", "def f():\n    return 1\nf()"],
    ["python", ">>> f(1,\n  2)\n3", "f(1,\n  2)"],
    ["python", '>>> a = """x\ny"""\nz', 'a = """x\ny"""'],
    ["python", '>>> f("(")  # (\n1', 'f("(")  # ('],
    ["python", '>>> f(1\n  File "<stdin>", line 1', "f(1"],
    ["pycon", "Python 3.13\n>>> a\n1", "a"],
    ["python", "In [1]: if a:\n   ...:     b\nOut[1]: 2\n\nIn [2]: c", "if a:\n    b\nc"],
    ["ipython3", "IPython 9\nIn [1]: a\nOut[1]: 2", "a"],
    ["js", "> [1,\n... 2]\n[ 1, 2 ]\n> a", "[1,\n2]\na"],
    ["ts", "> function f() {\n  return 1\n}\nundefined", "function f() {\n  return 1\n}"],
    [
      "ruby",
      "irb(main):001> a\n=> 1\nirb(main):002* if a\nirb(main):003*   b\nirb(main):004> end",
      "a\nif a\n  b\nend",
    ],
    ["rb", ">> a.each do |b|\n?>   b\n>> end\n=> []", "a.each do |b|\n  b\nend"],
    ["ruby", "> def f\n  1\nend\n=> :f\n> f", "def f\n  1\nend\nf"],
    ["irb", "Loading\n[1] pry(main)> a\n=> 1\n3.3.0 :001 > b\nshop(dev)> c", "a\nb\nc"],
    ["elixir", "iex> a\n...> |> b()\n1\niex(2)> c\niex(a@web)3> d", "a\n|> b()\nc\nd"],
    ["iex", "iex> a\n|> b()\n[1]", "a\n|> b()"],
    [
      "jldoctest",
      "julia> function f()\n           1\n       end\nf (generic)\n\n(@v1.11) pkg> add A",
      "function f()\n    1\nend\nadd A",
    ],
    ["r", "> f(1,\n+ 2)\n[1] 3", "f(1,\n2)"],
    ["scala", "scala> def f =\n     |   1\ndef f: Int", "def f =\n  1"],
    ["sql", "shop=# SELECT 1\nshop-# AS a;\n a\n---\n 1\nshop=> \\dt\nNone", "SELECT 1\nAS a;\n\\dt"],
    ["psql", "=# SELECT a\nFROM b;\n a\n---", "SELECT a\nFROM b;"],
    ["sql", "> SELECT 1 AS a\n a\n---\n 1", "SELECT 1 AS a"],
    [
      "mysql",
      "mysql> SELECT 1\n    -> FROM a\\G\n*** 1. row\nMariaDB [a]> USE b\nChanged",
      "SELECT 1\nFROM a\\G\nUSE b",
    ],
    ["sql", "sqlite> .tables\na\nsqlite> SELECT\n   ...> 1;\n1", ".tables\nSELECT\n1;"],
    ["doscon", "> dir\na", "dir"],
  ])("[%s] %j", (info, code, expected) => {
    expect(commands(info, code)).toBe(expected);
  });

  test.each([
    ["python", "import a\n>>> a\n1"],
    ["python", '"""\n>>> a\n1\n"""'],
    ["ipython3", "import a\na.b()"],
    ["jldoctest", "a = 1\n\n# output\n\n1"],
    ["js", "a\n> b"],
    ["js", ">>> 1"],
    ["ruby", "a(b) > c"],
    ["ruby", "puts(a)* 2\nb"],
    ["sql", "a=> 1,\nb=> 2"],
    ["r", "a <- 1\n#> 1"],
  ])("but all of [%s] %j", (info, code) => {
    expect(commands(info, code)).toBe(code);
  });
});

test("output is not coloured, and a quote in it does not reach the next statement", () => {
  const block = fence("ruby", "> puts a\nit's 1\n> 2");
  expect([block.line(2).tokens, block.line(3).tokens]).toEqual([[], [["number", "2"]]]);
});

test("a cell with no prompt is code, and may be given a prompt", () => {
  const block = fence('ipython3 prompt="In:"', "import a");
  expect([block.line(1).tokens, block.line(1).properties.dataPrompt]).toEqual([[["keyword", "import"]], "In:"]);
});

test("each statement gets one button", () => {
  const block = fence("irb copyCommands", "irb(main):001* if a\nirb(main):002> end\n=> nil\nirb(main):003> b");
  expect(block.all("fl-command").map(({ properties }) => properties.dataLines)).toEqual(["2", "1"]);
});

test("a renderer without the language still sets prompts apart", () => {
  const block = fence("pycon", ">>> a\n1", createBareRenderer());
  expect([block.texts("fl-prefix"), block.linesWith("fl-output"), block.warnings]).toEqual([[">>> "], [2], []]);
});

test("with no prompt, a console block colours the lines that can only be commands", () => {
  const block = fence("console", "brew install \\\n  --cask a\nError: it's gone");
  expect(block.lines.map(({ tokens }) => tokens.map(([, text]) => text))).toEqual([["brew", "\\"], ["--cask"], []]);
});

describe("with no block around it, a session has the tokens of a block", () => {
  const LINES = {
    console: ["$ git add 'a", "> b'", "it's", "$ cat <<END", "END", "PS> Get-Item $a", "# why", "npm test \\", ""],
    python: [">>> f('a',", "... 1)", '>>> """', "it's", "    b = 2", "# why", ""],
    sql: ["a=# SELECT 'a", "a'# b';", " 1 | it's", "FROM t;", "-- why", ""],
  };
  const rangesInBlock = (code, language) => {
    const ranges = [];
    const note = ({ lines }) => {
      let offset = 0;
      for (const line of lines) {
        for (const { start, end, types } of line.tokenRanges())
          ranges.push({ start: start + offset, end: end + offset, types });
        offset += line.text.length + 1;
      }
    };
    createRenderer({ plugins: [{ name: "note", markLines: note }] }).renderCodeBlock({ code, language });
    return ranges;
  };
  const ofCode = (ranges) => ranges.filter(({ types }) => !["prompt", "output"].includes(types[0]));

  test.each(Object.entries(LINES))("%s", (language, lines) => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...lines), { maxLength: 6 }), (rest) => {
        const code = [lines[0], ...rest].join("\n");
        const ranges = ofCode(tokenRanges(code, language));
        expect(ranges).toEqual(rangesInBlock(code, language));
        const opener = `~~~${language}\n`;
        const within = tokenRanges(`${opener}${code}\n~~~`, "markdown")
          .filter(({ types }) => types.length > 3)
          .map(({ start, end, types }) => ({
            start: start - opener.length,
            end: end - opener.length,
            types: types.slice(3),
          }));
        expect(ofCode(within)).toEqual(ranges);
      }),
      { numRuns: 40 },
    );
  });

  test("line ends and a byte-order mark are kept", () => {
    expect(highlight("\ufeff$ ls\r\na\r\n", "console")).toBe(
      '\ufeff<span class="token prompt">$ </span><span class="token function">ls</span>\r\n<span class="token output">a</span>\r\n',
    );
  });
});
