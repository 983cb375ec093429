import { quote } from "@ruiby/kernel";
import type { Definition } from "../mirror/peer.js";
import { highlighterOf, type Highlighter } from "../text/highlight.js";
import { SharedText } from "../text/shared-text.js";

export const textView: Definition<"textView"> = (peer) => {
  const { props } = peer;
  let highlight: Highlighter | undefined;
  const text = new SharedText(peer, {
    view: props,
    isEditable: () => props.editable,
    edited: (value) => peer.emit("change", value),
    decorate: (value, marks) => highlight?.(value, marks) ?? marks,
  });
  return {
    ...text.parts,
    grown: () => text.grown(),
    set: {
      ...peer.mirroring("editable", "monospace", "wrap", "follow", "markedLine", "tabs"),
      language(name) {
        highlight = name ? highlighterOf(name) : undefined;
        if (name && !highlight)
          peer.mirror.options.warn(`sourceEditor() knows no language ${quote(name)}, and shows plain text.`);
        peer.show("isSource", name !== null);
        peer.resend("offer");
      },
      value: (value) => text.show(value),
      document: () => text.show(),
    },
    on: text.handlers,
  };
};
