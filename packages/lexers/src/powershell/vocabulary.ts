import { type CharSet, charSet, LETTERS } from "../shared/char-set.ts";
import { WordTable } from "../shared/words.ts";
import { Expect, Holds } from "./state.ts";

export interface Keyword {
  next: Expect;
  /** What must come next. Otherwise the word is a command, as `process` and `clean` may be. */
  before?: CharSet;
  /** What its braces hold, if not statements. */
  body?: Holds;
  /** What it declares. */
  names?: "function" | "type" | "using";
}

const ANY_CASE = { ignoreCase: true };

export const KEYWORDS = new WordTable<Keyword>(
  [
    ["catch do else elseif finally for foreach if param trap try until while", { next: Expect.OPERAND }],
    ["exit in return throw", { next: Expect.STATEMENT }],
    ["break continue data", { next: Expect.ARGUMENT }],
    [
      "begin clean dynamicparam end inlinescript parallel process sequence",
      { next: Expect.OPERAND, before: charSet("{") },
    ],
    ["hidden static", { next: Expect.OPERAND, before: charSet(`[$${LETTERS}`) }],
    ["switch", { next: Expect.OPERAND, body: Holds.CLAUSES }],
    ["configuration filter function workflow", { next: Expect.OPERAND, names: "function" }],
    ["class", { next: Expect.OPERAND, names: "type" }],
    ["enum", { next: Expect.OPERAND, names: "type", body: Holds.ENUM_MEMBERS }],
    ["using", { next: Expect.ARGUMENT, names: "using" }],
  ],
  ANY_CASE,
);

/** Each also has a form that heeds letter case, and one that does not. */
const withCases = (words: string): string => words.replace(/\w+/g, "$& c$& i$&");

export const COMPARISONS = new WordTable(
  [[withCases("eq ne gt ge lt le like notlike match notmatch contains notcontains notin"), true]],
  ANY_CASE,
);
export const OPERATORS = new WordTable(
  [[`${withCases("in replace split")} and as band bnot bor bxor f is isnot join not or shl shr xor`, true]],
  ANY_CASE,
);

/** Those that `Get-Verb` lists, and the few others that PowerShell's own cmdlets use. */
export const VERBS = new WordTable([
  [
    `Add Approve Assert Backup Block Build Checkpoint Clear Close Compare Complete Compress Confirm Connect Convert
     ConvertFrom ConvertTo Copy Debug Deny Deploy Disable Disconnect Dismount Edit Enable Enter Exit Expand Export Find
     ForEach Format Get Grant Group Hide Import Initialize Install Invoke Join Limit Lock Measure Merge Mount Move New
     Open Optimize Out Ping Pop Protect Publish Push Read Receive Redo Register Remove Rename Repair Request Reset
     Resize Resolve Restart Restore Resume Revoke Save Search Select Send Set Show Skip Sort Split Start Step Stop
     Submit Suspend Switch Sync Tee Test Trace Unblock Undo Uninstall Unlock Unprotect Unpublish Unregister Update Use
     Wait Watch Where Write`,
    true,
  ],
]);
