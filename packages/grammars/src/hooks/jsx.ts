import type { ReplaceHook } from "./hook.ts";
import { markTextBetweenTags } from "./text-between-tags.ts";

export const replaceHook: ReplaceHook = (_, prism) => (env) => {
  if (env.language === "jsx" || env.language === "tsx") env.tokens = markTextBetweenTags(env.tokens, prism, false);
};
