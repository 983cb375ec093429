/** How a backend's widgets lie in a scrolled view. */
export interface ScrolledLayout<N> {
  /** The children that show and that scroll with the view, from the top down. */
  childrenOf(node: N): readonly N[];
  /** Its edges, measured from the top of all that scrolls. It has none once it is hidden or gone. */
  edgesOf(node: N): { readonly top: number; readonly bottom: number } | undefined;
  hasFocus(node: N): boolean;
}

const MOST_MARKS = 40;

/** Keeps what a scrolled view shows in its place while widgets come and go above it. A view at the top stays there. */
export class ScrollAnchor<N> {
  #marks: { readonly node: N; readonly top: number }[] = [];

  constructor(private readonly layout: ScrolledLayout<N>) {}

  get isSet(): boolean {
    return this.#marks.length > 0;
  }

  /** Notes what shows between two heights. Call it after each layout. */
  note(view: N, top: number, bottom: number): void {
    this.#marks = [];
    if (top > 0) this.#mark(this.layout.childrenOf(view), top, bottom);
  }

  /** How far down the widgets that it last noted have moved since. */
  get shift(): number {
    const moves = this.#marks
      .flatMap(({ node, top: from }) => {
        const edges = this.layout.edgesOf(node);
        return edges ? [{ node, from, to: edges.top }] : [];
      })
      .sort((a, b) => a.from - b.from || a.to - b.to);
    const keepsOrder = moves.every(({ to }, index) => index === 0 || to >= moves[index - 1]!.to);
    // After a shuffle, following any one widget would throw the view about, unless that widget is the user's.
    const held = keepsOrder ? moves[0] : moves.find(({ node }) => this.layout.hasFocus(node));
    return held ? held.to - held.from : 0;
  }

  #mark(nodes: readonly N[], top: number, bottom: number): void {
    let [low, high] = [0, nodes.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.layout.edgesOf(nodes[middle]!)?.bottom ?? Infinity) <= top) low = middle + 1;
      else high = middle;
    }
    for (const node of nodes.slice(low, low + MOST_MARKS)) {
      const edges = this.layout.edgesOf(node);
      if (!edges || edges.top >= bottom || this.#marks.length >= MOST_MARKS) return;
      const children = this.layout.childrenOf(node);
      if (children.length > 0) this.#mark(children, top, bottom);
      // What is cut off at the top may be stretched along all the rest, as a side panel is, and so never move.
      else if (edges.top >= top) this.#marks.push({ node, top: edges.top });
    }
  }
}
