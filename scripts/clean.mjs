// Turbo restores a cached build over what is there, which would leave the files of an earlier one to be packed.
import { rmSync } from "node:fs";

for (const folder of ["../dist", "../packages/grammars/generated", "../packages/lexers/generated"])
  rmSync(new URL(folder, import.meta.url), { recursive: true, force: true });
