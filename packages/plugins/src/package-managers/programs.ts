// npx runs an installed program, or else downloads the package of that name. pnpm and Yarn must be told which, and
// a wrong guess is dangerous: `biome` is the program of `@biomejs/biome`, but the package of somebody else.
import { unquoted } from "./find-commands.ts";
import { type Command, hasFlag } from "./read-command.ts";

export const ORIGINS = ["installed", "download"] as const;
export type Origin = (typeof ORIGINS)[number];

/** Follows the commands of one block, in order. */
export class Programs {
  private readonly fromFence: Origin | undefined;
  private readonly byDefault: Origin | undefined;
  /** Every word in the names of the packages that the block has added, and each name without its scope. */
  private readonly added = new Set<string>();
  private hasInstalled = false;
  private mayBeElsewhere = false;

  constructor(fromFence: Origin | undefined, byDefault: Origin | undefined) {
    this.fromFence = fromFence;
    this.byDefault = byDefault;
  }

  note(command: Command): void {
    if (!["add", "install", "ci"].includes(command.verb)) return;
    if (hasFlag(command, "global")) {
      this.mayBeElsewhere = true;
      return;
    }
    this.hasInstalled = true;
    for (const { text } of command.operands) {
      const name = unquoted(text).replace(/(?<!^)@.*/, "");
      for (const part of [...name.split(/[@/]/), ...name.split(/[@/-]/)]) this.added.add(part);
    }
  }

  /** A command that was not understood may have installed anything, anywhere. */
  noteUnknown(): void {
    this.hasInstalled = this.mayBeElsewhere = true;
  }

  /** Nothing if it cannot be told. */
  originOf(command: Command): Origin | undefined {
    const name = unquoted(command.operands[0]?.text ?? "");
    // A scope or a version belongs to a package, and to no program.
    const isPackage = /[@/]/.test(name) || hasFlag(command, "package");
    if (hasFlag(command, "noInstall")) return isPackage ? undefined : "installed";
    if (isPackage) return "download";
    if (this.fromFence) return this.fromFence;
    if (this.added.has(name)) return "installed";
    if (name.startsWith("create-") || (hasFlag(command, "yes") && !this.hasInstalled)) return "download";
    if (this.mayBeElsewhere || hasFlag(command, "yes")) return undefined;
    return this.hasInstalled ? "installed" : this.byDefault;
  }
}
