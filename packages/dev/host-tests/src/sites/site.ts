import type { Reader } from "./reader.ts";

/** A sample site of one host. Each has the pages of fixtures/sites/pages, a home page, and pages of its own. */
export interface Site {
  name: string;
  /** Under fixtures/sites. Sites of one fixture share its install. */
  fixture: string;
  /** The site's folder in the fixture. The paths below count from it. */
  root?: string;
  /** Under fixtures/sites: files that are copied to that folder, so that one site serves several versions of its host. */
  files?: string;
  node24?: boolean;
  /** For the newest major version: the packages that `--latest` installs. */
  latest?: string[];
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
  /** Arguments of `node` for the development server. */
  serve?: string[];
  /** Whether that server is never told of included files. */
  missesIncluded?: boolean;
  /** A setting, as an environment variable, under which the build must stop, and what it must say. */
  refusal?: { env: Record<string, string>; message: RegExp };
  /** Checks what only this host has. */
  checkOwn(reader: Reader, log: string): Promise<void>;
}
