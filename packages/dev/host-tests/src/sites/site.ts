import type { Reader } from "./reader.ts";

/** A sample site of one host. Each has the pages of fixtures/sites/pages, a home page, and pages of its own. */
export interface Site {
  name: string;
  /** Under fixtures/sites. Sites of one fixture share its install. */
  fixture: string;
  /** The site's folder in the fixture. The paths below count from it. */
  root?: string;
  /** For each shared file, where it goes. */
  placeOf(file: string): string;
  /** Arguments of `node`. */
  build: string[];
  env?: Record<string, string>;
  output: string;
  /** The address of a page, such as `guide`. */
  urlOf(page: string): string;
  /** Whether links are followed without loading a new document. */
  hasRouter: boolean;
  /** What the guide's terminal copies, if the preset makes that more than its command. */
  copiedSession?: string;
  /** The host's own switch between light and dark. Without one, blocks follow the system. */
  switchScheme?(reader: Reader, to: "light" | "dark"): Promise<void>;
  /** Whether a build takes rendered pages from the one before. */
  keepsPages?: boolean;
  /** Arguments of `node` for a development server that is told of included files. */
  serve?: string[];
  /** Checks what only this host has. */
  checkOwn(reader: Reader, log: string): Promise<void>;
}
