// Each sample is compiled from nothing, so that its answer cannot depend on the samples before it. Only parsed files
// are shared, by their text. Twoslash takes the TypeScript that it is to use as an option, and gets this one.
import { dirname } from "node:path";
import type TypeScript from "typescript";
import type { Disk, Fact, Topic } from "./disk.ts";
import { withMarkdownLinks } from "./doc-links.ts";

export interface Session {
  ts: typeof TypeScript;
  /** All that this TypeScript has learnt from the disk so far. */
  facts(): Fact[];
}

export class Sessions {
  private readonly ts: typeof TypeScript;
  private readonly disk: Disk;
  private readonly parsed: TypeScript.DocumentRegistry;
  private readonly texts = new Map<string, { hash: string; text: string | undefined }>();
  /** Its files change only with TypeScript's version. */
  private readonly standardLibrary: string;

  constructor(ts: typeof TypeScript, disk: Disk) {
    // A plain copy, as the module's own getters are slow to spread for every sample.
    this.ts = { ...ts };
    this.disk = disk;
    this.parsed = ts.createDocumentRegistry(true);
    this.standardLibrary = dirname(ts.getDefaultLibFilePath({}));
  }

  start(): Session {
    const { ts, disk } = this;
    const answers = new Map<string, Fact>();
    const ask = (topic: Topic, path: string): string => {
      const key = `${topic} ${path}`;
      const fact = answers.get(key) ?? [topic, path, disk.ask(topic, path)];
      answers.set(key, fact);
      return fact[2];
    };
    const isStandard = (path: string): boolean => dirname(path) === this.standardLibrary && path.endsWith(".d.ts");
    const asking =
      <Rest extends unknown[], Result>(topic: Topic, call: (path: string, ...rest: Rest) => Result) =>
      (path: string, ...rest: Rest): Result => {
        ask(topic, path);
        return call(path, ...rest);
      };

    const sys: TypeScript.System = {
      ...ts.sys,
      fileExists: (path) => (isStandard(path) ? ts.sys.fileExists(path) : ask("kind", path) === "file"),
      directoryExists: (path) => ask("kind", path) === "folder",
      readFile: (path) => this.textOf(path, isStandard(path) ? "standard" : ask("content", path)),
      realpath: ts.sys.realpath && asking("target", ts.sys.realpath),
      getDirectories: asking("entries", ts.sys.getDirectories),
      readDirectory: asking("entries", ts.sys.readDirectory),
    };
    return {
      ts: {
        ...ts,
        sys,
        createLanguageService: (host) => this.serviceFor(host),
        // The original takes the old tree apart, which may be shared.
        updateSourceFile: (file, text) => ts.createSourceFile(file.fileName, text, file.languageVersion),
      },
      facts: () => Array.from(answers.values(), ([topic, path, answer]) => [topic, disk.fromRoot(path), answer]),
    };
  }

  private serviceFor(host: TypeScript.LanguageServiceHost): TypeScript.LanguageService {
    // Twoslash gives a sample's files a new version before it asks for errors, as hovers leave false ones in a checker.
    const getScriptVersion = (path: string): string =>
      (host.getScriptFileNames().includes(path) ? host.getScriptVersion(path) : "") + (host.readFile(path) ?? "");
    // The host's own takes an empty file for a missing one.
    const getScriptSnapshot = (path: string): TypeScript.IScriptSnapshot | undefined => {
      const text = host.readFile(path);
      return text === undefined ? undefined : this.ts.ScriptSnapshot.fromString(text);
    };
    const service = this.ts.createLanguageService({ ...host, getScriptVersion, getScriptSnapshot }, this.parsed);
    return withMarkdownLinks(service);
  }

  private textOf(path: string, hash: string): string | undefined {
    let known = this.texts.get(path);
    if (known?.hash !== hash) {
      known = { hash, text: this.ts.sys.readFile(path) };
      this.texts.set(path, known);
    }
    return known.text;
  }
}
