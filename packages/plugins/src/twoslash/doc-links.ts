// TypeScript gives a `{@link}` in several parts, which twoslash would join with line ends, or with nothing.
import type { LanguageService, SymbolDisplayPart } from "typescript";

/** The same service, whose documentation is one piece of Markdown. */
export function withMarkdownLinks(service: LanguageService): LanguageService {
  return {
    ...service,
    getQuickInfoAtPosition(...place) {
      const info = service.getQuickInfoAtPosition(...place);
      if (!info) return undefined;
      const tags = info.tags?.map(({ name, text }) => ({ name, text: asOnePart(text) }));
      return { ...info, documentation: asOnePart(info.documentation), tags };
    },
  };
}

function asOnePart(parts: SymbolDisplayPart[] = []): SymbolDisplayPart[] {
  let text = "";
  let link: string[] | undefined;
  for (const part of parts) {
    if (part.kind !== "link") {
      if (link) link.push(part.text);
      else text += part.kind === "parameterName" ? `\`${part.text}\`` : part.text;
    } else if (link) {
      text += markdownOf(link.join(" "));
      link = undefined;
    } else link = [];
  }
  return [{ kind: "text", text }];
}

/** From `target`, `target label` or `target | label`. */
function markdownOf(link: string): string {
  const [, target, label] = /^\s*([^\s|]*)[\s|]*(.*?)\s*$/s.exec(link) as RegExpExecArray;
  if (!/^https?:\/\//.test(target)) return label && !label.startsWith("(") ? label : `\`${target}${label}\``;
  return label ? `[${label.replace(/[[\]]/g, "\\$&")}](<${target}>)` : `<${target}>`;
}
