// Pandoc, which names a language by a bare class.
import { classesOf, hasClass } from "../dom.ts";
import { withWrappers } from "../read/heart.ts";
import type { Reader } from "../read/reader.ts";
import { htmlRoleOf } from "../read/roles.ts";

const OWN = /^(?:sourceCode|numberSource|numberLines|number-lines)$/;

export const pandoc: Reader = (heart, { generator }) => {
  const { pre, body, gutter } = heart;
  // In a language that Pandoc does not know, a block has nothing but the author's classes.
  const isBare = generator === "pandoc" && body !== pre && !body.attribs.class;
  if (gutter || (!hasClass(pre, /^sourceCode$/) && !isBare)) return undefined;
  const [language] = [body, pre].flatMap(classesOf).filter((name) => !OWN.test(name));
  const linesBefore = /source-line (-?\d{1,9})/.exec(body.attribs.style ?? "")?.[1] ?? 0;
  return {
    layers: withWrappers(heart, (element) => hasClass(element, /^sourceCode$/)).layers,
    language: language?.replace(/^language-/, ""),
    implied: (isColoured) => (isColoured ? undefined : "text"),
    firstNumber: hasClass(pre, /^numberSource$/) ? Math.max(0, Number(linesBefore) + 1) : undefined,
    roleOf: htmlRoleOf,
    ownClass: OWN,
  };
};
