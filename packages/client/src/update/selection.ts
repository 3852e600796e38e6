/** One end of the selection, as a number of characters into the line that holds it. */
interface End {
  node: Node;
  offset: number;
  line?: Element;
  column?: number;
}

/**
 * A line whose tokens change gets new text nodes, and the browser then moves an end of the selection that lay in the
 * old ones. Returns the function that puts such an end back.
 */
export function keepSelection(root: Element): () => void {
  const tree = root.getRootNode() as Partial<Document>;
  const selection = tree.getSelection?.() ?? document.getSelection();
  if (!selection?.anchorNode || !selection.focusNode) return () => {};
  const anchor = endAt(root, selection.anchorNode, selection.anchorOffset);
  const focus = endAt(root, selection.focusNode, selection.focusOffset);
  if (!anchor.line && !focus.line) return () => {};

  return () => {
    const now = [
      endAt(root, selection.anchorNode as Node, selection.anchorOffset),
      endAt(root, selection.focusNode as Node, selection.focusOffset),
    ];
    const [from, to] = [anchor, focus].map((end, index) =>
      end.line?.isConnected && (end.line !== now[index].line || end.column !== now[index].column)
        ? find(end.line, end.column as number)
        : now[index],
    );
    if (from !== now[0] || to !== now[1]) selection.setBaseAndExtent(from.node, from.offset, to.node, to.offset);
  };
}

function endAt(root: Element, node: Node, offset: number): End {
  const line = (node instanceof Element ? node : node?.parentElement)?.closest(".fl-line");
  if (!line || !root.contains(line)) return { node, offset };
  const range = new Range();
  range.setStart(line, 0);
  range.setEnd(node, offset);
  return { node, offset, line, column: String(range).length };
}

function find(line: Element, column: number): End {
  const texts = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  let offset = column;
  while (texts.nextNode()) {
    const node = texts.currentNode as Text;
    if (offset <= node.length) return { node, offset };
    offset -= node.length;
  }
  return { node: line, offset: line.childNodes.length };
}
