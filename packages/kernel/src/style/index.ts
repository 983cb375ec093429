// For backends that draw GTK's default theme themselves: its colours, its fonts, and the subset of its CSS.
export * from "./bundled-fonts.js";
export { FONT_SIZES, type Declaration } from "./declarations.js";
export { INITIAL_PROPS } from "./initial-props.js";
export type { Selector } from "./selector.js";
export * from "./sheet.js";
export * from "./style.js";
export * from "./theme.js";
