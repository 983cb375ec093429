import type { PeerContext, PeerTable, Setters } from "@ruiby/kernel";
import { Line } from "./line.js";

/** For the properties that an outline cannot show. */
const ignore = (): void => {};

/** Makes a peer factory. `define` wires up the line's input, and returns its setters. */
function peer<P extends object, E extends object>(
  define: (line: Line, context: PeerContext<P, E, Line>) => NoInfer<Setters<P>>,
): (context: PeerContext<P, E, Line>) => Line & { set: Setters<P> } {
  return (context) => {
    const line = new Line(context.widget.kind, context.parent);
    return Object.assign(line, { set: define(line, context) });
  };
}

export const peers: Partial<PeerTable<Line>> = {
  window: peer((line, { widget, emit }) => {
    line.modal = widget.props.owner !== null;
    line.close = () => emit("closeRequest", undefined);
    return { title: (text) => (line.shown.text = text), size: ignore, chrome: ignore, icon: ignore, owner: ignore };
  }),
  box: peer(() => ({ axis: ignore, spacing: ignore, padding: ignore, homogeneous: ignore, role: ignore })),
  frame: peer(({ shown }) => ({ title: (text) => (shown.text = text) })),

  label: peer(({ shown }) => ({ text: (text) => (shown.text = text), runs: ignore, align: ignore, wrap: ignore })),
  progress: peer(({ shown }) => ({ look: ignore, fraction: (fraction) => (shown.value = fraction) })),

  button: peer((line, { emit }) => {
    line.press = () => emit("click", undefined);
    return { text: (text) => (line.shown.text = text), icon: ignore, iconAbove: ignore, flat: ignore };
  }),

  toggle: peer((line, { widget, emit }) => {
    const { shown } = line;
    const check = (checked: boolean): boolean => (shown.value = shown.checked = checked);
    line.press = () => emit("change", check(widget.props.look === "radio" || !shown.checked));
    return { look: ignore, text: (text) => (shown.text = text), checked: check };
  }),

  entry: peer((line, { widget, emit }) => {
    const show = (text: string): string => (line.shown.value = line.shown.text = text);
    line.type = (key) => {
      const characters = Array.from(line.shown.text!);
      if (key === "Enter") emit("activate", undefined);
      else if (!widget.props.editable) return;
      else if (key === "Backspace") emit("change", show(characters.slice(0, -1).join("")));
      else if (Array.from(key).length === 1) emit("change", show(characters.join("") + key));
    };
    return { value: show, placeholder: ignore, password: ignore, editable: ignore, size: ignore };
  }),
};
