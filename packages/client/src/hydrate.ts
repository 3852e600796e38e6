import { highlightBracketPairsOnHover } from "./bracket-pairs.ts";
import { type CodeBlock, findBlocks, toCodeBlock, type Undo } from "./code-block.ts";
import { addCopyButton } from "./copy-button.ts";
import { showBuiltDescriptions } from "./descriptions.ts";
import { childOf, undoAll } from "./dom.ts";
import { linkLines } from "./line-links.ts";
import { addTabs, groupFrom } from "./tabs.ts";
import { highlightTagPairsOnHover } from "./tag-pairs.ts";

/** What `hydrate` covers and turns on. Everything is on by default. */
export interface HydrateOptions {
  /** A document, an element or a shadow root. Default: the document. */
  root?: ParentNode;
  /** Copy buttons. A function says what to copy. */
  copy?: boolean | ((block: CodeBlock) => string);
  /** Bracket pair hover. A string lists the pairs. */
  brackets?: boolean | string;
  /** Tag pair hover. */
  tags?: boolean;
  /** Tabs for code groups. */
  tabs?: boolean;
  /** The copy button's name, and what it says after a click. */
  labels?: { copy?: string; copied?: string; failed?: string };
}

// On the nodes themselves, so that two copies of this module still do each thing once.
const HYDRATED = /* @__PURE__ */ Symbol.for("fenceline.hydrated");
const LIVE = /* @__PURE__ */ Symbol.for("fenceline.live");

type Root = ParentNode & { [HYDRATED]?: Undo };
/** Holds the `<code>` that was brought to life. */
type Container = HTMLPreElement & { [LIVE]?: Element };

/**
 * Brings every block under a root to life, now and whenever one is added. A second call for the
 * same root replaces the first. On a server it does nothing. Returns a function that undoes it.
 */
export function hydrate(options: HydrateOptions = {}): Undo {
  const root: Root | undefined = options.root ?? globalThis.document;
  if (!root) return () => {};
  root[HYDRATED]?.();
  const blocks = new Map<Container, Undo>();
  const groups = new Map<HTMLElement[], Undo>();

  const update = (): void => {
    for (const [container, undo] of blocks) {
      // A framework may keep a `<pre>` and replace what it holds.
      if (root.contains(container) && container[LIVE]?.parentNode === container) continue;
      undo();
      blocks.delete(container);
    }
    if (options.tabs !== false) updateGroups(root, groups);
    for (const container of findBlocks(root) as Container[]) {
      // While the page is still being parsed, a block may have no code yet.
      if (!container[LIVE] && container.querySelector(":scope>code"))
        blocks.set(container, enliven(container, options));
    }
  };

  const observer = new MutationObserver((records) => {
    const nodes = records.flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes]) as Element[];
    if (nodes.some((node) => node.matches?.(".fenceline,.fenceline>code") || node.querySelector?.(".fenceline")))
      update();
  });
  update();
  observer.observe(root, { childList: true, subtree: true });

  root[HYDRATED] = undoAll([() => observer.disconnect(), () => undoAll([...blocks.values(), ...groups.values()])()]);
  return undoAll([() => root[HYDRATED]?.()]);
}

function enliven(
  container: Container,
  { copy = true, brackets = true, tags = true, labels = {} }: HydrateOptions,
): Undo {
  const block = toCodeBlock(container);
  const hasButton = childOf(container, ".fl-overlays")?.querySelector<HTMLElement>(".fl-copy")?.onclick;
  container[LIVE] = block.wrapper;
  container.classList.add("fl-live");
  return undoAll([
    copy &&
      !hasButton &&
      addCopyButton(block, copy === true ? undefined : copy, labels.copy, labels.copied, labels.failed),
    brackets !== false && highlightBracketPairsOnHover(block, brackets === true ? undefined : brackets),
    tags && highlightTagPairsOnHover(block),
    showBuiltDescriptions(block),
    container.id !== "" && linkLines(block),
    () => {
      container[LIVE] = undefined;
      container.classList.remove("fl-live");
    },
  ]);
}

/** Remakes the tabs of each group whose members have changed. */
function updateGroups(root: ParentNode, groups: Map<HTMLElement[], Undo>): void {
  const known = new Set<HTMLElement>();
  for (const [figures, undo] of groups) {
    const now = root.contains(figures[0]) ? groupFrom(figures[0]) : [];
    if (now.length === figures.length && now.every((figure, index) => figure === figures[index])) known.add(figures[0]);
    else {
      undo();
      groups.delete(figures);
    }
  }
  for (const first of root.querySelectorAll<HTMLElement>(".fl-frame[data-group]")) {
    const figures = known.has(first) ? [] : groupFrom(first);
    if (figures.length > 1) groups.set(figures, addTabs(figures));
  }
}
