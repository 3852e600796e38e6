// Most of Shiki's transformers work on its tokens or its tree. One that only changes the code before, or the HTML
// after, needs nothing of Shiki's, and so it still runs.

interface Call {
  lang: string;
  meta: { __raw: string };
}

type TextHook = (this: { options: Call; meta: object; source: string }, text: string, options: Call) => unknown;

export interface Transformer {
  name?: string;
  preprocess?: TextHook;
  postprocess?: TextHook;
}

export const isTextTransformer = (transformer: Transformer): boolean =>
  Object.keys(transformer).every((key) => /^(?:name|enforce|preprocess|postprocess)$/.test(key));

/** Renders a fence between the hooks. `code` ends in its final newline, which Shiki's hooks do not see. */
export function withTransformers(
  transformers: readonly Transformer[],
  { info, code }: { info: string; code: string },
  render: (code: string) => string | undefined,
): string | undefined {
  if (transformers.length === 0) return render(code);
  const [lang] = /^[\w-]*/.exec(info) as RegExpExecArray;
  const options = { lang, meta: { __raw: info.slice(lang.length).trim() } };
  const context = { options, meta: {}, source: code.slice(0, -1) };
  const through = (hook: "preprocess" | "postprocess", start: string): string =>
    transformers.reduce((text, transformer) => String(transformer[hook]?.call(context, text, options) || text), start);
  const html = render(`${through("preprocess", context.source)}\n`);
  return html && through("postprocess", html);
}
