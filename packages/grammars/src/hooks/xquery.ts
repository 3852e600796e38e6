import type { ReplaceHook } from "./hook.ts";
import { markTextBetweenTags } from "./text-between-tags.ts";

export const replaceHook: ReplaceHook = (_, prism) => (env) => {
  if (env.language === "xquery") env.tokens = markTextBetweenTags(env.tokens, prism, true);
};
