import type { Browser } from "puppeteer-core";
import type { Project } from "./project.ts";

/** One named check of `npm run check:hosts`. Each folder of src/ with an index.ts exports some as `checks`. */
export interface HostCheck {
  name: string;
  /** A folder under fixtures/. Checks of one fixture share its install, and run in turn. Default: an empty project. */
  fixture?: string;
  /** Whether the fixture's install and commands get Node 24 in place of the Node that runs the check. */
  node24?: boolean;
  /** What `--latest` installs over the fixture's pinned versions, such as `"astro@latest"`. */
  latest?: string[];
  /** Rejects if the host does not work. */
  run(project: Project, browser: Browser): Promise<void>;
}
