import { ScrollAnchor, type Dispose } from "@ruiby/kernel";
import { afterLayout } from "../native/frames.js";
import type { Viewport } from "../native/types.js";
import { isWithin, rectIn, windowOf } from "../native/widget-tree.js";
import type { GtkPeer } from "../peer.js";

const HAVE_OWN_VIEWS = ["scroll", "menuBar"];

/** What takes a viewport elsewhere than its anchor would. */
export interface Steering {
  /** Gets, after a layout, how far down the anchor would scroll, and gives how far to scroll. */
  steer(top: number): number;
  /** The viewport has been scrolled. */
  scrolled(): void;
}

/** A viewport that is kept in its place. */
export interface Anchoring {
  steering?: Steering;
  /** Asks for its place to be looked at after the next layout. */
  review(): void;
  readonly stop: Dispose;
}

/** Keeps what a viewport shows in its place while widgets come and go above it. */
export function anchorViewport(peer: GtkPeer, viewport: Viewport): Anchoring {
  const adjustment = viewport.getVadjustment()!;
  const anchor = new ScrollAnchor<GtkPeer>({
    childrenOf: (node) =>
      node !== peer && HAVE_OWN_VIEWS.includes(node.view.kind)
        ? []
        : node.children
            .map((child) => child.peer)
            .filter(({ view, native }) => view.props.visible && (node.view.kind === "box" || native.getMapped())),
    edgesOf({ native, destroyed }) {
      if (destroyed || !native.getMapped()) return undefined;
      const contents = viewport.getChild()!;
      const { y, height } = rectIn(native, contents);
      return { top: y, bottom: y + height };
    },
    hasFocus: ({ native }) => isWithin(windowOf(native)?.getFocus(), native),
  });
  // When the contents shrink, GTK moves the view before there is a chance to.
  let [top, height] = [0, 0];
  const anchoring: Anchoring = {
    review: () => afterLayout(viewport, hold),
    stop: () => void peer.host.atEachCommit.delete(holdIfSet),
  };

  function hold(): void {
    if (peer.destroyed) return;
    const { shift } = anchor;
    const now = adjustment.getValue();
    anchor.note(peer, now, now + adjustment.getPageSize());
    const anchored = shift === 0 ? now : top + shift;
    const wanted = anchoring.steering?.steer(anchored) ?? anchored;
    [top, height] = [now, adjustment.getUpper()];
    if (wanted !== now) adjustment.setValue(wanted);
  }

  function holdIfSet(): void {
    if (anchor.isSet) afterLayout(viewport, hold);
  }

  peer.on(adjustment, "changed", holdIfSet);
  peer.on(adjustment, "value-changed", () => {
    if (adjustment.getUpper() === height) top = adjustment.getValue();
    anchoring.steering?.scrolled();
    afterLayout(viewport, hold);
  });
  peer.host.atEachCommit.add(holdIfSet);
  return anchoring;
}
