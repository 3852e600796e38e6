import { placeRemarks } from "../block/remarks.ts";
import { describeTokens } from "../features/describe-tokens.ts";
import { invisibles } from "../features/invisibles.ts";
import { marks } from "../features/marks.ts";
import { rainbowBrackets } from "../features/rainbow-brackets.ts";
import { unstyled } from "../features/unstyled.ts";

export default { placeRemarks, describeTokens, invisibles, marks, rainbowBrackets, unstyled };
