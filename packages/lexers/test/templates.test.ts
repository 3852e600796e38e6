import { describe, expect, test } from "vitest";
import { typesAt } from "./lex.ts";

describe("in YAML", () => {
  test.each([
    ["«{{-» if .a }}", "interpolation interpolation-punctuation punctuation"],
    ['a: {{ «include» "b" . | nindent 4 }}', "interpolation function"],
    ["a: {{ .b | «quote» }}", "interpolation function"],
    ["{{- range «$a» := .b }}", "interpolation variable"],
    ["a: b:{{ .Values.«range» }}", "interpolation variable"],
    ['a: {{ default "b: c #d" .e }}\n«f»: 1', "key atrule"],
    ["{{ if .a }}\n  «b»: 1", "key atrule"],
    ["«a-»{{ .b }}: 1", "key atrule"],
    ["«{{/* a: b\nc */}}»", "comment"],
    ['a: "{{ b | «default»(1) }} c"', "string interpolation function"],
    ['a: "{{ b }} «c»"', "string"],
    ['a: "{{ f «\\"b\\"» }}"', "string interpolation string"],
    ["{% for a in «range»(3) %}", "interpolation function"],
    ["«{# a: {{ b }} #}»", "comment"],
    ["run: |\n  echo ${{ matrix.«node-version» }}", "scalar string interpolation variable"],
    ["run: |\n  echo «${#a} #}»", "scalar string"],
    ['a: [b, "${{ «toJSON»(c) }}"]', "string interpolation function"],
    ['pool: <%= ENV.«fetch»("A") { 5 } %>', "interpolation function"],
    ["«<%# a: b %>»", "comment"],
    ["a: «{{ b»\nc: {{ d }}", "punctuation | "],
    ['a: «"{{"»', "string"],
  ])("%j is %j", (marked, types) => {
    expect(typesAt(marked, "yaml")).toBe(types);
  });
});

describe("in SQL", () => {
  test.each([
    ["select * from {{ «ref»('a') }}", "interpolation function"],
    ["select * from {{ ref('a') }} «where» b", "keyword"],
    ["{% «if» is_incremental() %} where a {% endif %}", "interpolation keyword"],
    ["select «{# it's why #}» a", "comment"],
    ["select '{{ var(«'a'») }}'", "string interpolation string"],
    ["select «'{{1,2},{3,4}}'»", "string"],
    ["select «nq'{it's}'»", "string"],
    ["select 1;\n a | «order»\n---+---\n 1 | 2", ""],
    ["select 1;\n+---+\n| it's |\n+---+\n\n«select» 2", "keyword"],
    ["select 1;\n count\n---\n «1»\n(1 row)", "number"],
    ["select «rollup»(a)", "function"],
    ["select a from b group by «rollup»(a)", "keyword"],
    ["id int generated always as «identity», b int", "keyword"],
    ["select 1;\n«commit»;\n-----", "keyword"],
    ["select «a».b", "qualified-name property"],
    ["create unique index «a» on b (c)", "class-name"],
    ["create table a as select * from «b»", ""],
  ])("%j is %j", (marked, types) => {
    expect(typesAt(marked, "sql")).toBe(types);
  });
});
