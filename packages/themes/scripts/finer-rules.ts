// The part of style.css that applies the finer kinds. With none of their properties set, it changes nothing.
import { KINDS, type TokenKind } from "../src/kinds.ts";

const colourOf = (name: string, fallback: string): string =>
  `var(--fl-${name}, light-dark(var(--fl-light-${name}, ${fallback}), var(--fl-dark-${name}, ${fallback})))`;

function tokenRule({ name, group, selector, plainIn }: TokenKind): string {
  if (!selector) return "";
  // An embedded language's token holds its plain text.
  const tokens = plainIn ? `${selector}, ${plainIn}` : selector;
  return `  &:where(${tokens}) {
    --_finer: ${group ? colourOf(name, "var(--_token, currentColor)") : "initial"};
    --_finer-style: var(--fl-${name}-style, var(--_${name}-style));
    --_finer-weight: var(--fl-${name}-weight, var(--_${name}-weight));
  }
`;
}

/** The block picks the kind of its plain text, so that a browser tries one rule on each line, and not one a kind. */
function plainRule({ name, plainIn }: TokenKind): string {
  return `pre.fenceline:is(${plainIn}) {
  --_plain: var(--fl-${name});
  --_light-plain: var(--fl-light-${name});
  --_dark-plain: var(--fl-dark-${name});
}
`;
}

/** `--_ink` is valid only if a theme sets the kind. Line numbers then keep to the foreground. */
const PLAIN_TEXT = `:where(pre.fenceline .fl-line:not(.fl-output)) {
  color: var(--_plain, light-dark(var(--_light-plain, currentColor), var(--_dark-plain, currentColor)));
  --_ink: color-mix(in srgb, var(--_plain, var(--_light-plain, var(--_dark-plain))) 0%, var(--_foreground));
}
`;

export function finerRules(): string {
  return `/* Later rules win. */
.token {
${KINDS.map(tokenRule).join("")}}
${KINDS.filter(({ plainIn }) => plainIn)
  .map(plainRule)
  .join("")}${PLAIN_TEXT}`;
}
