/** The files that the render in progress has asked for in vain, if anyone is taking note. */
let noted: Set<LazyFile> | undefined;
let count = 0;

/** Runs something synchronous, and tells which files it lacked. */
export function noteMissing<T>(run: () => T): { result: T; missing: LazyFile[] } {
  const outer = noted;
  const missing = new Set<LazyFile>();
  noted = missing;
  try {
    return { result: run(), missing: [...missing] };
  } finally {
    noted = outer;
    for (const file of missing) outer?.add(file);
  }
}

/** A module that is fetched on demand. It must import only what is there already: see `importAgain`. */
export class LazyFile<Module = unknown> {
  /** Tells it from other files. */
  readonly id = count++;
  module: Module | undefined = undefined;
  /** How many attempts in a row have failed. */
  failures = 0;
  private readonly importer: () => Promise<Module>;
  private loading: Promise<void> | undefined = undefined;

  constructor(importer: () => Promise<Module>) {
    this.importer = importer;
  }

  /** The module if it has arrived. If not, it is noted as missing; nothing is fetched. */
  get(): Module | undefined {
    if (!this.module) noted?.add(this);
    return this.module;
  }

  load(): Promise<void> {
    this.loading ??= this.importer()
      .catch((error) => (this.failures > 0 ? importAgain<Module>(error, this.failures) : Promise.reject(error)))
      .then(
        (module) => {
          this.module = module;
        },
        (error) => {
          this.failures++;
          this.loading = undefined;
          throw error;
        },
      );
    return this.loading;
  }
}

/**
 * Chromium remembers a failed import for as long as the page lives, so the file is asked for under another address.
 * Only its error tells where the bundler put it.
 */
function importAgain<Module>(error: Error, attempt: number): Promise<Module> {
  const address = /^Failed to fetch dynamically imported module: (\S+)$/.exec(error?.message)?.[1];
  if (!address) throw error;
  const other = `${address}${address.includes("?") ? "&" : "?"}attempt=${attempt}`;
  return import(/* @vite-ignore */ /* webpackIgnore: true */ /* turbopackIgnore: true */ other);
}
