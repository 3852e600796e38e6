import { dirname } from "node:path";
import type { NodeWithoutPosition, TwoslashOptions } from "twoslash";
import type TypeScript from "typescript";
import type { Analysis, Compiled, Job, Outcome } from "./analysis.ts";
import type { Disk } from "./disk.ts";
import { findingOf, TAG_LEVELS } from "./findings.ts";
import { loadPeers } from "./peers.ts";
import { problemsOf } from "./problems.ts";
import { Sessions } from "./session.ts";
import { compileVue } from "./vue.ts";

export interface CompilerSettings {
  compilerOptions?: Record<string, unknown>;
  extraFiles?: Record<string, string>;
}

export class Compiler {
  private readonly peers = loadPeers();
  private readonly root: string;
  private readonly sessions: Sessions;
  private readonly compilerOptions: TypeScript.CompilerOptions;
  private readonly extraFiles: CompilerSettings["extraFiles"];

  constructor(disk: Disk, { compilerOptions, extraFiles }: CompilerSettings) {
    this.root = disk.root;
    this.sessions = new Sessions(this.peers.ts, disk);
    this.compilerOptions = this.convert({ moduleResolution: "bundler", ...compilerOptions });
    this.extraFiles = extraFiles;
  }

  analyse(job: Job): Outcome {
    const { text, extension, path, shown } = job;
    const session = this.sessions.start();
    const options: TwoslashOptions = {
      tsModule: session.ts,
      fsCache: false,
      vfsRoot: path ? dirname(path) : this.root,
      compilerOptions: {
        ...(extension.endsWith("x") && { jsx: this.peers.ts.JsxEmit.Preserve }),
        ...this.compilerOptions,
      },
      extraFiles: this.extraFiles,
      customTags: Object.keys(TAG_LEVELS),
      handbookOptions: { noErrorValidation: true },
      shouldGetHoverInfo: (_name, offset) => shown[0] <= offset && offset < shown[1],
    };
    const compile = extension === "vue" ? compileVue(this.peers) : this.compileScript(extension);
    let analysis: Analysis;
    try {
      analysis = this.read(job, compile(text, options));
    } catch (error) {
      const { description = (error as Error).message } = error as { description?: string };
      analysis = { removals: [], findings: [], problems: [{ code: "bad-twoslash", message: description }] };
    }
    return { analysis, facts: session.facts() };
  }

  private compileScript(extension: string): (text: string, options: TwoslashOptions) => Compiled {
    const { twoslash } = this.peers;
    return (text, options) => {
      const nodes: NodeWithoutPosition[] = [];
      // Twoslash goes on to move the nodes to where they stand after its cuts.
      const filterNode = (node: NodeWithoutPosition): boolean => {
        nodes.push({ ...node });
        return false;
      };
      const { code, meta } = twoslash.createTwoslasher({ ...options, filterNode })(text, extension);
      const cuts = meta.handbookOptions.keepNotations ? [] : twoslash.findCutNotations(text, { removals: [] });
      const isCut = ({ start }: NodeWithoutPosition): boolean => cuts.some(([from, to]) => from <= start && start < to);
      // A tag speaks of the line after it, which is gone. An error counts wherever it is.
      return { code, meta, nodes: nodes.filter((node) => node.type !== "tag" || !isCut(node)) };
    };
  }

  /** Names, as in tsconfig.json, become TypeScript's numbers; its numbers are taken as they are. */
  private convert(given: Record<string, unknown>): TypeScript.CompilerOptions {
    const { ts } = this.peers;
    const named = Object.fromEntries(Object.entries(given).filter(([, value]) => typeof value !== "number"));
    const { options, errors } = ts.convertCompilerOptionsFromJson(named, this.root);
    if (errors.length > 0)
      throw new TypeError(`In "compilerOptions": ${ts.flattenDiagnosticMessageText(errors[0].messageText, " ")}`);
    // Else `paths` would count from the folder of an included file.
    const base = { [Number.parseInt(ts.version, 10) < 6 ? "baseUrl" : "pathsBasePath"]: `${withSlashes(this.root)}/` };
    return { ...base, ...(given as TypeScript.CompilerOptions), ...options };
  }

  private read({ path }: Job, { code, meta, nodes }: Compiled): Analysis {
    const folders = [this.root, ...(path ? [dirname(path)] : [])].map((folder) => `${withSlashes(folder)}/`);
    // A module's type names its file, and where the site was built is not the reader's business.
    const tidy = (text: string): string =>
      folders.reduce(
        (tidied, folder) => tidied.replaceAll(`"${folder}`, '"./').replaceAll(`'${folder}`, "'./"),
        text.replace(/"[^"\n]*\/node_modules\//g, '"'),
      );
    const problems = problemsOf(nodes, meta, tidy);
    const { showEmit, keepNotations } = meta.handbookOptions;
    if (showEmit) return { removals: [], findings: [], problems, emitted: { code, language: meta.extension } };
    const findings = nodes.flatMap((node) => findingOf(node, tidy) ?? []);
    return { removals: keepNotations ? [] : meta.removals, findings, problems };
  }
}

function withSlashes(path: string): string {
  return path.replaceAll("\\", "/");
}
