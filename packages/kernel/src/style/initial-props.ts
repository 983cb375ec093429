import { commonProps, type CommonProps } from "../widgets/common.js";
import { NO_INSETS } from "./style.js";

/** What a widget has until it is told otherwise. Sums and painting skip `NO_INSETS` by its identity. */
export const INITIAL_PROPS: Readonly<Required<CommonProps>> = {
  ...(Object.fromEntries(
    Object.entries(commonProps).map(([name, { initial }]) => [name, initial]),
  ) as Required<CommonProps>),
  margins: NO_INSETS,
};
