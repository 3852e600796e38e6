import { expect, test } from "vitest";
import { typesAt } from "./lex.ts";

test.each([
  ["«Traceback (most recent call last):»", "comment"],
  ['  File «"a.py"», line 3, in main', "string"],
  ['  File "a.py", line «3», in main', "number"],
  ['  File "a.py", line 3, in «main»', "function"],
  ['  File "a.py", line 3\r\n    «return» a', "keyword"],
  ['  File "a.py", line 3\n    a(b\n     «~^^»', "operator"],
  ['  File "a.py", line 3\n    a = "\n«app.Gone»: why', "class-name"],
  ["KeyError: «it's not in the list»", ""],
])("%j is %j", (marked, types) => {
  expect(typesAt(marked, "pytb")).toBe(types);
});
