// GTK's own history is off. Its steps differ between its versions, and between an entry and a text view.
import { Gio, Gtk } from "../native/gi.js";
import type { GioModule, Widget } from "../native/types.js";
import type { GtkPeer } from "../peer.js";
import { attach } from "./controllers.js";
import type { TextBridge } from "./editable.js";

const KEYS = { undo: "<Control>z", redo: "<Control>y|<Control><Shift>z" };

/** The actions "undo" and "redo" of a text. */
export interface UndoActions {
  readonly group: GioModule.SimpleActionGroup;
  /** Enables those that have something to do. */
  refresh(): void;
}

/** Gives a widget the keys for undo and redo. They act while `isAllowed`. */
export function addUndo(peer: GtkPeer, widget: Widget, text: TextBridge, isAllowed: () => boolean): UndoActions {
  const group = new Gio.SimpleActionGroup();
  const keys = attach(widget, new Gtk.ShortcutController());
  const [undo, redo] = (["undo", "redo"] as const).map((name) => {
    const action = new Gio.SimpleAction({ name });
    peer.on(action, "activate", () => isAllowed() && text.travel(name));
    group.addAction(action);
    const trigger = Gtk.ShortcutTrigger.parseString(KEYS[name]);
    keys.addShortcut(new Gtk.Shortcut({ trigger, action: Gtk.NamedAction.new(`history.${name}`) }));
    return action;
  });
  widget.insertActionGroup("history", group);
  return {
    group,
    refresh() {
      undo!.setEnabled(text.document.can("undo") && isAllowed());
      redo!.setEnabled(text.document.can("redo") && isAllowed());
    },
  };
}
