import { expect, test } from "vitest";
import { prism, tokensOf, typesAt } from "./lex.ts";

test("where Prism is right, the tokens are Prism's", () => {
  const code = '# note\nFROM --platform=a b:${C} AS d\nENV E="f" \\\n  # note\n  G=$H\nONBUILD HEALTHCHECK NONE';
  expect(tokensOf(code, "docker")).toEqual(tokensOf(code, "docker", prism.tokenRanges));
});

test.each([
  ["RUN «npm» ci", "function"],
  ["run --mount=type=cache \\\n  «npm» ci", "function"],
  ["RUN a \\\n  # it's\n\n  «install»", ""],
  ["RUN echo 'a \\\n  «# it's»\n  b'", "string comment"],
  ["RUN echo 'a\\' «b»", ""],
  ['RUN echo "open\n«FROM» "a"', "keyword"],
  ["RUN a \\\r\n  «env» b", ""],
  ['RUN [ "$a" «=» b ]', "operator"],
  ['CMD [«"a"», "b"]', "string"],
  ['CMD «[»"a"]', "punctuation"],
  ["HEALTHCHECK --retries=3 CMD «curl» a", "function"],
  ["COPY «--link» a b", "options property"],
  ["COPY a «as # b»", ""],
  ["MAINTAINER O'Neil «a»", ""],
  ["RUN <<EOF\n«env»\nEOF", "function"],
  ["RUN bash -e <<EOF\n«make»\nEOF", "function"],
  ["RUN <<EOF\n#!/usr/bin/env python\n«from» a import b\nEOF", "string"],
  ["RUN cat <<EOF >a\n«RUN b»\nEOF", "string"],
  ["COPY <<A <<B /\na\nA\n«FROM»\nB", "string"],
  ["COPY <<A /\nit's\nA\n«USER» b", "keyword"],
  ["RUN echo '<<A' $((1<<2))\n«USER» b", "keyword"],
  ["# escape=`\nWORKDIR C:\\\n«RUN» a", "keyword"],
  ["# escape=`\nRUN a `\n  «copy» b", ""],
])("within its instruction, %j is %j", (marked, types) => {
  expect(typesAt(marked, "docker")).toBe(`instruction ${types}`.trim());
});
