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
    --_finer-style: var(--fl-${name}-style);
    --_finer-weight: var(--fl-${name}-weight);
  }
`;
}

/** `--_ink` is valid only if a theme sets the kind. Line numbers then keep to the foreground. */
function plainRule({ name, plainIn }: TokenKind): string {
  return `:where(pre.fenceline:is(${plainIn}) .fl-line:not(.fl-output)) {
  color: ${colourOf(name, "currentColor")};
  --_ink: color-mix(in srgb, var(--fl-${name}, var(--fl-light-${name}, var(--fl-dark-${name}))) 0%, var(--_foreground));
}
`;
}

export function finerRules(): string {
  return `/* Later rules win. */
:where(.fenceline, .fl-inline) .token {
${KINDS.map(tokenRule).join("")}}
${KINDS.filter(({ plainIn }) => plainIn)
  .map(plainRule)
  .join("")}`;
}
