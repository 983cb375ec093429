import { shortenText } from "@ruiby/kernel/layout";
import { whenChanged } from "../common/when-changed.js";
import { Gtk } from "../native/gi.js";
import type { Box } from "../native/types.js";
import { orientationOf } from "../native/widget-tree.js";
import { ImageView } from "../paint/image-view.js";
import type { Definition } from "../peer.js";

export const button: Definition<"button"> = ({ widget: { props }, self, emit, on }) => {
  const native = new Gtk.Button();
  // A key clicks on its release or after a delay, whatever has become of the button by then.
  on(native, "clicked", () => native.isSensitive() && native.isVisible() && emit("click", undefined));
  let icon: ImageView | undefined;
  let caption: string | undefined;

  function iconAndText(view: ImageView): Box {
    const side = props.iconAbove ? 24 : 16;
    view.show(props.icon, { width: side, height: side });
    const box = new Gtk.Box({
      orientation: orientationOf(props.iconAbove ? "vertical" : "horizontal"),
      spacing: props.iconAbove ? 2 : 6,
      halign: Gtk.Align.CENTER,
      valign: Gtk.Align.CENTER,
    });
    box.append(view.native);
    if (props.text) box.append(new Gtk.Label({ label: shortenText(props.text) }));
    return box;
  }

  function show(): void {
    if (!props.icon && caption === props.text) return;
    if (icon) native.removeCssClass("image-button");
    icon?.destroy();
    icon = props.icon ? new ImageView(self.host, Gtk.AccessibleRole.PRESENTATION) : undefined;
    caption = icon ? undefined : props.text;
    if (!icon) return native.setLabel(shortenText(props.text));
    native.setChild(iconAndText(icon));
    if (!props.text) native.addCssClass("image-button");
  }

  return {
    native,
    control: native,
    set: { text: show, icon: show, iconAbove: show, flat: whenChanged(false, (flat) => native.setHasFrame(!flat)) },
    destroy: () => icon?.destroy(),
  };
};
