import type { Widget } from "../tree/widget.js";
import { primitives, type Kind } from "../widgets/catalog.js";
import { Counterparts, type Remains } from "./counterparts.js";

/** Their peers report a size, a failure or a state once, and a new word would never hear of it. */
const NEVER_REUSED: ReadonlySet<string> = new Set(["window", "drawing", "image", "video"]);

/** What a peer may read once, when it is made. */
function fixedPartOf({ props }: Widget): string {
  const { look, role, radio, language } = props as {
    look?: string;
    role?: string;
    radio?: boolean;
    language?: unknown;
  };
  return [look, role, radio, typeof language].join();
}

/** A plugin's primitive does not say which of its properties are fixed, so only the built-in ones are reused. */
function canReusePeer(old: Widget, built: Widget): boolean {
  const { props } = old.primitive;
  if (!old.line || old.line.isExposed || old.standIn || NEVER_REUSED.has(old.kind)) return false;
  return (
    props === primitives[old.kind as Kind]?.props &&
    props === built.primitive.props &&
    fixedPartOf(old) === fixedPartOf(built)
  );
}

/**
 * Notes what is cleared in a tick, and gives the old peers to the widgets that were built in their place. A peer holds
 * much that no property does: a caret, a drag, an open list, a scroll position, a half-composed character.
 */
export class Rebuilds {
  #remains = new Map<Widget, Remains>();

  /** Of several rebuilds in a tick, only the first clears what the user has seen. */
  note(container: Widget, children: Widget[]): void {
    const hasPeers = (widget: Widget): boolean =>
      widget.peer !== undefined || (widget.isGroup && widget.children.some(hasPeers));
    if (!this.#remains.has(container) && children.some(hasPeers))
      this.#remains.set(container, { children, identity: container.identity });
  }

  /** Calls `reuse` for each peer that can go on, parents first. It gives every counterpart, reused or not. */
  resolve(reuse: (old: Widget, built: Widget) => void): ReadonlyMap<Widget, Widget> {
    const remains = this.#remains;
    const heirs = new Map<Widget, Widget>();
    if (remains.size === 0) return heirs;
    this.#remains = new Map();
    const counterparts = new Counterparts(remains);

    const { guessed } = counterparts;
    const visit = (old: readonly Widget[], built: readonly Widget[], isSameThing: boolean, reuses: boolean): void => {
      for (const [before, now] of counterparts.pair(old, built, isSameThing)) {
        heirs.set(before, now);
        const goesOn = reuses && (isSameThing || counterparts.resembles(before, now));
        if (goesOn) now.takeKept(before);
        const isReused = goesOn && (before.isGroup || canReusePeer(before, now));
        if (isReused && !before.isGroup) reuse(before, now);
        if (guessed.has(now.parent!)) guessed.add(now);
        if (isReused && guessed.has(now)) now.peer?.repurposed?.(before.variable !== now.variable);
        visit(counterparts.childrenOf(before), now.children, isSameThing, isReused);
      }
    };
    for (const [container, { children, identity }] of remains) {
      if (container.destroyed || !Object.is(identity, container.identity)) continue;
      const built = container.children.filter((child) => !child.peer);
      visit(children, built, identity !== undefined, true);
    }
    return heirs;
  }
}
