import { updateAttributes } from "./attributes.ts";

/** Makes an element like another, keeping the nodes that can stay. Comments in the other stand for runs of `lines`. */
export function morph(root: Element, target: Element, lines: Element[], keepsColours: boolean): void {
  const kept = new Set<Node>();
  const comments = document.createTreeWalker(target, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) for (const line of runOf(comments.currentNode, lines)) kept.add(line);
  const hasControls = (root.matches("pre") ? root : root.querySelector("pre"))?.matches(".fl-controls");
  const writtenButtons = `.fl-wrap-button,.fl-download,.fl-language${hasControls ? ",.fl-copy,.fl-status" : ""}`;
  const changedFolds = new Set<Element>();

  const updateElement = (element: Element, wanted: Element): void => {
    updateAttributes(element, wanted);
    if (keepsColours && extendLine(element, wanted)) return;
    // The client speaks through it.
    if (!element.matches(".fl-status")) updateChildren(element, wanted);
  };

  /** Of the layer of buttons, only what the HTML put there goes. The client and the page add to it too. */
  const drop = (node: ChildNode): void => {
    const element = node as Element;
    if (kept.has(node)) return;
    if (element.matches?.(".fl-overlays")) for (const child of [...element.children]) drop(child);
    const isForeign = element.matches?.(".fl-overlays>*") ? !element.matches(writtenButtons) : false;
    if (!isForeign && !(element.matches?.(".fl-overlays") && element.firstChild)) node.remove();
  };

  const updateChildren = (parent: Element, wantedParent: Element): void => {
    const isInLine = !!parent.closest(".fl-line");
    /** The last child that is in its place. It moves no more, as those after it may. */
    let placed: ChildNode | undefined;
    const next = (): ChildNode | null => (placed ? placed.nextSibling : parent.firstChild);
    const dropUpTo = (stop: ChildNode | null): void => {
      for (let node = next(); node && node !== stop; ) {
        const passed = node;
        node = node.nextSibling;
        drop(passed);
      }
    };
    const insert = (node: ChildNode): void => {
      placed = parent.insertBefore(node, next());
      if (parent.matches(".fl-fold") || (node as Element).matches?.(".fl-fold")) changedFolds.add(parent);
    };
    const keep = (node: ChildNode): void => {
      dropUpTo(node);
      placed = node;
    };

    for (const wanted of [...wantedParent.childNodes]) {
      if (wanted.nodeType === Node.COMMENT_NODE) {
        // Kept lines are in their old order, so one that is still in this parent lies ahead.
        for (const line of runOf(wanted, lines)) (line.parentNode === parent ? keep : insert)(line);
        continue;
      }
      const first = next();
      const match = isInLine ? first && isAlike(first, wanted) && first : findMatch(first, wanted, kept);
      if (match) {
        keep(match);
        if (match.nodeType === Node.TEXT_NODE) updateText(match as Text, (wanted as Text).data);
        else updateElement(match as Element, wanted as Element);
      } else if (isInLine || !holdsComment(wanted)) {
        if (isInLine) first?.remove();
        insert(wanted);
      } else {
        const shell = wanted.cloneNode() as Element;
        insert(shell);
        updateChildren(shell, wanted as Element);
      }
    }
    dropUpTo(null);
  };

  updateElement(root, target);
  // On this event the client makes folded lines findable by the browser's search.
  for (const block of new Set([...changedFolds].map((fold) => fold.closest(".fl-live"))))
    block?.dispatchEvent(new Event("change"));
}

/** If a line has colours and the wanted one is its text and more, without any: adds the rest. */
function extendLine(line: Element, wanted: Element): boolean {
  if (!line.matches(".fl-line") || !line.querySelector(".token") || wanted.querySelector(".token")) return false;
  const [text, longer] = [line.textContent as string, wanted.textContent as string];
  if (longer.startsWith(text) && longer !== text) line.append(longer.slice(text.length));
  return longer.startsWith(text);
}

function runOf(comment: Node, lines: Element[]): Element[] {
  const [first, count] = (comment as Comment).data.split(" ").map(Number);
  return lines.slice(first, first + count);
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

/** The next node that can become the wanted one. */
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
