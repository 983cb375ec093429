import { LAYOUTS, PANED_HANDLE } from "@ruiby/kernel/layout";
import { isRightToLeft } from "../common/direction.js";
import { withoutSelecting } from "../common/focus.js";
import { styleWidget } from "../common/inline-style.js";
import { Gtk } from "../native/gi.js";
import { layOutWith, layoutChildrenOf, tradesWidthForHeight } from "../native/own-layout.js";
import type { Paned } from "../native/types.js";
import { orientationOf, windowOf } from "../native/widget-tree.js";
import { peerAround, type Definition, type GtkPeer } from "../peer.js";
import { matchingLook } from "../versions/version.js";

// The theme's own line does not show in a right-to-left window.
const MIRRORED_DIVIDER = "paned.horizontal > separator { background: none; box-shadow: inset -1px 0 @borders; }";

/** The length that the two panes share. */
export function roomIn(paned: Paned): number {
  return Math.max(1, paned.getSize(paned.getOrientation()) - PANED_HANDLE);
}

const isWithin = (peer: GtkPeer | undefined, outer: GtkPeer): boolean =>
  peer !== undefined && (peer === outer || isWithin(peer.parent, outer));

export const paned: Definition<"paned"> = ({ widget, self, emit, on }) => {
  const native = new Gtk.Paned({ shrinkStartChild: false, shrinkEndChild: false });
  if (isRightToLeft()) styleWidget(native.getFirstChild()!, "divider", MIRRORED_DIVIDER);
  const limits = (): string => [roomIn(native), native.minPosition, native.maxPosition].join();
  let placed = { limits: "", position: -1 };
  // GTK's own measure depends on where the divider has been, and so gives wrapping text a height that nothing predicts.
  const layout = LAYOUTS[matchingLook()].paned;
  const stopMeasuring = layOutWith(native, {
    trades: () => self.children.some(({ peer }) => tradesWidthForHeight(peer.native)),
    measure: (axis, across) => layout.measure(layoutChildrenOf(self), widget.props, axis, across),
  });

  function place(): void {
    if (placed.position < 0 && native.getWidth() === 0) return;
    const wanted = Math.round(widget.props.fraction * roomIn(native));
    const position = Math.max(native.minPosition, Math.min(native.maxPosition, wanted));
    placed = { limits: limits(), position };
    native.setPosition(position);
    // GTK hides a pane that has no room, and may have just done so by the old position.
    native.getStartChild()?.setChildVisible(position > 0 || !native.getEndChild() || native.getWidth() === 0);
    native.getEndChild()?.setChildVisible(position < roomIn(native) || native.getWidth() === 0);
  }

  // GTK keeps pixels, not a fraction. A divider that moved while its limits did not was moved by the user.
  function follow(): void {
    const position = native.getPosition();
    if (limits() !== placed.limits) place();
    else if (position !== placed.position && position >= native.minPosition && position <= native.maxPosition) {
      placed.position = position;
      emit("change", position / roomIn(native));
      native.queueResize();
    }
  }
  for (const name of ["position", "min-position", "max-position"]) on(native, `notify::${name}`, follow);

  // A GtkPaned complains if the focus is taken from inside it together with its widget.
  function dropFocus(changing: GtkPeer, isLeaving: (peer: GtkPeer) => boolean): void {
    if (!isWithin(changing, self) && !isWithin(self, changing)) return;
    const window = windowOf(native);
    const path: GtkPeer[] = [];
    for (let peer = peerAround(window?.getFocus() ?? null); peer; peer = peer.parent) path.push(peer);
    if (path.includes(self) && path.some(isLeaving)) window!.setFocus(null);
  }
  self.host.beforeRemoval.add(dropFocus);

  return {
    native,
    destroy() {
      stopMeasuring();
      self.host.beforeRemoval.delete(dropFocus);
    },
    setChildren(children) {
      const [start = null, end = null] = children.map(({ peer }) => peer.native);
      // A pane changes sides by leaving and coming back, which would cost it the focus.
      const focused = windowOf(native)?.getFocus();
      const moving = [start, end].filter(
        (pane, side) => pane && pane === (side ? native.getStartChild() : native.getEndChild()),
      );
      const movesFocus = moving.some((pane) => focused === pane || focused?.isAncestor(pane!));
      if (movesFocus) windowOf(native)!.setFocus(null);
      if (native.getEndChild() !== end) native.setEndChild(null);
      if (native.getStartChild() !== start) native.setStartChild(start);
      if (native.getEndChild() !== end) native.setEndChild(end);
      if (movesFocus) withoutSelecting(() => focused!.grabFocus());
    },
    set: {
      axis: (axis) => native.setOrientation(orientationOf(axis)),
      fraction() {
        place();
        native.queueResize();
      },
    },
  };
};
