import type { Widget } from "../tree/widget.js";

/** What a container held before it was cleared. */
export interface Remains {
  readonly children: Widget[];
  readonly identity: unknown;
}

type Name = (widget: Widget, before: Widget | undefined, lastPaired: Widget | undefined) => unknown;

/** Finds, for the widgets of a cleared container, those that were built in their place. */
export class Counterparts {
  /** The built widgets that were paired by where they stand, or with one of several that look alike. */
  readonly guessed: Set<Widget> = new Set();
  readonly #texts = new Map<Widget, readonly string[]>();

  constructor(private readonly remains: ReadonlyMap<Widget, Remains>) {}

  childrenOf(widget: Widget): readonly Widget[] {
    return widget.destroyed ? (this.remains.get(widget)?.children ?? []) : widget.children;
  }

  /**
   * Pairs siblings of one word: by what they show, and then by where they stand. `isSameThing` says that both lists were
   * built for one item, so that their texts may have changed at will.
   */
  pair(old: readonly Widget[], built: readonly Widget[], isSameThing: boolean): Map<Widget, Widget> {
    const hasSameShape = old.length === built.length && old.every((one, at) => isOfKind(one, built[at]!));
    if (hasSameShape && (isSameThing || old.length === 1)) {
      // An only child may be the one row of a list, which now stands for another item.
      if (!isSameThing && this.#surfaceOf(old[0]!) !== this.#surfaceOf(built[0]!)) this.guessed.add(built[0]!);
      return new Map(old.map((one, at) => [one, built[at]!]));
    }

    const pairs = new Map<Widget, Widget>();
    const shows = (widget: Widget | undefined): string => (widget ? this.#textsOf(widget).join("\0") : "");
    const names: Name[] = [
      (widget) => widget.identity,
      (widget, before) => `${widget.word}\0${shows(widget)}\0\0${shows(before)}`,
      (widget) => `${widget.word}\0${shows(widget)}`,
      (_widget, _before, lastPaired) => lastPaired ?? "first",
    ];
    let sure = 0;
    for (const [rank, name] of names.entries()) {
      if (pairs.size < Math.min(old.length, built.length)) pairBy(name, old, built, pairs);
      if (rank < 2) sure = pairs.size;
    }
    const unsure = [...pairs].slice(sure);
    const counts = new Map<string, number>();
    if (unsure.length > 0) for (const one of old) counts.set(shows(one), (counts.get(shows(one)) ?? 0) + 1);
    for (const [before, now] of unsure)
      if (shows(before) !== shows(now) || counts.get(shows(before))! > 1) this.guessed.add(now);
    return pairs;
  }

  /** Whether at least half of the texts in a widget are in its counterpart too. A box may hold anything. */
  resembles(old: Widget, built: Widget): boolean {
    if (old.isGroup || ["box", "table", "wrap"].includes(old.kind)) return true;
    const [before, now] = [this.#textsOf(old), new Set(this.#textsOf(built))];
    return before.length === 0 ? now.size === 0 : 2 * before.filter((text) => now.has(text)).length >= before.length;
  }

  /** The texts of a widget, but for those in the containers that it holds. These are paired by themselves. */
  #surfaceOf(widget: Widget): string {
    const isLeaf = (one: Widget): boolean => this.childrenOf(one).length === 0;
    const leaves = isLeaf(widget) ? [widget] : this.childrenOf(widget).filter(isLeaf);
    return leaves.flatMap((leaf) => this.#textsOf(leaf)).join("\0");
  }

  #textsOf(widget: Widget): readonly string[] {
    let texts = this.#texts.get(widget);
    if (!texts) {
      const { columns = [] } = widget.props as { columns?: unknown };
      const { text } = widget.primitive.describe(widget.props);
      const own = [text, widget.placement.title, ...(widget.kind === "rows" ? (columns as string[]) : [])];
      const inner = this.childrenOf(widget).flatMap((child) => this.#textsOf(child));
      this.#texts.set(widget, (texts = own.filter((one): one is string => Boolean(one)).concat(inner)));
    }
    return texts;
  }
}

const isOfKind = (a: Widget, b: Widget): boolean =>
  a.word === b.word && a.kind === b.kind && a.props.id === b.props.id && Object.is(a.identity, b.identity);

/** Adds to `pairs` those that have one name, in their order. A name may use the built widget of the last pair before it. */
function pairBy(name: Name, old: readonly Widget[], built: readonly Widget[], pairs: Map<Widget, Widget>): void {
  const taken = new Set(pairs.values());
  const waiting = new Map<unknown, Map<string, Widget[]>>();
  const queueOf = (key: unknown, { word, kind }: Widget): Widget[] => {
    const byWord = waiting.get(key) ?? new Map<string, Widget[]>();
    const queue = byWord.get(word + kind) ?? [];
    waiting.set(key, byWord.set(word + kind, queue));
    return queue;
  };
  let lastPaired: Widget | undefined;
  built.forEach((widget, at) => {
    if (taken.has(widget)) return void (lastPaired = widget);
    const key = name(widget, built[at - 1], lastPaired);
    if (key !== undefined) queueOf(key, widget).push(widget);
  });
  for (const byWord of waiting.values()) for (const queue of byWord.values()) queue.reverse();
  lastPaired = undefined;
  old.forEach((widget, at) => {
    if (pairs.has(widget)) return void (lastPaired = pairs.get(widget));
    const queue = queueOf(name(widget, old[at - 1], lastPaired), widget);
    if (queue.length > 0 && isOfKind(widget, queue.at(-1)!)) pairs.set(widget, queue.pop()!);
  });
}
