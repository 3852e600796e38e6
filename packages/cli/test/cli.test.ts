import { spawn } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DIST, inspect, launchBrowser } from "@fenceline/testing";
import { renderCodeBlock } from "fenceline";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { FLAGS } from "../src/flags.ts";

const CLI = join(DIST, "cli.js");
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
let folder;

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "fenceline-cli-"));
  write("a.js", "let a = 1\nlet b = 2\n");
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const write = (file, text) => fs.writeFileSync(join(folder, file), text);
const read = (file) => fs.readFileSync(join(folder, file), "utf8");

function run(program, args, input = "") {
  const child = spawn(program, args, { cwd: folder });
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (printed[name] += text));
  // A command that fails early does not read its input.
  child.stdin.on("error", () => {}).end(input);
  return new Promise((resolve) => child.on("close", (status) => resolve({ status, ...printed })));
}

const cli = (line, input) => run(process.execPath, [CLI, ...line.split(" ").filter(Boolean)], input);
const shell = (script) => run("sh", ["-c", script, "sh", process.execPath, CLI]);

async function html(line, input) {
  const { status, stdout, stderr } = await cli(line, input);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout;
}

describe("a source file", () => {
  test("as a fragment is what the library gives, from a file or from standard input", async () => {
    const expected = `${renderCodeBlock({ language: "js", code: read("a.js") })}\n`;
    expect(await html("a.js --fragment")).toBe(expected);
    expect(await html("- -f -l JS", read("a.js"))).toBe(expected);
  });

  test("flags become options", async () => {
    const code = "f(a)\n\tb\nc\nd\ne";
    const flags = `-f -l sh -w --line-number-start 0 --guide-indents --tab-size=4 --show-invisibles --rainbow-brackets --rtl
      --frame code --mark a --mark b --highlight 1 --highlight 5 --ins 2 --del 3 --focus 1-2 --collapse 4 --prompt >
      --output-lines 5 --title T --caption C`;
    const expected = renderCodeBlock({
      ...{
        code,
        language: "sh",
        wordWrap: true,
        lineNumbers: true,
        lineNumberStart: 0,
        guideIndents: true,
        tabSize: 4,
      },
      ...{
        showInvisibles: true,
        rainbowBrackets: true,
        rtl: true,
        frame: "code",
        marks: [{ text: "a" }, { text: "b" }],
      },
      ...{ highlight: "1,5", ins: "2", del: "3", focus: "1-2", collapse: "4", prompt: ">", outputLines: "5" },
      ...{ title: "T", caption: "C" },
    });
    expect(await html(flags.replace(/\s+/g, " "), code)).toBe(`${expected}\n`);
  });

  test("keeps directive comments unless asked to obey them", async () => {
    expect(inspect(await html("-f -l js", "a // [!code ++]")).text).toBe("a // [!code ++]");
    expect(inspect(await html("-f -l js --directives", "a // [!code ++]")).linesWith("inserted")).toEqual([1]);
  });

  test("of an unknown kind is plain text, with a warning", async () => {
    write("a.nosuch", "<u>");
    const { status, stdout, stderr } = await cli("a.nosuch -f");
    expect([status, inspect(stdout).text]).toEqual([0, "<u>"]);
    expect(stderr).toMatch(/^fenceline: warning: a\.nosuch: .*--language\.\n$/);
  });

  test("its name and text cannot add markup to the page", async () => {
    write("<u>&amp;.html", "</script><u>");
    const page = inspect(await html("<u>&amp;.html --no-client"));
    expect([...page.all("u"), ...page.all("script")]).toEqual([]);
    expect([...page.texts("title"), ...page.texts("fl-title")]).toEqual(["<u>&amp;.html", "<u>&amp;.html"]);
  });
});

describe("Markdown", () => {
  const guide = `# The \`x\` guide\n\nRun setup.py, then \`f(){:js}\`.\n\n${fence("js {1}", "let a")}\n## Use\n## Use\n`;

  test("becomes a document with linkable headings", async () => {
    const page = inspect(await html("-l md -n --inline", guide));
    expect(page.texts("title")).toEqual(["The x guide"]);
    expect(page.all("h2").map(({ properties }) => properties.id)).toEqual(["use", "use-1"]);
    expect(page.line(1)).toMatchObject({ classes: ["highlighted"], properties: { dataLine: "1" } });
    expect(page.texts("fl-inline")).toEqual(["f()"]);
    expect(page.all("a")).toEqual([]);
  });

  test("saved by Windows gives the same page", async () => {
    write("clean.md", guide);
    write("windows.md", Buffer.from(`\ufeff${guide.replaceAll("\n", "\r\n")}`, "utf16le"));
    expect(await html("windows.md")).toBe(await html("clean.md"));
  });

  test("is shown as code with --source", async () => {
    expect(inspect(await html("-f -l md --source", guide)).text).toBe(guide.trimEnd());
  });

  test("keeps its front matter, and warnings keep the file's lines", async () => {
    write("a.md", `---\ntitle: "Set-up"\n---\n\n${fence("pyhton", "a")}`);
    const { stdout, stderr } = await cli("a.md");
    expect(inspect(stdout).texts("title")).toEqual(["Set-up"]);
    expect(inspect(stdout).texts("language-yaml")).toEqual(['title: "Set-up"']);
    expect(stderr).toMatch(/^fenceline: warning: a\.md:5: Unknown language "pyhton".*\n$/);
  });

  test("shows its HTML as text unless that is allowed", async () => {
    const markdown = "One\n<u>two</u>";
    const { stdout, stderr } = await cli("-f -l md", markdown);
    expect(inspect(stdout).texts("p")).toEqual([markdown]);
    expect(stderr).toMatch(/standard input:2: .*--allow-html/);
    expect(inspect(await html("-f -l md --allow-html", markdown)).texts("u")).toEqual(["two"]);
  });
});

describe("-o", () => {
  test("replaces a file through its link, keeps its mode, and prints nothing", async () => {
    write("real.html", "old");
    fs.chmodSync(join(folder, "real.html"), 0o640);
    fs.symlinkSync("real.html", join(folder, "link.html"));
    expect(await html("a.js -o link.html")).toBe("");
    expect(read("real.html")).toBe(await html("a.js"));
    expect(fs.statSync(join(folder, "real.html")).mode & 0o777).toBe(0o640);
    expect(fs.readdirSync(folder).sort()).toEqual(["a.js", "link.html", "real.html"]);
  });

  test("leaves the old file when rendering fails, or writing does halfway", async () => {
    write("out.html", "old");
    expect((await cli("a.js --highlight 9 --strict -o out.html")).status).toBe(1);
    expect(await shell('ulimit -f 4; "$1" "$2" a.js -o out.html')).toMatchObject({
      status: 1,
      stderr: "fenceline: Cannot write out.html: the file is too large.\n",
    });
    expect(read("out.html")).toBe("old");
    expect(fs.readdirSync(folder).sort()).toEqual(["a.js", "out.html"]);
  });
});

test("empty input gives an empty block and a warning", async () => {
  const { status, stdout, stderr } = await cli("-f", "");
  expect([status, inspect(stdout).texts("pre"), stderr]).toEqual([
    0,
    [""],
    "fenceline: warning: standard input is empty.\n",
  ]);
});

test("a reader that stops early causes no error", async () => {
  write("long.js", "let a = 1\n".repeat(5000));
  expect(await shell('"$1" "$2" long.js | head -c 9')).toEqual({ status: 0, stdout: "<!doctype", stderr: "" });
});

test.each([
  ["missing.js", 1, "Cannot read missing.js: no such file"],
  ["new\nline.js", 1, "no such file"],
  [".", 1, "Cannot read .: it is a folder"],
  ["a.png", 1, "a.png is a binary file"],
  ["a.js -o no/out.html", 1, "Cannot write no/out.html: no such file or folder"],
  ["a.js --max-length 5", 1, "Raise it with --max-length"],
  ["a.js -o ./a.js", 2, "would overwrite the input"],
  ["a.js b.js", 2, "one file at a time"],
  ["a.js --linenumbers", 2, 'Did you mean "--line-numbers"?'],
  ["a.js -o --fragment", 2, "-o needs a value"],
  ["a.js --fragment=no", 2, "--fragment takes no value"],
  ["a.js --tab-size wide", 2, '--tab-size must be a whole number from 1 to 16, but got "wide"'],
  ["a.js --highlight x", 2, "--highlight must be a line set"],
  ["a.js -l pyhton", 2, 'Did you mean "python"?'],
  ["a.js --encoding klingon", 2, 'Unknown encoding "klingon"'],
  ["a.js --theme ../style", 2, 'Unknown theme "../style"'],
  ["a.js -l md --highlight 1", 2, "--highlight is for a source file"],
])("%j fails with %i and one line: %s", async (line, status, message) => {
  write("a.png", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"));
  const result = await cli(line);
  expect(result).toEqual({ status, stdout: "", stderr: expect.stringMatching(/^fenceline: .*\n$/) });
  expect(result.stderr).toContain(message);
});

test("--version is the package's", async () => {
  expect(await html("--version")).toBe(`${JSON.parse(fs.readFileSync(join(DIST, "../package.json"))).version}\n`);
});

test("--preset and --skip apply to a document, and advice does not fail --strict", async () => {
  const markdown = fence("rust titel=a", "# use a;\nb") + fence("mermaid", "c");
  const { status, stdout, stderr } = await cli("-f -l md --strict --preset mdbook --skip mermaid", markdown);
  expect([status, inspect(stdout).texts("code"), stderr]).toEqual([0, ["b", "c\n"], expect.stringContaining("titel")]);
});

test("--convert-theme writes a VS Code theme as CSS", async () => {
  const colors = { "editor.background": "#102030", "editor.foreground": "#eeeeee" };
  write(
    "t.json",
    JSON.stringify({ type: "dark", colors, tokenColors: [{ scope: "keyword", settings: { foreground: "#ffcc01" } }] }),
  );
  expect((await cli("--convert-theme t.json -o t.css")).status).toBe(0);
  expect(read("t.css")).toMatch(/#102030.*#ffcc01/s);
  expect(await cli("--convert-theme none.json")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("none.json"),
  });
  expect(await cli("a.js --raise-contrast")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("needs --convert-theme"),
  });
});

test("the help and the manual name every flag", async () => {
  const help = await html("--help");
  const manual = fs.readFileSync(join(DIST, "../docs/cli.md"), "utf8");
  for (const text of [help, manual])
    expect([...FLAGS.keys()].filter((name) => !new RegExp(`--${name}[ \`]`).test(text))).toEqual([]);
});

test("it lists languages and themes", async () => {
  expect(await html("--list-languages")).toMatch(/^rust +rs$/m);
  const themes = fs.readdirSync(join(DIST, "themes")).map((file) => file.replace(".css", ""));
  const listed = await html("--list-themes");
  expect(listed).toMatch(/^(\w+) +\1-light +\1-dark$/m);
  expect(listed.trim().split(/\s+/).sort()).toEqual(
    themes.filter((name) => name !== "classes" && name !== "prism" && name !== "all").sort(),
  );
});

describe("the page, opened as a file", () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function open(line, input) {
    await html(`${line} -o page.html`, input);
    const page = await browser.newPage();
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.setViewport({ width: 360, height: 600 });
    await page.goto(pathToFileURL(join(folder, "page.html")).href);
    expect(requests).toHaveLength(1);
    return page;
  }

  /** The block's background for a reader who prefers light, and for one who prefers dark. */
  async function backgrounds(flags) {
    const page = await open(`a.js ${flags}`);
    const colours = [];
    for (const value of ["light", "dark"]) {
      await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]);
      colours.push(await page.$eval("pre", (pre) => getComputedStyle(pre).backgroundColor));
    }
    return colours;
  }

  test("needs no other file, has its buttons, and fits a phone", async () => {
    const long = "word".repeat(40);
    const page = await open("-l md", `# ${long}\n\n${fence("js", long)}\n| a | b |\n|--|--:|\n| ${long} | 1 |\n`);
    expect(await page.$$(".fl-copy")).toHaveLength(1);
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBeLessThanOrEqual(360);
    expect(await page.$eval("td + td", (cell) => getComputedStyle(cell).textAlign)).toBe("right");
  });

  test("a pair follows the reader, sides can be mixed, and one side alone always shows", async () => {
    const ember = await backgrounds("-t ember");
    const fjord = await backgrounds("-t fjord");
    expect(new Set([...ember, ...fjord]).size).toBe(4);
    expect(await backgrounds("-t ember-light -t fjord-dark")).toEqual([ember[0], fjord[1]]);
    expect(await backgrounds("-t fjord-dark")).toEqual([fjord[1], fjord[1]]);
  });
});
