import { Gtk } from "../native/gi.js";
import { ImageView } from "../paint/image-view.js";
import type { Definition } from "../peer.js";

export const image: Definition<"image"> = ({ widget: { props }, self, emit }) => {
  const view = new ImageView(self.host, Gtk.AccessibleRole.IMG);
  const show = (): void => {
    if (!view.show(props.source, props.size)) emit("broken", props.source!);
  };
  return {
    native: view.native,
    set: { size: () => view.source && show(), source: show },
    destroy: () => view.destroy(),
  };
};
