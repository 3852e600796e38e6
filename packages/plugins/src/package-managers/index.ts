import type { Plugin } from "@fenceline/core";
import { type Check, checkOptions } from "../check-options.ts";
import { convertCommands, MANAGERS, type Manager } from "./convert.ts";

/** Options of the plugin that makes tabs for package managers. */
export interface PackageManagersOptions {
  /** The tabs, in order. Default: npm, pnpm, yarn and bun. */
  managers?: readonly Manager[];
  /** Groups of this name switch together. Default `"package-manager"`. */
  group?: string;
}

const SHELLS = new Set(["bash", "shell-session", "console", "powershell", "batch", "fish", "text"]);

const STRING: Check = { expected: "a string", accepts: (value) => typeof value === "string" };
const MANAGER_LIST: Check = {
  expected: `an array of one or more of ${MANAGERS.map((name) => `"${name}"`).join(", ")}`,
  accepts: (value) => Array.isArray(value) && value.length > 0 && value.every((name) => MANAGERS.includes(name)),
};

/** Turns a shell fence that says `npm2yarn` into a tab for each package manager. */
export default function packageManagers(options: PackageManagersOptions = {}): Plugin {
  checkOptions("package-managers", options, { managers: MANAGER_LIST, group: STRING });
  const managers = [...new Set(options.managers ?? (["npm", "pnpm", "yarn", "bun"] as const))];
  const group = options.group || "package-manager";

  return {
    name: "package-managers",
    load({ code, languageId, options: { meta, id, title, caption } }) {
      if (!meta?.npm2yarn || !SHELLS.has(languageId)) return undefined;
      return managers.map((manager, index) => ({
        code: convertCommands(code, manager),
        group,
        title: manager,
        // The tabs take the title's place.
        caption: [title, caption].filter(Boolean).join(": ") || undefined,
        id: id && index > 0 ? `${id}-${manager}` : id,
      }));
    },
  };
}
