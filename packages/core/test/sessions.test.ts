import { createRenderer } from "fenceline";
import { describe, expect, test } from "vitest";
import { commands, fence, property } from "./render.ts";

describe("a shell block whose first command has a prompt is a session", () => {
  test.each([
    ["sh", "$ npm ci", "npm ci"],
    ["bash", "$ npm ci\nadded 1 package\n\n$ npm test", "npm ci\nnpm test"],
    ["zsh", "\n# npm\n$ npm i\n# yarn\n$ yarn", "npm i\nyarn"],
    ["shell", "  $ cd a\n  $ ls\n    $ not this", "cd a\nls"],
    ["sh", "$\u00a0ls", "ls"],
    ["sh", "% brew install a", "brew install a"],
    ["sh", "ana@web:~$ ls\na", "ls"],
    ["powershell", "PS> Get-Item a\nb", "Get-Item a"],
    ["powershell", "> winget install a", "winget install a"],
    ["bat", "C:\\>dir\na", "dir"],
    ["sh", "$ a # [!code ++]\n# highlight-next-line\n$ b", "a\nb"],
  ])("[%s] %j", (info, code, expected) => {
    expect(commands(info, code)).toBe(expected);
  });

  test.each([
    "$HOME/bin/x",
    "$(npm bin)/x\n$ a",
    "[ -f a ] # make it\nb",
    "/usr/bin/x # make all\nb",
    "~/bin/x # ls\nb",
    "git@host:a/b # ls\nb",
    "> out.txt\nls",
    "# apt install a\nb",
    "cat <<END\n$ a\nEND",
    "➜  Local: http://localhost\nready",
  ])("but %j is a script", (code) => {
    expect(commands("sh", code)).toBe(code);
  });

  test("it gets no second prompt, and its comments keep their colour", () => {
    const block = fence("sh", "# why\n$ ls", createRenderer({ defaults: { prompt: true } }));
    expect([property(block, "dataPrompt"), block.line(1).tokens]).toEqual([
      [undefined, undefined],
      [["comment", "# why"]],
    ]);
  });
});

describe("in a console block", () => {
  test.each([
    ["# apt update\nHit:1 a\n# mytool run", "apt update\nmytool run"],
    ["/app # ls\na", "ls"],
    ["$ sudo -i\n# mytool run\nok\n# exit\n$ cat a\n# ls", "sudo -i\nmytool run\nexit\ncat a"],
    ["C:\\app>venv\\Scripts\\activate\n(venv) C:\\app>pip list", "venv\\Scripts\\activate\npip list"],
    ["PS C:\\app> .\\activate\n(venv) PS C:\\app> pip list\na", ".\\activate\npip list"],
    ["PS> if ($a) {\n>> b\n>> }\nc", "if ($a) {\nb\n}"],
    ["➜  app git:(main) ✗ ls\na\n➜  git git:(a/b) mytool\n➜  ~ pwd\n➜  app mytool run", "ls\nmytool\npwd\nmytool run"],
    ["PS> $a = @{\n  b = '}'\n}\nc\nPS> $a", "$a = @{\n  b = '}'\n}\n$a"],
    ["➜ mytool run\n➜  npm test", "mytool run\nnpm test"],
    ["$ npm run dev\n> a@1 dev\n➜  Local: here\n❯ Vue", "npm run dev"],
    ["(base) (venv) ana@web ~/a (main) $ ls\nweb:a ana$ pwd\napp$ id", "ls\npwd\nid"],
    ["cd app\n$ ls\na", "cd app\nls"],
    ["$ cd app\nnpm install\nnpm WARN old", "cd app\nnpm install"],
  ])("%j has the commands %j", (code, expected) => {
    expect(commands("console", code)).toBe(expected);
  });

  test.each([
    "# List files\nls -l",
    "# list files\nmytool",
    "# install dependencies\nnpm ci",
    "# make sure that it runs\nmytool",
    "# npm\nnpm i a\n# yarn\nyarn add a",
    "# apt update\n# Then wait",
    "npm run build\n> a@1 build\n> tsc",
  ])("%j is in doubt, and all of it is copied", (code) => {
    expect(commands("console", code)).toBe(code);
  });

  test("lines that the author calls output leave the rest as commands", () => {
    expect(commands("console outputLines={2}", "ls\na")).toBe("ls");
  });
});
