export { boxLayout, type BoxRules } from "./box.js";
export { alignIn, distribute, type Extent, type Layout, type LayoutChild, type LayoutItem } from "./item.js";
export { LAYOUTS, reconciled, type Layouts } from "./looks.js";
export { PANED_HANDLE, panedLayout, panedPosition, type PanedRules } from "./paned.js";
export { NOMINAL_SCREEN, fitDialog, measureOverflow, outgrows } from "./screen.js";
export { shortenText } from "./shorten.js";
export { tableLayout, type TableRules } from "./table.js";
export { wrapLayout, type WrapRules } from "./wrap.js";
