import type { TextViewProps } from "@ruiby/kernel";
import { textCommand } from "@ruiby/kernel/editing";
import type { Editor, TextBridge } from "../../common/editable.js";
import { onTextKey } from "../../common/text-keys.js";
import type { TextView } from "../../native/types.js";
import type { GtkPeer } from "../../peer.js";

const FORWARD_KEYS = ["ArrowDown", "End", "PageDown"];
const BACKWARD_KEYS = ["ArrowUp", "Home", "PageUp"];

/** Takes the keys that every backend handles by the kernel's rules. `prepare` runs before one changes the text. */
export function watchKeys(
  peer: GtkPeer,
  view: TextView,
  { text, editor, isSource, prepare }: { text: TextBridge; editor: Editor; isSource: boolean; prepare(): void },
): void {
  onTextKey(peer, view, (chord) => {
    if (!view.getEditable()) return false;
    const command = textCommand(chord, isSource, (peer.view.props as Partial<TextViewProps>).tabs);
    if (command) {
      prepare();
      text.run(command);
      view.scrollMarkOnscreen(view.getBuffer().getInsert());
      return true;
    }
    // Where such a key has nowhere to go, GTK leaves the selection, and the next character would replace it.
    const { key, shift, alt, meta } = chord;
    const edge = FORWARD_KEYS.includes(key) ? Math.max : BACKWARD_KEYS.includes(key) ? Math.min : undefined;
    if (!edge || shift || alt || meta) return false;
    const { anchor, caret } = editor.getPlace();
    if (anchor !== caret) editor.setPlace({ anchor: edge(anchor, caret), caret: edge(anchor, caret) });
    return false;
  });
}
