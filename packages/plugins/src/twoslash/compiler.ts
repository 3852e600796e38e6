import type { NodeWithoutPosition, TwoslashInstance, TwoslashReturn } from "twoslash";
import type TypeScript from "typescript";
import type { Analysis, Outcome } from "./analysis.ts";
import { filesRead } from "./files-read.ts";
import { findingOf, TAG_LEVELS } from "./findings.ts";
import { loadPeers } from "./peers.ts";
import { problemsOf } from "./problems.ts";
import type { Stamps } from "./stamps.ts";

export interface CompilerSettings {
  compilerOptions?: Record<string, unknown>;
  extraFiles?: Record<string, string>;
}

type Environments = NonNullable<ReturnType<TwoslashInstance["getCacheMap"]>>;
type Environment = NonNullable<ReturnType<Environments["get"]>>;

/** Twoslash keeps a language service for each set of compiler options, and does not say which one it took. */
class UsedEnvironments extends Map<string, Environment> {
  last: Environment | undefined;

  override get(key: string): Environment | undefined {
    this.last = super.get(key);
    return this.last;
  }

  override set(key: string, environment: Environment): this {
    this.last = environment;
    return super.set(key, environment);
  }
}

export class Compiler {
  private readonly peers = loadPeers();
  private readonly root: string;
  private readonly settings: CompilerSettings;
  private readonly stamps: Stamps;
  private environments = new UsedEnvironments();
  /** The files that the language services remember. */
  private remembered: Record<string, string> = {};
  private readonly leftovers = new Set<string>();
  private run: TwoslashInstance;

  constructor(root: string, settings: CompilerSettings, stamps: Stamps) {
    this.root = root;
    this.settings = settings;
    this.stamps = stamps;
    this.run = this.start();
  }

  analyse(sample: string, extension: string): Outcome {
    if (!this.stamps.hold(this.remembered) || this.mayImportLeftovers(sample)) this.run = this.start();
    const { ts } = this.peers;
    const nodes: NodeWithoutPosition[] = [];
    // A sample that imports nothing rests on no file worth asking about.
    let paths: string[] | undefined = /\b(?:import|export|require|reference)\b/.test(sample) ? undefined : [];
    let analysis: Analysis;
    try {
      const result = this.run(sample, extension, {
        compilerOptions: extension.endsWith("x") ? { jsx: ts.JsxEmit.Preserve, ...this.compilerOptions() } : undefined,
        // The only moment at which nodes have their offsets as typed, and the program still holds the sample.
        filterNode: (node) => {
          const program = nodes.length === 0 && this.environments.last?.languageService.getProgram();
          if (program) paths = filesRead(ts, program, this.root);
          nodes.push({ ...node });
          return false;
        },
      });
      analysis = this.read(sample, nodes, result);
    } catch (error) {
      const { description = (error as Error).message } = error as { description?: string };
      analysis = { removals: [], findings: [], problems: [{ code: "bad-twoslash", message: description }] };
      paths = undefined;
      // It has not emptied the sample's files, which may declare globals.
      if (/\bdeclare\b/.test(sample) || filesOf(sample).length > 0) this.run = this.start();
    }
    for (const file of filesOf(sample)) this.leftovers.add(file);
    const files = paths && Object.fromEntries(paths.map((path) => [path, this.stamps.of(path)]));
    Object.assign(this.remembered, files);
    return { analysis, files };
  }

  private start(): TwoslashInstance {
    this.environments = new UsedEnvironments();
    this.remembered = {};
    this.leftovers.clear();
    return this.peers.twoslash.createTwoslasher({
      vfsRoot: this.root,
      cache: this.environments,
      compilerOptions: this.compilerOptions(),
      extraFiles: this.settings.extraFiles,
      customTags: Object.keys(TAG_LEVELS),
      handbookOptions: { noErrorValidation: true },
    });
  }

  /** Names, as in tsconfig.json, become TypeScript's numbers; its numbers are taken as they are. */
  private compilerOptions(): TypeScript.CompilerOptions {
    const { ts } = this.peers;
    const given = Object.entries({ moduleResolution: "bundler", ...this.settings.compilerOptions });
    const named = Object.fromEntries(given.filter(([, value]) => typeof value !== "number"));
    const { options, errors } = ts.convertCompilerOptionsFromJson(named, this.root);
    if (errors.length > 0)
      throw new TypeError(`In "compilerOptions": ${ts.flattenDiagnosticMessageText(errors[0].messageText, " ")}`);
    return { ...(Object.fromEntries(given) as TypeScript.CompilerOptions), ...options };
  }

  private read(sample: string, nodes: NodeWithoutPosition[], { code, meta }: TwoslashReturn): Analysis {
    const rootPrefix = `${this.root.replaceAll("\\", "/")}/`;
    // A module's type names its file, and where the site was built is not the reader's business.
    const tidy = (text: string): string =>
      text
        .replace(/"[^"\n]*\/node_modules\//g, '"')
        .replaceAll(`"${rootPrefix}`, '"./')
        .replaceAll(`'${rootPrefix}`, "'./");
    const problems = problemsOf(nodes, meta, tidy);
    const { showEmit, keepNotations } = meta.handbookOptions;
    if (showEmit) return { removals: [], findings: [], problems, emitted: { code, language: meta.extension } };
    const cuts = keepNotations ? [] : this.peers.twoslash.findCutNotations(sample, { removals: [] });
    const findings = nodes
      .filter(({ start }) => start >= 0 && !cuts.some(([from, to]) => from <= start && start < to))
      .flatMap((node) => findingOf(node, tidy) ?? []);
    return { removals: keepNotations ? [] : meta.removals, findings, problems };
  }

  /** Twoslash only empties a sample's files, so a later one would import them in place of the project's, or of none. */
  private mayImportLeftovers(sample: string): boolean {
    const own = filesOf(sample);
    const imported = this.peers.ts
      .preProcessFile(sample, true, true)
      .importedFiles.map(({ fileName }) => stemOf(fileName));
    return [...this.leftovers].some((file) => !own.includes(file) && imported.includes(stemOf(file)));
  }
}

function filesOf(sample: string): string[] {
  return Array.from(sample.matchAll(/^[\t ]*\/\/\s?@filename: (.+)$/gm), ([, name]) => name.trimEnd());
}

/** What `./lib/a.js`, `lib/a.d.ts` and `lib/a/index.ts` have in common. */
function stemOf(path: string): string {
  return path.replace(/\/index\.[^/]*$/, "").replace(/^.*\/|\..*/g, "");
}
