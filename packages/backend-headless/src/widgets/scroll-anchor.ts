import { ScrollAnchor } from "@ruiby/kernel";
import type { View } from "../view/view.js";

const HAVE_OWN_VIEWS = ["scroll", "menuBar"];

/** The anchor of a view that is scrolled down by `top()`. */
export function anchorOf(view: View, top: () => number): ScrollAnchor<View> {
  return new ScrollAnchor<View>({
    childrenOf: (node) =>
      node !== view && HAVE_OWN_VIEWS.includes(node.widget?.kind ?? "")
        ? []
        : node.contents.filter(({ widget }) => widget),
    edgesOf(node) {
      if (!node.visible) return undefined;
      const edge = node.origin.y - view.origin.y + top();
      return { top: edge, bottom: edge + node.rect.height };
    },
    hasFocus: (node) => node.is("focus-within"),
  });
}
