import type { CodeBlock, Undo } from "./code-block.ts";
import { addClass, listen, undoAll } from "./dom.ts";

/** For each token that has a partner: the elements to light. */
export type Pairs = Map<Element, Element[]>;

/** One end of a pair. Ends pair up when their keys are equal. */
export interface End {
  /** More than one where a mark has cut it. */
  tokens: Element[];
  key: string;
  opens: boolean;
}

/** Pairs ends as they nest. What is opened and never closed is passed over. */
export function pairUp(ends: End[], light = (tokens: Element[]): Element[] => tokens): Pairs {
  const pairs: Pairs = new Map();
  // The old and the new text of a diff each balance on their own.
  for (const otherSide of [".fl-line.inserted", ".fl-line.deleted"]) {
    const open: End[] = [];
    for (const end of ends.filter(({ tokens }) => !tokens[0].closest(otherSide))) {
      const index = end.opens ? -1 : open.findLastIndex(({ key }) => key === end.key);
      if (end.opens) open.push(end);
      else if (index >= 0) {
        const both = [open.splice(index)[0].tokens, end.tokens];
        for (const token of both.flat()) pairs.set(token, both.flatMap(light));
      }
    }
  }
  return pairs;
}

/** Lights a pair on hover, and pins it on a click or tap. Pairs are found on first use. */
export function hoverPairs({ container, wrapper }: CodeBlock, className: string, findPairs: () => Pairs): Undo {
  let pairs: Pairs | undefined;
  let hovered: Element[] = [];
  let pinned: Element[] = [];
  let unlight: Undo | undefined;

  const pairAt = (target: Element | null): Element[] => {
    const token = target?.closest(".token");
    if (!token) return [];
    if (!pairs) {
      pairs = findPairs();
      edits.observe(wrapper, { childList: true, characterData: true, subtree: true });
    }
    return pairs.get(token) ?? pairAt(token.parentElement);
  };
  const show = (nextHovered: Element[], nextPinned = pinned): void => {
    unlight?.();
    hovered = nextHovered;
    pinned = nextPinned;
    unlight = undoAll([...hovered, ...pinned].map((element) => addClass(element, className)));
  };

  const forget = (): void => {
    edits.disconnect();
    pairs = undefined;
    show([], []);
  };
  // An editor changes the code. Giving a tag's name an element changes only the inside of a token.
  const edits = new MutationObserver((records) => {
    if (records.some(({ target }) => !(target as Element).matches?.(".token,.fl-tag-name"))) forget();
  });

  const stop = listen(container, {
    pointerover: ({ target }) => show(pairAt(target)),
    pointerleave: () => show([]),
    click: ({ target }) => show(hovered, pairAt(target)),
  });
  return undoAll([stop, forget]);
}
