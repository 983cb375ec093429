import type { ScrollCourse } from "@ruiby/kernel";
import { onlyChild } from "../common/children.js";
import { anchorViewport } from "../common/scroll-anchor.js";
import { steerViewport } from "../common/scroll-course.js";
import { retire } from "../common/scrolling.js";
import { whenChanged } from "../common/when-changed.js";
import { Gtk } from "../native/gi.js";
import type { Definition, GtkPeer } from "../peer.js";

export const scroll: Definition<"scroll"> = ({ self, peerOf }) => {
  const viewport = new Gtk.Viewport({ scrollToFocus: true });
  const native = new Gtk.ScrolledWindow({ child: viewport });
  const { AUTOMATIC, NEVER } = Gtk.PolicyType;
  const anchoring = anchorViewport(self, viewport);
  let course: ScrollCourse<GtkPeer> | undefined;

  function changeCourse(): ScrollCourse<GtkPeer> {
    anchoring.review();
    return (course ??= steerViewport(self, viewport, anchoring));
  }

  return {
    native,
    setChildren: onlyChild(viewport),
    set: {
      horizontal: (scrolls) => native.setPolicy(scrolls ? AUTOMATIC : NEVER, AUTOMATIC),
      follow: whenChanged(false, (follows) => changeCourse().follow(follows)),
      scrollTo(request) {
        const goal = request && (typeof request.goal === "string" ? request.goal : peerOf(request.goal));
        if (goal) changeCourse().aim(goal);
      },
    },
    destroy() {
      anchoring.stop();
      retire(native, self.host);
    },
  };
};
