import { expect, test } from "vitest";
import { detectLanguage } from "../src/detect-language.ts";

test.each([
  ["src/App.TSX", "", "tsx"],
  ["types.d.ts", "", "ts"],
  ["notes.txt", "", "txt"],
  ["CMakeLists.txt", "", "cmake"],
  ["Makefile", "", "makefile"],
  ["Dockerfile.dev", "", "dockerfile"],
  [".gitignore", "", "gitignore"],
  [".env.local", "", "env"],
  ["config.json.example", "", "json"],
  ["deploy", "#!/bin/bash -e\n", "bash"],
  ["go", "#!/usr/bin/env -S A=1 python3.12 -u\n", "python"],
  [undefined, "#!/usr/bin/env node\n", "node"],
  ["a.rb", "#!/bin/sh\n", "rb"],
  ["LICENSE", "", undefined],
  ["constructor", "", undefined],
  ["data.nosuch", "", undefined],
])("%s beginning %j is %s", (file, text, language) => {
  expect(detectLanguage(file, text)).toBe(language);
});
