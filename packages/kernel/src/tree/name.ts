import { parse } from "node:path";
import type { ImageSource } from "../values/image.js";
import type { ButtonProps } from "../widgets/button.js";
import type { CommonProps } from "../widgets/common.js";
import type { EntryProps } from "../widgets/entry.js";
import type { ImageProps } from "../widgets/image.js";
import { descendants } from "./walk.js";
import type { Widget } from "./widget.js";

/** The text that a widget shows. */
export const textOf = (widget: Widget): string | undefined => widget.primitive.describe(widget.props).text;

/** "folder open" for the icon "folder-open", and "accept" for "famfamfam/accept" or "images/accept.png". */
export const nameOfIcon = (icon?: ImageSource | null): string =>
  icon ? parse(icon.name).name.replace(/[-_]+/g, " ") : "";

/** As in ARIA, a button with no name of its own is named by what it holds. */
function nameOfContents(widget: Widget): string {
  const inside = descendants(widget).filter((other) => other !== widget);
  const texts = inside.map(textOf).filter(Boolean).join(" ");
  return texts || inside.map(accessibleName).find(Boolean) || nameOfIcon(inside.map(pictureOf).find(Boolean));
}

const pictureOf = ({ kind, props }: Widget): ImageSource | null =>
  kind === "image" ? (props as unknown as ImageProps).source : null;

/** The name by which assistive tools and `getByRole` know a widget. */
export function accessibleName(widget: Widget): string {
  const { text, editable } = widget.primitive.describe(widget.props);
  const { name, tooltip, placeholder, icon } = widget.props as CommonProps & Partial<EntryProps & ButtonProps>;
  const own = name || (editable ? placeholder : text) || tooltip;
  if (own || widget.kind === "button") return own || nameOfIcon(icon);
  return widget.kind === "pressable" ? nameOfContents(widget) : "";
}
