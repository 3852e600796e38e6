import { dirname, join, relative, sep } from "node:path";
import type TypeScript from "typescript";

const PACKAGE = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+(?=\/)/;

/**
 * The paths, from the root, on which a sample's types rest: the project's own files, the manifest of
 * each package, and each place where an import was sought, since a file may yet appear there.
 */
export function filesRead(ts: typeof TypeScript, program: TypeScript.Program, root: string): string[] {
  const paths = new Set<string>();
  const add = (path: string): void => {
    const folder = PACKAGE.exec(path)?.[0];
    paths.add(folder ? `${folder}/package.json` : path);
  };
  const noting =
    (exists: (path: string) => boolean) =>
    (path: string): boolean => {
      paths.add(path);
      return exists(path);
    };
  const host = {
    fileExists: noting(ts.sys.fileExists),
    directoryExists: noting(ts.sys.directoryExists),
    readFile: ts.sys.readFile,
  };

  const samples = new Set(program.getRootFileNames());
  for (const file of program.getSourceFiles()) {
    if (samples.has(file.fileName)) {
      for (const { fileName } of ts.preProcessFile(file.text, true, true).importedFiles)
        ts.resolveModuleName(fileName, file.fileName, program.getCompilerOptions(), host);
    } else if (!program.isSourceFileDefaultLibrary(file)) add(file.fileName);
  }
  for (let folder = root; folder !== dirname(folder); folder = dirname(folder))
    paths.add(join(folder, "node_modules/@types"));
  return [...paths].map((path) => relative(root, path).replaceAll(sep, "/") || ".");
}
