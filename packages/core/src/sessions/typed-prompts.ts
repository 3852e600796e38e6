import { isCommonCommand, isSurelyCommand } from "./command-or-prose.ts";

/** A prompt at the start of a line. */
export interface TypedPrompt {
  length: number;
  /** Of the command after it. */
  language: string;
  /** Its first sign, if that also begins comments or output. */
  doubtfulSign?: string;
}

/** The doubtful sign of a prompt such as Alpine's `/app # `, which looks just like a program and a comment. */
export const PLACE_AND_HASH = "/ #";

/** Every prompt has one, and most lines have none. */
const PROMPT_SIGN = /[$#%>λ❯➜]/;

const ENVIRONMENTS = String.raw`(?:\([\w./ -]{1,40}\) ?){0,3}`;
const DIRECTORY = String.raw`[~/][^\s$#%>]{0,200}`;
const BRANCH = String.raw`(?: \([^()]{1,100}\))?`;
const USER_AT_HOST = String.raw`[\w.-]{1,64}@[\w.-]{1,200}(?:[: ] ?[^\s$#%]{1,200})?${BRANCH}`;
const THEN_COMMAND = String.raw`(?:[ \u00a0]|$)`;

const prompt = (...forms: string[]): RegExp => new RegExp(`^${ENVIRONMENTS}(?:${forms.join("|")})`);
const unixPrompt = (...forms: string[]): RegExp => prompt(...forms.map((form) => form + THEN_COMMAND));

const UNIX = unixPrompt(
  "(?:└─)?[$λ]",
  // `[ana@web src]$`, but not the test `[ -f a ] # why`.
  String.raw`\[[^\s\]][^\]]{0,200}\](?:[$#%❯]| [$%❯])`,
  `${USER_AT_HOST}(?:[$#%❯>]| [$%❯])`,
  `${DIRECTORY}${BRANCH}(?:[$#%❯]| [$%❯])`,
  String.raw`[a-z]{0,4}sh-[\d.]{1,8}[$#%]`,
  // `my-app$`, and macOS's `web:src ana$`.
  String.raw`[A-Za-z][\w.-]{0,63}(?::\S{1,200}(?: [\w.-]{1,64})?)?\$`,
);
const POWERSHELL = prompt("PS(?: [^>]{1,260})?> ?");
const CMD = prompt(String.raw`[A-Za-z]:\\[^>]{0,260}> ?`);
const SURE_PROMPTS = Object.entries({ bash: UNIX, powershell: POWERSHELL, batch: CMD });

const SPACED_ROOT = unixPrompt(`(?:${DIRECTORY}|${USER_AT_HOST}|\\[[^\\s\\]][^\\]]{0,200}\\]) #`);
const BARE_SIGN = prompt("([#%>]) ", `([❯➜])${THEN_COMMAND}`);
/** What Oh My Zsh puts after its arrow in a repository: the folder, the branch, and a mark if there are changes. */
const FOLDER_AND_BRANCH = /^ ?(?:\S{1,200} ){0,3}git:\([^)]{1,200}\)(?: ✗)?(?: |$)/;
const FOLDER = /^( ?)(\S{1,200}) +(?=([^\s-]\S*))/;

export function promptAt(text: string): TypedPrompt | undefined {
  if (!PROMPT_SIGN.test(text)) return undefined;
  for (const [language, pattern] of SURE_PROMPTS) {
    const match = pattern.exec(text);
    if (match) return { length: match[0].length, language };
  }
  const root = SPACED_ROOT.exec(text)?.[0];
  if (root) return { length: root.length, language: "bash", doubtfulSign: PLACE_AND_HASH };
  const [typed, sign, arrow] = BARE_SIGN.exec(text) ?? [];
  if (typed === undefined) return undefined;
  const place = arrow === "➜" ? placeAfterArrow(text.slice(typed.length)) : 0;
  return { length: typed.length + place, language: "bash", doubtfulSign: sign ?? arrow };
}

function placeAfterArrow(rest: string): number {
  const inRepository = FOLDER_AND_BRANCH.exec(rest);
  if (inRepository) return inRepository[0].length;
  const [place = "", secondSpace, folder, next] = FOLDER.exec(rest) ?? [];
  const isFolder = place && (folder === "~" || (!isSurelyCommand(folder) && (secondSpace || isCommonCommand(next))));
  return isFolder ? place.length : Number(rest[0] === " ");
}
