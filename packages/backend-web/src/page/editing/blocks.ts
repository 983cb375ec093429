import { make } from "../dom.js";

const LINES_PER_BLOCK = 200;
/** Up to here all blocks are laid out, and so the scroll bar is exact. */
const MOST_EAGER_BLOCKS = 12;

/** Groups the elements of a text's lines, so that the browser can skip those of a long text that are far from view. */
export class Blocks {
  constructor(private readonly element: HTMLElement) {
    make("div", "", element);
  }

  /** Adds a line after another, or at the start. `held` lines are in that one's block up to there. It gives that count for the new line. */
  add(line: Element, previous: Element | undefined, held: number): number {
    if (!previous) this.element.firstElementChild!.prepend(line);
    else if (held < LINES_PER_BLOCK) previous.after(line);
    else {
      const block = make("div");
      block.append(line);
      while (previous.nextSibling) block.append(previous.nextSibling);
      previous.parentElement!.after(block);
      return 1;
    }
    return held + 1;
  }

  /** Tells each block what it cannot see: how high it is while it is skipped, and the number of its first line. */
  count(): void {
    let before = 0;
    for (const block of Array.from(this.element.children) as HTMLElement[]) {
      const { childElementCount, style } = block;
      if (childElementCount === 0) block.remove();
      style.containIntrinsicHeight = `auto ${childElementCount}lh`;
      style.counterReset = `line ${before}`;
      before += childElementCount;
    }
    this.element.classList.toggle("long", this.element.childElementCount > MOST_EAGER_BLOCKS);
  }
}

/** How far down its text a line is. */
export const topOf = (line: HTMLElement): number => line.parentElement!.offsetTop + line.offsetTop;

/** It asks only the block if it can, as asking a line makes the browser lay out its block. */
export function startsBy(line: HTMLElement, y: number): boolean {
  const { offsetTop, offsetHeight } = line.parentElement!;
  return offsetTop + offsetHeight <= y || (offsetTop <= y && topOf(line) <= y);
}
