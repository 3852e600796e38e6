/** The part of a webpack loader's context that we use. */
interface LoaderContext {
  resourcePath: string;
  getOptions(): { filesOf(document: string): string[] };
  addDependency(file: string): void;
}

/** Runs after the MDX loader, and has the document compiled again when a file that it includes changes. */
export default function watchLoader(this: LoaderContext, compiled: string): string {
  for (const file of this.getOptions().filesOf(this.resourcePath)) this.addDependency(file);
  return compiled;
}
