/** The text nodes within an element, each with its offset in the element's text. */
export function textNodesOf(element: Element): [node: Text, offset: number][] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const nodes: [Text, number][] = [];
  for (let offset = 0; walker.nextNode(); offset += (walker.currentNode as Text).length) {
    nodes.push([walker.currentNode as Text, offset]);
  }
  return nodes;
}

/** A range over the columns of a line. It is collapsed at the line's start if the line has no text. */
export function rangeIn(line: Element, start: number, end: number): Range {
  const nodes = textNodesOf(line);
  const range = new Range();
  const first = nodes.findLast(([, offset]) => offset <= start);
  const last = nodes.find(([node, offset]) => offset + node.length >= end);
  range.setStart(line, 0);
  if (first && last) {
    range.setStart(first[0], start - first[1]);
    range.setEnd(last[0], end - last[1]);
  }
  return range;
}

/** Puts the text between two columns into one element, cutting the tokens that it crosses. */
export function wrapColumns(line: Element, start: number, end: number, wrapper: Element): void {
  const range = rangeIn(line, start, end);
  wrapper.append(range.extractContents());
  range.insertNode(wrapper);
}
