import { isClients, updateAttributes } from "./attributes.ts";

/** Makes an element like another, keeping the nodes that can stay. Comments in the other stand for runs of `lines`. */
export function morph(root: Element, target: Element, lines: Element[]): void {
  const kept = new Set<Node>();
  const comments = document.createTreeWalker(target, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) for (const line of runOf(comments.currentNode, lines)) kept.add(line);
  const changedFolds = new Set<Element>();

  const updateElement = (element: Element, wanted: Element): void => {
    updateAttributes(element, wanted);
    // The client speaks through it.
    if (!element.matches(".fl-status")) updateChildren(element, wanted);
  };

  const updateChildren = (parent: Element, wantedParent: Element): void => {
    const isInLine = !!parent.closest(".fl-line");
    let next = parent.firstChild;
    /** Drops what stands before a child that stays. Kept lines are left for their own turn. */
    const moveOnTo = (stop: ChildNode | null): void => {
      while (next && next !== stop) {
        const node = next;
        next = node.nextSibling;
        if (!kept.has(node) && !isClients(node)) node.remove();
      }
    };
    const insert = (node: Node): void => {
      parent.insertBefore(node, next);
      if (parent.matches(".fl-fold") || (node as Element).matches?.(".fl-fold")) changedFolds.add(parent);
    };

    for (const wanted of [...wantedParent.childNodes]) {
      if (wanted.nodeType === Node.COMMENT_NODE) {
        for (const line of runOf(wanted, lines)) {
          if (line !== next && line.parentNode === parent && follows(line, next)) moveOnTo(line);
          if (line === next) next = line.nextSibling;
          else insert(line);
        }
        continue;
      }
      const match = isInLine ? next && isAlike(next, wanted) && next : findMatch(next, wanted, kept);
      if (match) {
        moveOnTo(match);
        next = match.nextSibling;
        if (match.nodeType === Node.TEXT_NODE) updateText(match as Text, (wanted as Text).data);
        else updateElement(match as Element, wanted as Element);
      } else if (isInLine || !holdsComment(wanted)) {
        if (isInLine && next) moveOnTo(next.nextSibling);
        insert(wanted);
      } else {
        const shell = wanted.cloneNode() as Element;
        insert(shell);
        updateChildren(shell, wanted as Element);
      }
    }
    moveOnTo(null);
  };

  updateElement(root, target);
  // On this event the client makes folded lines findable by the browser's search.
  for (const block of new Set([...changedFolds].map((fold) => fold.closest(".fl-live"))))
    block?.dispatchEvent(new Event("change"));
}

function runOf(comment: Node, lines: Element[]): Element[] {
  const [first, count] = (comment as Comment).data.split(" ").map(Number);
  return lines.slice(first, first + count);
}

function follows(node: Node, other: Node | null): boolean {
  return !!other && !!(other.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING);
}

function holdsComment(node: Node): boolean {
  return !!document.createTreeWalker(node, NodeFilter.SHOW_COMMENT).nextNode();
}

/** What an element is for: its first class, and for a fold whether it holds the rest of a long block. */
function roleOf({ classList }: Element): string {
  return classList[0] + String(classList.contains("fl-rest"));
}

function isAlike(node: Node, wanted: Node): boolean {
  if (node.nodeName !== wanted.nodeName) return false;
  return node.nodeType !== Node.ELEMENT_NODE || roleOf(node as Element) === roleOf(wanted as Element);
}

/** The next node that can become the wanted one. The search ends at a line that stays, and a line looks no further than lines go. */
function findMatch(from: ChildNode | null, wanted: Node, kept: Set<Node>): ChildNode | undefined {
  for (let node = from; node && !kept.has(node); node = node.nextSibling) {
    if (isAlike(node, wanted)) return node;
    // Only what is cheap to make again may be passed over, as it is then dropped.
    if ((node as Element).matches?.(".fl-line,.fl-fold,.fl-fold-switch,pre,code")) return undefined;
  }
  return undefined;
}

/** Changes only the end that differs, which leaves a selection in the rest alone. */
function updateText(node: Text, text: string): void {
  const { data } = node;
  if (data === text) return;
  let same = 0;
  while (data[same] === text[same]) same++;
  node.replaceData(same, data.length - same, text.slice(same));
}
