// Languages that documentation sites name and Prism lacks.
import { renderCodeBlock, tokenRanges } from "fenceline";
import { expect, test } from "vitest";

/** The last type of the text between « and », or "" if it is plain. */
function innermost(marked, language) {
  const [before, part, after] = marked.split(/[«»]/);
  const ranges = tokenRanges(before + part + after, language).filter(
    ({ start, end }) => start < before.length + part.length && end > before.length,
  );
  expect(ranges.length).toBeLessThan(2);
  if (ranges.length > 0)
    expect(ranges[0].start <= before.length && ranges[0].end >= before.length + part.length).toBe(true);
  return ranges[0]?.types.at(-1) ?? "";
}

const CASES = {
  "go-html-template": [
    ["{{ «range» .Pages }}", "keyword"],
    ['<a href="{{ «.Link» }}">a</a>', "property"],
    ['<a href="{{ relURL «"a}}b"» }}">a</a>', "string"],
    ["<«li»>{{ . }}</li>", "tag"],
    ["{{- «$n» := 1 -}}", "variable"],
    ["{{ . | «strings.Title» }}", "function"],
    ["{{ .Site«.end» }}", "property"],
    ["«{{/* it's a \"note }} */}}»", "comment"],
    ["{{ if .A }}«if» a{{ end }}", ""],
  ],
  gotmpl: [
    ["name: {{ «include» `a` . }}", "function"],
    ["«<b>»{{ . }}", ""],
  ],
  blade: [
    ["«@if» (count($a) > 1)<b>a</b>@endif", "keyword"],
    ["@if (count(«$a») > 1)", "variable"],
    ["<a href=\"{{ «route»('a') }}\">", "function"],
    ["«{{-- note --}}»", "comment"],
    ["ana«@example».com", ""],
    ['<b «@click»="go()">', "attr-name"],
    ["@{{ «name» }}", ""],
    ["@php\n«$a» = 1;\n@endphp", "variable"],
  ],
  markdoc: [
    ['{% «card» title="a" %}', "tag"],
    ["{% /«card» %}", "tag"],
    ['{% card\n  title=«"50%} *a*"» /%}', "string"],
    ["{% if «$user».name %}", "variable"],
    ["{% a %}\n\n    {% «b» /%}\n{% /a %}", "tag"],
    ["```js\n«const» a = 1;\n```", "keyword"],
    ["---\n«title»: a\n---\n", "atrule"],
  ],
  tree: [
    ["a/\n«│   └──» b.md", "punctuation"],
    ["├── «content/»", "function"],
    ["├── «a-b.md»  <-- note", ""],
    ["├── a.md  «<-- note/»", "comment"],
    ["«|--» a", "punctuation"],
  ],
  requirements: [
    ["«flask»[async]>=2.0", "function"],
    ["flask>=«2.0.0rc1»,<3", "number"],
    ['a; python_version < «"3.9"»', "string"],
    ["«-r» base.txt", "variable"],
    ["a @ «git+https://example.com/a#egg=a»", "url"],
    ["a==1\n    «# via b»", "comment"],
  ],
  just: [
    ["«build» target='a': test\n  cc {{target}}", "function"],
    ["«version» := '1'", "variable"],
    ["«set» shell := ['sh']", "keyword"],
    ["a:\n  echo it's {{ «uppercase»(b) }}", "function"],
    ["a:\n  echo it's\n\n«b»:\n  echo 'c'", "function"],
    ["[«private»]\na:", "annotation"],
  ],
  nu: [
    ["ls | «where» size > 1kb", "function"],
    ["ls | where size > «1kb»", "number"],
    ["«let» a = 1", "keyword"],
    ['print $"a («$b») c"', "variable"],
    ["open «for.txt»", ""],
    ["ls «--all»", "variable"],
    ["each {|«row»| $row }", ""],
    ["{ «name»: 1 }", "property"],
  ],
  dts: [["«interface» A {}", "keyword"]],
  jsonld: [['{ «"@id"»: 1 }', "property"]],
  "angular-html": [["<«b»>a</b>", "tag"]],
  "angular-ts": [["«class» A {}", "keyword"]],
};

test.each(Object.entries(CASES).flatMap(([language, cases]) => cases.map((row) => [language, ...row])))(
  "%s: %j",
  (language, marked, type) => {
    expect(innermost(marked, language)).toBe(type);
  },
);

test("pwsh-session is a session", () => {
  const html = renderCodeBlock({ language: "pwsh-session", code: "PS> Get-Date\nMonday", strict: true });
  expect(html).toContain('<span class="fl-prefix">PS> </span>');
  expect(html).toContain("fl-output");
});
