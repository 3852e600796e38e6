import { type IRawTheme, Theme as TextMateTheme } from "@shikijs/vscode-textmate";
import { normalise } from "./colour.ts";
import type { Rule } from "./read-theme.ts";

export interface Look {
  colour: string;
  italic: boolean;
  bold: boolean;
  underline: boolean;
}

const NOT_SET = -1;
const [ITALIC, BOLD, UNDERLINE] = [1, 2, 4];

type ScopeStack = Parameters<TextMateTheme["match"]>[0];

/**
 * Returns the function that gives the look of text within some scopes, outermost first and with
 * spaces between. VS Code's own matcher picks the rule for each; what a rule leaves open is inherited.
 */
export function createMatcher(rules: Rule[], foreground: string): (scopes: string) => Look {
  const settings = [...rules, { settings: { foreground } }] as IRawTheme["settings"];
  const theme = TextMateTheme.createFromRawTheme({ settings });
  const colours = theme.getColorMap();
  return (scopes) => {
    let { foregroundId, fontStyle } = theme.getDefaults();
    let stack: ScopeStack = null;
    for (const scopeName of scopes.split(" ")) {
      stack = { parent: stack, scopeName } as ScopeStack;
      const found = theme.match(stack);
      foregroundId = found?.foregroundId || foregroundId;
      if (found && found.fontStyle !== NOT_SET) fontStyle = found.fontStyle;
    }
    const has = (flag: number): boolean => (fontStyle & flag) !== 0;
    return {
      colour: normalise(colours[foregroundId]),
      italic: has(ITALIC),
      bold: has(BOLD),
      underline: has(UNDERLINE),
    };
  };
}
