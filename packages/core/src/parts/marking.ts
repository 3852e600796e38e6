export { placeRemarks } from "../block/remarks.ts";
export { describeTokens } from "../features/describe-tokens.ts";
export { invisibles } from "../features/invisibles.ts";
export { marks } from "../features/marks.ts";
export { rainbowBrackets } from "../features/rainbow-brackets.ts";
export { unstyled } from "../features/unstyled.ts";
