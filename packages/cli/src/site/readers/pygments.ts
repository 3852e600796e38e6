// Pygments, in the wrappers of Sphinx and of MkDocs.
import { type Element, isTag } from "domhandler";
import { classesOf, contentOf, hasClass, isNumbers, nextElementOf, parentOf, textOf } from "../dom.ts";
import { type Heart, isFileName, languageOf, withWrappers } from "../read/heart.ts";
import type { Listing, Reader, Role } from "../read/reader.ts";
import { htmlRoleOf } from "../read/roles.ts";

const WRAPPER = /^(?:highlight|codehilite|highlight-.+)$/;
const OWN = /^(?:highlight|codehilite|highlight-.+|notranslate)$/;
const NAME_THE_LANGUAGE = "list pymdownx.superfences, and pymdownx.highlight with pygments_lang_class: true";

export const pygments: Reader = (heart, { isMaterial }) => {
  const parent = parentOf(heart.layers[0]);
  const heading = parent && hasClass(parent, WRAPPER) ? contentOf(parent).slice(0, 1).find(isFileName) : undefined;
  const { layers, around } = withWrappers(heart, (element) => hasClass(element, WRAPPER), heading);
  const bySphinx = around.map(sphinxLanguageOf).find(Boolean);
  if (!bySphinx && !heading && !isByPygments(heart, around)) return undefined;

  const titled = heart.heading ?? (layers.length > heart.layers.length ? heading : undefined);
  const listing = { layers, title: titled && textOf(titled), roleOf: pygmentsRoleOf, ownClass: OWN };
  if (bySphinx) return { ...listing, ...readSphinx(bySphinx, heart) };
  const isCodehilite = around.some((element) => hasClass(element, /^codehilite/));
  const advice = `in mkdocs.yml, ${isCodehilite ? "take out codehilite and " : ""}${NAME_THE_LANGUAGE}`;
  // Python-Markdown adds a `<code>`, and Pygments alone does not.
  const mkDocs = { ...listing, language: languageOf(around), advice: heart.body === heart.pre ? undefined : advice };
  return isMaterial && layers[0] === parent ? withinMaterial(mkDocs, heading) : mkDocs;
};

function isByPygments({ pre, layers }: Heart, around: Element[]): boolean {
  const [first] = pre.children;
  const beginsEmpty = first && isTag(first) && first.name === "span" && first.children.length === 0;
  // The table's class is that of the wrapper, which a site may choose, and `table`.
  const isNamed = (element: Element): boolean =>
    hasClass(element, element.name === "table" ? /^\w+table$/ : /^codehilite$/);
  const isWrapped = around.length > layers.length;
  return (beginsEmpty && isWrapped) || around.some(isNamed);
}

/** Sphinx's `highlight-python` is told from a theme's `highlight-box` by its other class. */
function sphinxLanguageOf(element: Element): string | undefined {
  const classes = classesOf(element);
  return classes.includes("notranslate") ? /(?:^|\s)highlight-(\S+)/.exec(classes.join(" "))?.[1] : undefined;
}

/** Sphinx tries a `::` block as Python, and leaves it plain if that fails. Python that begins with a prompt is a session. */
function readSphinx(named: string, { body }: Heart): Pick<Listing, "language" | "implied"> {
  const python = (name: string): string => (/^[\s\d]*>>>/.test(textOf(body)) ? "pycon" : name);
  if (named === "default") return { implied: (isColoured) => (isColoured ? python("python") : "text") };
  if (named === "guess") return {};
  return { language: /^py(?:thon)?3?$/.test(named) ? python(named) : named };
}

/** Material's script finds a block's annotations from its wrapper, and their numbers by the classes of tokens. */
function withinMaterial(listing: Listing, heading: Element | undefined): Listing {
  const [wrapper, ...layers] = listing.layers;
  let next = nextElementOf(wrapper);
  while (next?.name === "p" && contentOf(next).length === 0) next = nextElementOf(next);
  const roleOf = (element: Element): Role | undefined => {
    const role = pygmentsRoleOf(element);
    return role === "token" && element.attribs.class && /\(\d+\)/.test(textOf(element)) ? "hook" : role;
  };
  const classes = classesOf(wrapper).filter((name) => name === "no-copy");
  return { ...listing, layers, heading, classes, ...(next?.name === "ol" && { roleOf }) };
}

export function pygmentsRoleOf(element: Element): Role | undefined {
  const { class: name = "", style = "" } = element.attribs;
  if (element.name !== "span") return htmlRoleOf(element);
  if (name === "hll") return "highlight";
  if (/^linenos?\b/.test(name) || /padding-left: ?5px/.test(style)) return isNumbers(element) ? "numbers" : undefined;
  return style.startsWith("background") ? "tint" : htmlRoleOf(element);
}
