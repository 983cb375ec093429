import type { Rect } from "@ruiby/kernel";

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string = "",
  parent?: Element,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  parent?.append(element);
  return element;
}

/** Sets an attribute, or removes it for `undefined` and an empty text. */
export function describe(element: Element, name: string, value: string | number | boolean | undefined): void {
  if (value === undefined || value === "") element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

/** Its `x` counts from the side where lines start. */
export function put({ style }: HTMLElement, { x, y, width, height }: Rect): void {
  // Not `inset-inline-start`, which would go by the direction of the element's own text.
  style[document.dir === "rtl" ? "right" : "left"] = `${x}px`;
  style.top = `${y}px`;
  style.width = `${width}px`;
  style.height = `${height}px`;
}

/** Makes these the last children of `parent`, and moves no more of them than it must. */
export function order(parent: Element, children: readonly Element[]): void {
  // Unlike `insertBefore`, it keeps the focus and the state of a video. Not all browsers have it.
  const { moveBefore } = parent as { moveBefore?: Element["insertBefore"] };
  let next: Element | null = null;
  for (const child of children.toReversed()) {
    if (child.parentElement !== parent) parent.insertBefore(child, next);
    else if (child.nextElementSibling !== next) (moveBefore ?? parent.insertBefore).call(parent, child, next);
    next = child;
  }
}

/** Keeps one element for each key, for a list of which only a part shows. */
export class Pool<Key, Item extends { readonly element: Element }> {
  items: Map<Key, Item> = new Map();

  constructor(
    private readonly parent: Element,
    private readonly create: (key: Key) => Item,
  ) {}

  keep(keys: readonly Key[]): Map<Key, Item> {
    const old = this.items;
    this.items = new Map(keys.map((key) => [key, old.get(key) ?? this.create(key)]));
    for (const [key, { element }] of old) if (!this.items.has(key)) element.remove();
    order(
      this.parent,
      Array.from(this.items.values(), ({ element }) => element),
    );
    return this.items;
  }
}

export const indexes = (first: number, end: number): number[] =>
  Array.from({ length: Math.max(0, end - first) }, (_, step) => first + step);
