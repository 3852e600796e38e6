import type { Plugin } from "@fenceline/core";
import { type Check, checkOptions } from "../check-options.ts";
import { convertCommands } from "./convert.ts";
import { MANAGERS, type Manager } from "./managers.ts";
import { ORIGINS, type Origin, Programs } from "./programs.ts";

/** Options of the plugin that makes tabs for package managers. */
export interface PackageManagersOptions {
  /** The tabs, in order. Default: npm, pnpm, yarn and bun. */
  managers?: readonly Manager[];
  /** Groups of this name switch together. Default `"package-manager"`. */
  group?: string;
  /** What `npx name` runs, where neither the block nor its fence tells. Unset, it stays `npx` for pnpm and Yarn. */
  npx?: Origin;
}

const SHELLS = new Set(["bash", "shell-session", "console", "powershell", "batch", "fish", "text"]);

const STRING: Check = { expected: "a string", accepts: (value) => typeof value === "string" };
const MANAGER_LIST: Check = {
  expected: `an array of one or more of ${MANAGERS.map((name) => `"${name}"`).join(", ")}`,
  accepts: (value) => Array.isArray(value) && value.length > 0 && value.every((name) => MANAGERS.includes(name)),
};

const ORIGIN: Check = { expected: '"installed" or "download"', accepts: (value) => ORIGINS.includes(value as Origin) };

/** Turns a shell fence that says `npm2yarn` into a tab for each package manager. */
export default function packageManagers(options: PackageManagersOptions = {}): Plugin {
  checkOptions("package-managers", options, { managers: MANAGER_LIST, group: STRING, npx: ORIGIN });
  const managers = [...new Set(options.managers ?? (["npm", "pnpm", "yarn", "bun"] as const))];
  const group = options.group || "package-manager";

  return {
    name: "package-managers",
    load({ code, languageId, options: { meta, id, title, caption }, warn }) {
      if (!meta?.npm2yarn || !SHELLS.has(languageId)) return undefined;
      const advise = (message: string): void => warn("untranslated-command", message);
      const origin = ORIGINS.find((each) => each === meta.npx);
      if (meta.npx !== undefined && !origin) advise(`"npx" must be ${ORIGIN.expected}, but is "${meta.npx}".`);
      return managers.map((manager, index) => ({
        code: manager === "npm" ? code : convertCommands(code, manager, new Programs(origin, options.npx), advise),
        group,
        title: manager,
        // The tabs take the title's place.
        caption: [title, caption].filter(Boolean).join(": ") || undefined,
        id: id && index > 0 ? `${id}-${manager}` : id,
      }));
    },
  };
}
