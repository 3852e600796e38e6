import { describe, expect, test } from "vitest";
import { prism, tokensOf, typesAt } from "./lex.ts";

const expectTypes = (language) => (marked, types) => expect(typesAt(marked, language)).toBe(types);

test("where Prism is right, the tokens are Prism's", () => {
  const code = [
    "#!/bin/sh",
    "PATH=$HOME/bin N=1 # note",
    'greet() { echo "hi\\n $1" >&2; }',
    "for f in a b; do cat -n \"$f\" 2>&1 | grep 'x' || exit 1; done",
    "if [[ $a == ${b:-c} ]]; then ls ${list[@]} \\",
    "  -l ; fi",
  ].join("\n");
  expect(tokensOf(code, "bash")).toEqual(tokensOf(code, "bash", prism.tokenRanges));
});

describe("a command is known by its position", () => {
  test.each([
    ["«npx» astro add tailwind", "function"],
    ["npx «astro add tailwind»", ""],
    ["A=1 B='x y' «./run.sh» a", "function"],
    ["a && «b» || c", "function"],
    [">log 2>&1 «make»", "function"],
    ["make >«install»", ""],
    ["sudo -u web «psql» db", "function"],
    ["sudo -u «web» psql", ""],
    ["env A=1 «node» a.js", "function"],
    ["if ! «which» x; then :; fi", "function"],
    ["if (a) «then» b; fi", "keyword"],
    ["diff <(«sort» a) b", "function"],
    ["diff <(sort a) «b»", ""],
    ["a \\\n  «cat»", ""],
    ["a \\ \r\n  «cat»", ""],
    ["«.venv\\Scripts\\activate»", "function"],
    ["echo «if then done»", ""],
    ["for x in «do in»; do :; done", ""],
    ["for x\n«do» :; done", "keyword"],
    ["«my-task» () { :; }", "function-name function"],
    ["function f { «ls»; }", "function"],
    ["((cd a; «ls») | wc)", "function"],
  ])("%j is %j", expectTypes("bash"));
});

describe("arguments are whole", () => {
  test.each([
    ["npm i «--save-dev» x", "parameter variable"],
    ["npm i «react@18.2.0 1.2.3 a#b ../x»", ""],
    ["docker run -e «A=b» x", ""],
    ["export «A»=b", "assign-left variable"],
    ["«a»[$i]+=1", "assign-left variable"],
    ["a=(\n  «ls» # one\n)", ""],
    ["a=(\n  ls «# one»\n)", "comment"],
    ["rm !(a|«b»)", ""],
    ["pip install a«[»all]", "punctuation"],
  ])("%j is %j", expectTypes("bash"));
});

describe("quotes and expansions nest", () => {
  test.each([
    ['echo "$(«dirname» "$0")"', "string variable substitution function"],
    ['echo "$(a ")")" «b»', ""],
    ["echo `a # b` «c»", ""],
    ["echo $(case a in b) «c»;; esac)", "variable substitution function"],
    ['echo "${a:-it\'s}" «b» "c\'"', ""],
    ["echo ${a«##»*/}", "variable operator"],
    ["echo $'a\\'«b»'", "string"],
    ["echo 'a\\' «b»", ""],
    ["echo 'a\n«b»'", "string"],
    ["echo $((1 << «2»))\nls", "variable number"],
    ["((a << b))\n«ls»", "function"],
    ["echo «${{ github.sha }}» a", "variable"],
  ])("%j is %j", expectTypes("bash"));
});

describe("compound commands", () => {
  test.each([
    ["case $a in\n  «start»|stop) run;;\nesac", ""],
    ["case $a in\n  a) b;;\n  (if) «run»;;\nesac", "function"],
    ["case $a in a) b;; «esac»", "keyword"],
    ["[[ a && «b» ]]", ""],
    ["[[ a ||\n  «b» ]]", ""],
    ["[[ $a =~ (x| «#y») ]]", ""],
    ["[[ a < b ]] && «c»", "function"],
    ["for ((;;)) «do» :; done", "keyword"],
  ])("%j is %j", expectTypes("bash"));
});

describe("heredocs", () => {
  test.each([
    ["cat <<EOF | «grep» a\nb\nEOF", "function"],
    ["cat <<EOF\n«it's # EOF\nEOFX»\nEOF\nls", "string"],
    ["cat <<EOF\r\nit's\r\nEOF\r\n«ls»", "function"],
    ["cat <<EOF\n«$a»\nEOF", "string variable"],
    ["cat <<'E F'\n«$a»\nE F", "string"],
    ["cat <<A <<-B\na\nA\n\t«b»\n\tB", "string"],
    ['a="$(cat <<A\n"\nA\n)"\n«ls»', "function"],
    ["cat <<A\n$(open\nA\n«ls»", "function"],
    ["cat <<<a\n«ls»", "function"],
  ])("%j is %j", expectTypes("bash"));
});

describe("fragments", () => {
  test.each([
    ["git clone «<your fork's url>» dir", ""],
    ["npm i «pkg@<version>»", ""],
    ["sort «<»in >out", "operator"],
    ["a <<name>>\n«ls»", "function"],
    ["«...»", ""],
    ["$ «npm» ci", "function"],
    ["> «npm» ci", "function"],
    ['$ npm ci\n«added "5 packages»\n$ ls', "output"],
    // A script that comes to a prompt later is no session, and the lexer must cope alone.
    ['cd a\n$ npm ci\n«added "5 packages»\n$ ls', ""],
    ["cd a\n$ a\nb #1 «# c»", "comment"],
    ["cd a\n$ a\nexport «B»=c", "assign-left variable"],
    ["$ a |\n  «b»", "function"],
    ["$ for a in b; do\n  «c»\ndone", "function"],
    ["Error: can't open it\n«ls» 'a'", "function"],
    ["see the users' files\n«ls» 'a'", "function"],
    ['echo "open\n«ls»', "function"],
    ["echo 'open\n«ls»", "function"],
    ["echo ${open\n«ls» }", "function"],
    ["[[ open\n«ls»", "function"],
    ["  b) «run» ;;\nesac", "function"],
  ])("%j is %j", expectTypes("bash"));
});

describe("fish", () => {
  test.each([
    ["if a; b; «end»", "keyword"],
    ["a; and «b»", "function"],
    ["set a («pwd») b", "builtin class-name"],
    ["set a (pwd) «b»", ""],
    ["echo 'it\\'«s»'", "string"],
    ["switch $a\n  case b\n    «c»\nend", "function"],
  ])("%j is %j", expectTypes("fish"));
});

describe.each(["env", "dotenv"])("%s", (language) => {
  test.each([
    ["«a.b» = c", "assign-left variable"],
    ["A=«Ana's shop & more; a#b»\nB='c'", ""],
    ["A=b «# note»", "comment"],
    ["A=«3000» # note", "number"],
    ['A="b\n«c=d»"', "string"],
    ["A=x/«${B}»", "variable"],
  ])("%j is %j", expectTypes(language));
});
