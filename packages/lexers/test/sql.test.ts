import { expect, test } from "vitest";
import { tokensOf, typesAt } from "./lex.ts";

test.each([
  ["select «type», status from t", ""],
  ["SELECT t.«order» FROM t", "qualified-name property"],
  ["SELECT count(*) «value» FROM t", ""],
  ["create «type» mood as enum ('a')", "keyword"],
  ["create table t («date» date)", ""],
  ["create table t (date «date»)", "keyword"],
  ["select a::«date»", "keyword"],
  ["select now() - «interval» 1 day", "keyword"],
  ["select extract(«epoch» from a)", "keyword"],
  ["update t set «data» = 1", ""],
  ["alter table t alter a set «data» type text", "keyword"],
  ["INSERT INTO «COMMENT» (a) VALUES (1)", ""],
  ["select a over («partition» by b)", "keyword"],
  ["create table t (a int, «key» k (a))", "keyword"],
  ["create table t (a int, «key» varchar(9))", ""],
  ["GRANT SELECT ON t TO «public»", "keyword"],
  ["REVOKE ALL ON t FROM «public»", "keyword"],
  ["GRANT ALL ON t TO a; SET search_path TO «public»", ""],
  ["CREATE TABLE t (a INT) «Engine»=Memory", "keyword"],
  ["create table t (a int generated always as identity («start» with 2))", "keyword"],
  ["with «data» as (select 1)", ""],
  ["select a as «table», b", ""],
  ["SELECT «lower»(a)", "function"],
  ["INSERT INTO app.«users»(a)", "qualified-name property"],
])("a keyword or a name: %s", (marked, types) => {
  expect(typesAt(marked, "sql")).toBe(types);
});

test.each([
  ["SELECT 'it\\'s «a»', 1", "string"],
  ["SELECT 'the dogs\\' «bowls»', 1", "string"],
  ["SELECT 'a\\'', «1»", "number"],
  ["SELECT 'C:\\', «1», 'D:\\'", "number"],
  ["WHERE a LIKE 'b' ESCAPE '\\'\n«AND» c = 'd'", "operator"],
  ["SELECT 'open\n«FROM» t", "keyword"],
  ["«#note»\nSELECT 1", "comment"],
  ["SELECT 1 «# note»", "comment"],
  ["shop=# «SELECT» 1", "keyword"],
  ["SELECT * INTO «#t» FROM a", ""],
  ["SELECT a «#>>» '{b}'", "operator"],
  ["ORDER BY a «<#>» b", "operator"],
  ['SELECT «"from"» FROM t', "identifier"],
  ['WHERE a = «"b"»', "string"],
  ['FROM "t" WHERE a = «"b"»', "identifier"],
  ["FROM [«Order» Details]", ""],
  ["SELECT tags[«1»]", "number"],
  ["/* a /* b */ «c» */", "comment"],
  ["/* in /tmp/* */ «SELECT» 1", "keyword"],
  ["DO $$ «BEGIN» END $$", "keyword"],
  ["SELECT «$a$it's$a$», 1", "string"],
  ["AS $$ «if» a: pass $$ LANGUAGE plpython3u", "string"],
  ["DELIMITER $$\nSELECT a $$\n«SELECT» b $$", "keyword"],
  ["DELIMITER //\nSELECT a // «SELECT» b //", "keyword"],
  ["COPY t FROM stdin;\nit's\n\\.\n«SELECT» 'a'", "keyword"],
  ["WHERE a = «:id» AND b = $1", "variable"],
])("any SQL is judged from its text: %j", (marked, types) => {
  expect(typesAt(marked, "sql")).toBe(types);
});

test.each([
  ["mysql", "SELECT 'C:\\', «a», '", "string"],
  ["mysql", "SELECT * FROM «#t»", "comment"],
  ["mysql", 'SELECT «"a"»', "string"],
  ["mysql", "SELECT 1--«1»", "number"],
  ["mysql", "/* /* */ «1» */", "number"],
  ["postgresql", "SELECT 'it\\'«s»", ""],
  ["postgresql", "SELECT E'it\\'«s»'", "string"],
  ["postgres", "SELECT a «#» b", "operator"],
  ["psql", 'WHERE a = «"b"»', "identifier"],
  ["pgsql", "SELECT a «#» b", "operator"],
  ["sqlite", "/* /* */ «1» */", "number"],
  ["tsql", "«#t» WHERE 1", ""],
  ["tsql", "SELECT[«from»]", ""],
])("%s settles it: %j", (dialect, marked, types) => {
  expect(typesAt(marked, dialect)).toBe(types);
});

test("every bracket is punctuation", () => {
  const brackets = tokensOf("SELECT max(a[1]), {fn now()} FROM [b c]", "sql").filter(([text]) =>
    /[()[\]{}]/.test(text),
  );
  expect(brackets).toEqual([..."([]){()}[]"].map((bracket) => [bracket, "punctuation"]));
});
