import type { Insets } from "@ruiby/kernel";
import { insets } from "@ruiby/kernel/layout";

export {
  NO_RECT,
  addInsets,
  along,
  centered,
  clamp,
  contains,
  either,
  exactly,
  grown,
  insets,
  intersect,
  middle,
  overlaps,
  relative,
  shift,
  shrink,
} from "@ruiby/kernel/layout";
export { NO_INSETS } from "@ruiby/kernel/style";

export const HAIRLINE: Insets = insets(1);
