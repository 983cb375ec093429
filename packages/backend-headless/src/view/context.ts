import type { CommonProps, PeerContext, WidgetView } from "@ruiby/kernel";
import { INITIAL_PROPS } from "@ruiby/kernel/style";
import type { Toolkit } from "../toolkit.js";
import type { View } from "./view.js";

/** What a view is made from. */
export interface ViewContext<P extends object = object, E extends object = object> {
  readonly toolkit: Toolkit;
  readonly parent: View | undefined;
  readonly props: P & CommonProps;
  /** Absent in a view that is a piece of another, such as a button's label. */
  readonly widget?: WidgetView;
  readonly emit: PeerContext<P, E>["emit"];
  /** Absent in a piece too. */
  readonly peerOf?: PeerContext<P, E, View>["peerOf"];
}

export const NONE: readonly never[] = [];

function reportNothing(): void {}

/** The context of a view that is a piece of `parent`. */
export function pieceOf<P extends object>(parent: View, props: P & Partial<CommonProps>): ViewContext<P> {
  return { toolkit: parent.toolkit, parent, props: { ...INITIAL_PROPS, ...props }, emit: reportNothing };
}
