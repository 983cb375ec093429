import { ScrollCourse, type Rect } from "@ruiby/kernel";
import type { Viewport } from "../native/types.js";
import { rectIn } from "../native/widget-tree.js";
import type { GtkPeer } from "../peer.js";
import type { Anchoring } from "./scroll-anchor.js";

/** Makes a viewport go where the result says. */
export function steerViewport(peer: GtkPeer, viewport: Viewport, anchoring: Anchoring): ScrollCourse<GtkPeer> {
  const course = new ScrollCourse<GtkPeer>();
  const [across, down] = [viewport.getHadjustment()!, viewport.getVadjustment()!];
  const lastNow = (): number => down.getUpper() - down.getPageSize();
  let last = lastNow();
  const areaOf = ({ native, destroyed }: GtkPeer): Rect | undefined =>
    destroyed || !native.getMapped() ? undefined : rectIn(native, viewport.getChild()!);

  anchoring.steering = {
    steer(top) {
      const page = { width: across.getPageSize(), height: down.getPageSize() };
      if (!viewport.getMapped() || page.height === 0) return top;
      last = lastNow();
      const { x, y } = course.steer({ x: across.getValue(), y: top }, { page, last, areaOf });
      if (x !== across.getValue()) across.setValue(x);
      course.note(Math.max(0, y), last);
      return y;
    },
    scrolled() {
      // Otherwise a layout has moved it.
      if (lastNow() === last) course.note(down.getValue(), last);
    },
  };
  peer.on(down, "changed", () => anchoring.review());
  peer.on(viewport, "map", () => anchoring.review(), true);
  return course;
}
