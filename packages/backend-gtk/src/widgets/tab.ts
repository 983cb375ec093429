import { closeButtonName, type Dispose } from "@ruiby/kernel";
import { shortenText } from "@ruiby/kernel/layout";
import { nameWidget } from "../common/announce.js";
import { styleWidget } from "../common/inline-style.js";
import { Gtk } from "../native/gi.js";
import type { Label, Notebook, Widget } from "../native/types.js";
import { isWithin } from "../native/widget-tree.js";
import { listen } from "../peer.js";
import { nameParts } from "../versions/names.js";

// The theme's margins do not turn with the window, and the button would cover its title.
const MIRRORED_MARGINS = "button:dir(rtl) { margin-left: -4px; margin-right: 4px; }";

/** One tab of a notebook. Making it inserts its page. */
export class Tab {
  #label: Label = new Gtk.Label();
  #button: Widget | undefined;
  #title = "";
  #stop: Dispose | undefined;

  constructor(
    private readonly book: Notebook,
    private readonly page: Widget,
    index: number,
    private readonly close: () => unknown,
  ) {
    book.insertPage(page, this.#label, index);
  }

  setTitle(title: string): void {
    this.#title = title;
    this.#label.setText(shortenText(title));
    nameParts(() => [this.#whole], [title]);
    if (this.#button) nameWidget(this.#button, closeButtonName(title));
  }

  setClosable(isClosable: boolean): void {
    if (isClosable === (this.#button !== undefined)) return;
    this.destroy();
    this.#label = new Gtk.Label();
    this.#button = isClosable ? this.#makeButton() : undefined;
    this.book.setTabLabel(this.page, this.#button ? this.#beside(this.#button) : this.#label);
    this.setTitle(this.#title);
  }

  /** Which part of it a widget is, if any. */
  partOf(widget: Widget | null): "button" | "title" | undefined {
    if (this.#button && isWithin(widget, this.#button)) return "button";
    return isWithin(widget, this.#whole) ? "title" : undefined;
  }

  destroy(): void {
    this.#stop?.();
  }

  /** The widget that GTK puts around what a tab shows. */
  get #whole(): Widget {
    return this.book.getTabLabel(this.page)!.getParent()!;
  }

  #beside(button: Widget): Widget {
    const box = new Gtk.Box({ hexpand: false });
    this.#label.setHexpand(true);
    box.append(this.#label);
    box.append(button);
    return box;
  }

  #makeButton(): Widget {
    const { CENTER } = Gtk.Align;
    const button = new Gtk.Button({
      iconName: "window-close-symbolic",
      hasFrame: false,
      focusable: false,
      valign: CENTER,
    });
    button.setFocusOnClick(false);
    styleWidget(button, "margins", MIRRORED_MARGINS);
    this.#stop = listen(button, "clicked", () => void this.close());
    return button;
  }
}
