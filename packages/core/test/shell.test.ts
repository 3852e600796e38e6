import { classesOf, textOf } from "@fenceline/testing";
import { createRenderer } from "fenceline";
import { describe, expect, test } from "vitest";
import { fence, property, render } from "./render.ts";

const prompts = (block) => property(block, "dataPrompt");
const prompted = (code, language = "bash") =>
  prompts(render({ language, code, prompt: "$" }))
    .map((prompt) => (prompt ? "$" : "-"))
    .join("");

describe("prompts", () => {
  test.each([
    ["bash", undefined],
    ["bash prompt", "[root@localhost] #"],
    ["zsh {outputLines: 2}", "[root@localhost] #"],
    ["shell{promptUser: ana}{promptHost: web}", "[ana@web] $"],
    ["sh {promptHost: web}", "[root@web] #"],
    ['powershell prompt="PS>"', "PS>"],
    ["python {outputLines: 2}", undefined],
  ])("[%s] gives %s", (info, prompt) => {
    expect(prompts(fence(info, "a\nb"))[0]).toBe(prompt);
  });

  test("a default supplies names, and turns prompts on only when global, and only for shells", () => {
    const names = createRenderer({ defaults: { prompt: { user: "ana", host: "web" } } });
    const global = createRenderer({ defaults: { prompt: { user: "ana", global: true } } });
    const first = (info, renderer) => prompts(fence(info, "a", renderer))[0];
    expect([first("bash", names), first("bash prompt", names), first("bash {promptUser: bo}", names)]).toEqual([
      undefined,
      "[ana@web] $",
      "[bo@web] $",
    ]);
    expect([first("bash", global), first("js", global), first("bash prompt=false", global)]).toEqual([
      "[ana@localhost] $",
      undefined,
      undefined,
    ]);
  });

  test("Gatsby's groups chain", () => {
    const block = fence("bash{1,3}{numberLines: true}{promptUser: dev}{outputLines: 2,4}", "a\nb\nc\nd");
    expect(prompts(block)).toEqual(["[dev@localhost] $", undefined, "[dev@localhost] $", undefined]);
    expect([block.linesWith("highlighted"), block.linesWith("fl-output"), property(block, "dataLine")]).toEqual([
      [1, 3],
      [2, 4],
      ["1", "2", "3", "4"],
    ]);
  });

  test.each([
    ["ls \\\n  -a\nls", "$-$"],
    ["a |\nb &&\nc ||\nd\ne", "$---$"],
    ["a && # why\nb\nc", "$-$"],
    ["echo 'a\nb'\nc", "$-$"],
    ['echo "a \\" $(b\n)"\nc', "$-$"],
    ["cat <<-'END' <<B\nit's\n\tEND\nB\nc", "$---$"],
    ["for a in b; do\n  echo done\ndone\nc", "$--$"],
    ["f() {\n  a\n}\nc", "$--$"],
    ["x=$(\n a\n)\nc", "$--$"],
    ["# it's a comment \\\nb", "$$"],
    ["echo \\\\\nsleep 1 &\necho it\\'s if $# ${#a} a#'b'\necho $((1 << n)) <<< x\nc", "$$$$$"],
  ])("%j has prompts %s", (code, expected) => {
    expect(prompted(code)).toBe(expected);
  });

  test("other languages have continuations of their own", () => {
    expect(prompted("cd C:\\\nGet-Item `\n-Path a\nb", "powershell")).toBe("$$-$");
    expect(prompted("if a:\n  b()\nc", "python")).toBe("$-$");
  });
});

describe("output", () => {
  test("a quote in an output line does not colour the next command", () => {
    const block = fence("bash {outputLines: 2}", `echo hi\nit's "odd\nls`);
    expect([block.line(2).tokens, block.line(3).tokens]).toEqual([[], [["function", "ls"]]]);
  });

  test("outputLanguage colours it", () => {
    expect(fence("bash outputLines={2-3} outputLanguage=json", 'curl x\n{"a":\n1}').line(3).tokens[0]).toEqual([
      "number",
      "1",
    ]);
  });
});

describe("sessions", () => {
  test("the prompt stays in the text, set apart", () => {
    const block = fence("console", "$ whoami\nguest");
    expect([block.text, block.texts("fl-prefix"), block.linesWith("fl-output")]).toEqual([
      "$ whoami\nguest",
      ["$ "],
      [2],
    ]);
    expect(block.line(1).tokens).toEqual([["function", "whoami"]]);
  });

  test.each([
    "ana@web:~/src$ ",
    "[ana@web src]$ ",
    "(venv) $ ",
    "root@box:/# ",
    "ana@mac src % ",
    "bash-5.2$ ",
    "❯ ",
    "# ",
    "% ",
    "> ",
    "PS C:\\a> ",
    "C:\\a>",
  ])("%j is a prompt", (prompt) => {
    const block = fence("shell-session", `${prompt}cd a\n$5 or 100% done`);
    expect([block.texts("fl-prefix"), block.linesWith("fl-output")]).toEqual([[prompt], [2]]);
  });

  test.each([
    ["$ cat <<END\n# keep\nEND\n# keep", [4]],
    ["$ cat <<END\n$ keep\nEND\n> built", [4]],
    ["$ ls \\\n  -a\nb", [3]],
    ["$ echo it's\n$ ls\na", [3]],
    ["PS> a `\n>> b\nc", [3]],
    ["no prompt\nat all", []],
  ])("in %j the output is %j", (code, output) => {
    expect(fence("console", code).linesWith("fl-output")).toEqual(output);
  });

  test("a second prompt is no part of the command, but a redirection is", () => {
    expect(fence("console", "$ for a in b; do\n> echo\n> done").texts("fl-prefix")).toEqual(["$ ", "> ", "> "]);
    expect(fence("console", "$ ls \\\n> out.txt").texts("fl-prefix")).toEqual(["$ "]);
  });

  test("pycon", () => {
    const block = fence("pycon", '>>> s = """a\n... b"""\n>>> s\nlong\n...');
    expect([block.linesWith("fl-output"), block.line(2).tokens]).toEqual([[4, 5], [["triple-quoted-string", 'b"""']]]);
  });
});

describe("terminal escapes", () => {
  const styles = (block) =>
    block
      .all("span")
      .filter((node) => /ansi/.test(classesOf(node)[0]))
      .map((node) => [textOf(node), classesOf(node).join(" ").replaceAll("fl-ansi-", "")]);

  test("styles become classes and last across lines", () => {
    const block = fence("ansi", "\x1b[1;31ma\nb\x1b[22;44mc\x1b[0md\x1b[92me\x1b[mf");
    expect(styles(block)).toEqual([
      ["a", "red bold"],
      ["b", "red bold"],
      ["c", "red bg bg-blue"],
      ["e", "bright-green"],
    ]);
    expect([block.text, block.warnings]).toEqual(["a\nbcdef", []]);
  });

  test.each([
    ["38;5;196", "bright-red"],
    ["38;5;28", "green"],
    ["38;5;244", "bright-black"],
    ["38;2;30;60;200;1", "blue bold"],
    ["38:2::200:200:0", "yellow"],
    ["48;5;1", "bg bg-red"],
    ["31;7", "bg bg-red inverse"],
  ])("%s is %s", (parameters, classes) => {
    expect(styles(fence("ansi", `\x1b[${parameters}ma`))).toEqual([["a", classes]]);
  });

  test("other escapes go, and their text stays", () => {
    expect(fence("ansi", "\x1b[2K\x1b[?25la\x1b]8;;https://example.com\x1b\\b\x1b]8;;\x07\x1b(Bc\x1b").text).toBe(
      "abc",
    );
  });

  test("output lines and sessions show them too", () => {
    expect(styles(fence("bash {outputLines: 2}", "ls\n\x1b[34msrc"))).toEqual([["src", "blue"]]);
    expect(fence("console", "\x1b[32m$\x1b[0m ls").texts("fl-prefix").join("")).toBe("$ ");
  });
});
