import type { Color, Font } from "@ruiby/kernel";
import { cFunctions } from "../native/ffi.js";
import { Gtk, addressOf } from "../native/gi.js";
import type { CssProvider, Widget } from "../native/types.js";
import type { GtkPeer } from "../peer.js";

const c = cFunctions(["void gtk_css_provider_load_from_data(void*, str, intptr_t)"]);

// An animated colour asks for a new one each frame.
const MOST_PROVIDERS = 256;
const providers = new Map<string, CssProvider>();
const applied = new WeakMap<Widget, Map<string, CssProvider>>();

/** Through C, because the introspected signature differs between versions of GTK. */
export function loadCss(provider: CssProvider, css: string): void {
  c.gtk_css_provider_load_from_data(addressOf(provider), css, -1);
}

function providerOf(css: string): CssProvider {
  let provider = providers.get(css);
  if (!provider) {
    if (providers.size >= MOST_PROVIDERS) providers.clear();
    providers.set(css, (provider = new Gtk.CssProvider()));
    loadCss(provider, css);
  }
  return provider;
}

/** Gives one widget some rules, in place of those last given in `slot`. Unlike a sheet, this restyles no other. */
export function styleWidget(widget: Widget, slot: string, css: string): void {
  const old = applied.get(widget)?.get(slot);
  if (!old && !css) return;
  const context = widget.getStyleContext();
  const slots = applied.get(widget) ?? new Map<string, CssProvider>();
  applied.set(widget, slots);
  if (old) context.removeProvider(old);
  slots.delete(slot);
  if (!css) return;
  slots.set(slot, providerOf(css));
  context.addProvider(slots.get(slot)!, Gtk.STYLE_PROVIDER_PRIORITY_USER);
}

const cssColor = ({ r, g, b, a }: Color): string => `rgba(${r}, ${g}, ${b}, ${a})`;

function fontRules({ family, size, weight, italic }: Font): string[] {
  return [
    family ? `font-family: "${family}";` : "",
    size ? `font-size: ${size}pt;` : "",
    weight ? `font-weight: ${weight};` : "",
    italic ? "font-style: italic;" : "",
  ];
}

/** Shows a peer's `bg`, `fg` and `font`. */
export function applyInlineStyle({ native, parts, view }: GtkPeer): void {
  const { bg, fg, font } = view.props;
  const rules = [
    bg ? `background: ${cssColor(bg)};` : "",
    fg ? `color: ${cssColor(fg)}; caret-color: ${cssColor(fg)};` : "",
    ...(font ? fontRules(font) : []),
  ].join("");
  for (const surface of parts.surfaces ?? [native])
    styleWidget(surface, "common", rules && `*:not(selection) { ${rules} }`);
}
