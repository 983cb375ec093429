// Between offsets in a text and places in the nodes that show it.

export type Spot = readonly [node: Node, offset: number];

export function spotIn(element: Element, offset: number): Spot {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let [last, left]: [Spot, number] = [[element, 0], offset];
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    if (left <= node.length) return [node, left];
    [last, left] = [[node, node.length], left - node.length];
  }
  return last;
}

export function rangeOf(start: Spot, end: Spot = start): Range {
  const range = new Range();
  range.setStart(...start);
  range.setEnd(...end);
  return range;
}

export const offsetIn = (element: Element, spot: Spot): number => rangeOf([element, 0], spot).toString().length;

/** The anchor and the caret of the page's selection, if both are in `element`. */
export function selectionIn(element: Element): [anchor: Spot, caret: Spot] | undefined {
  const { anchorNode, anchorOffset, focusNode, focusOffset } = getSelection()!;
  if (!element.contains(anchorNode) || !element.contains(focusNode)) return undefined;
  return [
    [anchorNode!, anchorOffset],
    [focusNode!, focusOffset],
  ];
}
