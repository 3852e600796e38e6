import { CONSTANT, type Kind } from "../shared/kinds.ts";
import type { Scope } from "./scopes.ts";

export type Declaration = "constant" | "variable";

/** What is known within one pair of brackets. Each pair begins anew, and hides the frame around it until it closes. */
export class Frame {
  readonly scope: Scope;
  /** Each `?` that still awaits its `:`. */
  conditionals = 0;
  /** After `const` and the like, where a comma leads to another binding. */
  declaration: Declaration | undefined = undefined;
  /** Between `case` and its colon. */
  isInCase = false;
  /** Between `class` and its body. */
  isInClassHead = false;
  private readonly bindingKind: Kind | undefined;

  /** `bindingKind` is what the names are shown as in brackets that hold parameters or a pattern. */
  constructor(scope: Scope, bindingKind: Kind | undefined) {
    this.scope = scope;
    this.bindingKind = bindingKind;
  }

  /** What a name that is being declared is shown as, if it is not plain. */
  kindOfBinding(): Kind | undefined {
    return this.declaration === "constant" ? CONSTANT : this.bindingKind;
  }

  /** Forgets the statement, member or element that has ended. */
  endItem(): void {
    this.conditionals = 0;
    this.declaration = undefined;
    this.isInCase = false;
  }
}
