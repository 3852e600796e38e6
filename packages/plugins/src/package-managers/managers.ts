// How each manager says what npm says. What a table lacks is not translated. The real programs check every entry.
import type { Origin } from "./programs.ts";
import type { FlagName, Verb } from "./read-command.ts";

export const MANAGERS = ["npm", "pnpm", "yarn", "bun", "deno"] as const;
export type Manager = (typeof MANAGERS)[number];

/**
 * What takes the place of npm's verb, and of each flag that may go with it. `$` is the flag's value, and an empty text
 * drops a flag that says what the manager does anyway.
 */
export type Form = [verb: string, flags?: Partial<Record<FlagName, string>>];

/** `exec` is for a manager that, like npx, looks among the installed programs before it downloads one. */
export type Forms = Partial<Record<Verb | Origin, Form>>;

export interface Dialect {
  forms: Forms;
  /** How a workspace is chosen, by its name or by its folder, and for which verbs. */
  workspace?: { name: string; folder: string; follows?: "verb"; verbs: (Verb | Origin)[] };
  /** Whether `--` must stand between a program and its first argument. */
  needsDashes?(verb: Verb | Origin, argument: string): boolean;
  /** For the few commands that are more than the sum of their words. `null` refuses one. */
  special?(verb: Verb | Origin, flags: FlagName[], first: string | undefined): Form | null | undefined;
}

const ANYWAY = { save: "", noReport: "" };
const REMOVING = { ...ANYWAY, dev: "", optional: "", peer: "" };
const PUBLISHING = { access: "--access $", tag: "--tag $" };
const IN_WORKSPACE: (Verb | Origin)[] = ["add", "remove", "run", "test", "start"];

const PNPM_INSTALL = { ...ANYWAY, ignoreScripts: "--ignore-scripts", lockfileOnly: "--lockfile-only" };
const PNPM_RUN = { ifPresent: "--if-present" };

const pnpm: Dialect = {
  forms: {
    add: ["add", { ...PNPM_INSTALL, dev: "-D", optional: "-O", exact: "-E", global: "-g" }],
    install: ["install", { ...PNPM_INSTALL, omitDev: "--prod" }],
    ci: ["install --frozen-lockfile", { ...PNPM_INSTALL, omitDev: "--prod" }],
    remove: ["remove", { ...REMOVING, global: "-g" }],
    update: ["update"],
    run: ["run", { ...PNPM_RUN, workspaces: "-r" }],
    test: ["test"],
    start: ["start"],
    installed: ["exec", { yes: "", noInstall: "" }],
    download: ["dlx", { yes: "", package: "--package=$" }],
    init: ["init", { yes: "" }],
    create: ["create", { yes: "" }],
    outdated: ["outdated"],
    list: ["list"],
    why: ["why"],
    view: ["view"],
    audit: ["audit"],
    dedupe: ["dedupe"],
    prune: ["prune", { omitDev: "--prod" }],
    rebuild: ["rebuild"],
    pack: ["pack"],
    publish: ["publish", PUBLISHING],
  },
  workspace: { name: "--filter $", folder: "--filter ./$", verbs: [...IN_WORKSPACE, "installed"] },
};

const YARN_INSTALL = { ...ANYWAY, lockfileOnly: "--mode=update-lockfile" };
/** A script of such a name needs `run`. Yarn 1's commands are here too, as many readers still have it. */
const YARN_COMMANDS =
  `access add audit autoclean bin cache check config constraints create dedupe dlx exec explain global help import info
  init install licenses link list login logout node npm outdated owner pack patch patch-commit plugin policies publish
  rebuild remove run search set stage tag team unlink unplug up upgrade upgrade-interactive version versions why
  workspace workspaces`.split(/\s+/);

/** Yarn 2 and later, which installs nothing globally. */
const yarn: Dialect = {
  forms: {
    add: ["add", { ...YARN_INSTALL, dev: "--dev", optional: "--optional", exact: "--exact" }],
    install: ["install", YARN_INSTALL],
    ci: ["install --immutable", ANYWAY],
    remove: ["remove", REMOVING],
    update: ["up -R"],
    run: ["run"],
    test: ["test"],
    start: ["start"],
    installed: ["run -B", { yes: "", noInstall: "" }],
    download: ["dlx", { yes: "", package: "-p $" }],
    init: ["init", { yes: "-y" }],
    create: ["create", { yes: "" }],
    why: ["why"],
    view: ["npm info"],
    audit: ["npm audit --all --recursive"],
    dedupe: ["dedupe"],
    rebuild: ["rebuild"],
    pack: ["pack"],
    publish: ["npm publish", PUBLISHING],
  },
  workspace: { name: "workspace $", folder: "--cwd $", verbs: [...IN_WORKSPACE, "installed"] },
  special(verb, flags, first) {
    if (verb === "install" && flags.includes("omitDev"))
      return ["workspaces focus --all", { ...ANYWAY, omitDev: "--production" }];
    if (verb === "update" && !first) return ['up -R "**"'];
    // With a slash, the word would be taken for a folder.
    if (verb === "run" && first && /^[\w:-]+$/.test(first) && !YARN_COMMANDS.includes(first)) return [""];
    return undefined;
  },
};

const BUN_INSTALL = { ...ANYWAY, ignoreScripts: "--ignore-scripts", lockfileOnly: "--lockfile-only" };
const BUN_SAVING = { dev: "--dev", optional: "--optional", peer: "--peer", exact: "--exact", noSave: "--no-save" };

const bun: Dialect = {
  forms: {
    add: ["add", { ...BUN_INSTALL, ...BUN_SAVING, global: "--global" }],
    install: ["install", { ...BUN_INSTALL, omitDev: "--omit=dev" }],
    ci: ["install --frozen-lockfile", { ...BUN_INSTALL, omitDev: "--omit=dev" }],
    remove: ["remove", { ...REMOVING, global: "--global" }],
    update: ["update"],
    // `bun test` and `bun build` are Bun's own.
    run: ["run", { ifPresent: "--if-present", workspaces: "--workspaces" }],
    test: ["run test"],
    start: ["run start"],
    exec: ["x", { yes: "", noInstall: "--no-install", package: "-p $" }],
    init: ["init", { yes: "-y" }],
    create: ["create", { yes: "" }],
    outdated: ["outdated"],
    list: ["pm ls"],
    why: ["why"],
    view: ["info"],
    audit: ["audit"],
    pack: ["pm pack"],
    publish: ["publish", PUBLISHING],
  },
  workspace: { name: "--filter $", folder: "--cwd $", follows: "verb", verbs: ["add", "remove", "run"] },
  special(verb, flags, first = "") {
    if (flags.filter((flag) => flag === "package").length > 1) return null;
    // Bun has templates of its own by these names.
    return verb === "create" && /^(?:react|next|elysia|elysia-buchta|stric)$/.test(first) ? null : undefined;
  },
};

const deno: Dialect = {
  forms: {
    add: ["add", { ...ANYWAY, dev: "-D", optional: "-O", exact: "--save-exact" }],
    install: ["install", ANYWAY],
    ci: ["install --frozen", ANYWAY],
    remove: ["remove", REMOVING],
    update: ["update"],
    run: ["task"],
    test: ["task test"],
    start: ["task start"],
    exec: ["x", { yes: "-y", package: "-p $" }],
    create: ["create --npm", { yes: "-y" }],
    outdated: ["outdated"],
  },
  needsDashes: (verb, argument) => verb === "create" || argument === "--",
  special: (_verb, flags) => (flags.filter((flag) => flag === "package").length > 1 ? null : undefined),
};

export const DIALECTS: Record<Exclude<Manager, "npm">, Dialect> = { pnpm, yarn, bun, deno };
