// Astro keeps the HTML of a collection's .md files until their text or its own config changes. It knows nothing of
// our options, our version or included files, so those must show in its config.
import { resolve } from "node:path";
import type { AdapterOptions } from "@fenceline/core/adapter";
import { packageVersion } from "../host/package-files.ts";
import type { ServerContext } from "./host.ts";

/** The options that are plain data. */
export function plainOptions(options: AdapterOptions): AdapterOptions {
  const isPlain = (value: unknown): boolean =>
    typeof value === "object" && value !== null
      ? !(value instanceof RegExp) && Object.values(value).every(isPlain)
      : typeof value !== "function";
  return Object.fromEntries(Object.entries(options).filter(([, value]) => isPlain(value)));
}

export class Freshness {
  /** For each included file, the documents that show it. */
  private readonly documents = new Map<string, Set<string>>();
  private dev: ServerContext | undefined;
  private stamp = 0;

  /** Goes into Astro's config, which is compared as JSON. */
  cacheKey(options: AdapterOptions, labels: object): object {
    const plain = plainOptions(options);
    // Nothing can be known of a function's results. A strict build must see every fence, or it would pass the second time.
    if (options.strict || Object.keys(plain).length < Object.keys(options).length) this.stamp = Date.now();
    return { toJSON: () => [packageVersion(), plain, labels, this.stamp] };
  }

  noteIncluded(document: string, files: string[]): void {
    for (const file of files) {
      if (!this.documents.has(file)) this.dev?.server.watcher.add(file);
      this.documents.set(file, (this.documents.get(file) ?? new Set<string>()).add(document));
    }
  }

  watch(dev: ServerContext): void {
    this.dev = dev;
    const { watcher } = dev.server;
    for (const file of this.documents.keys()) watcher.add(file);
    watcher.on("all", (_, file) => {
      const documents = [...(this.documents.get(resolve(file)) ?? [])];
      for (const document of documents) watcher.emit("change", document);
      if (documents.every((document) => document.endsWith(".mdx"))) return;
      this.stamp++;
      dev.refreshContent?.({});
    });
  }
}
