import type { Color, Font } from "@ruiby/kernel";
import { Gtk } from "../native/gi.js";
import type { CssProvider, Widget } from "../native/types.js";
import type { GtkPeer } from "../peer.js";
import { loadCss, swapOwnSheet } from "../versions/calls.js";

// An animated colour asks for a new one each frame.
const MOST_PROVIDERS = 256;
const providers = new Map<string, CssProvider>();
const applied = new WeakMap<Widget, Map<string, CssProvider>>();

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
  const slots = applied.get(widget) ?? new Map<string, CssProvider>();
  applied.set(widget, slots);
  if (css) slots.set(slot, providerOf(css));
  else slots.delete(slot);
  swapOwnSheet(widget, old, slots.get(slot));
}

export const cssColor = ({ r, g, b, a }: Color): string => `rgba(${r}, ${g}, ${b}, ${a})`;

function fontRules({ family, size, weight, italic, stretch }: Font): string[] {
  return [
    family ? `font-family: "${family}";` : "",
    size ? `font-size: ${size}pt;` : "",
    weight ? `font-weight: ${weight};` : "",
    italic ? "font-style: italic;" : "",
    stretch ? `font-stretch: ${stretch};` : "",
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
