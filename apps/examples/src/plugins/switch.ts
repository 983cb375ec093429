import { createRequire } from "node:module";
import { gtkPeer } from "@ruiby/backend-gtk";
import { headlessPeer } from "@ruiby/backend-headless";
import { DynVar, definePlugin, defineWord, type CommonOptions, type Handle } from "@ruiby/dsl";
import {
  addWidget,
  parseColor,
  primitives,
  prop,
  type Fallback,
  type Painter,
  type Primitive,
  type Rect,
} from "@ruiby/kernel";

interface SwitchProps {
  on: boolean;
}

interface SwitchEvents {
  change: boolean;
}

const primitive: Primitive<SwitchProps, SwitchEvents> = {
  kind: "switch",
  props: { on: prop.flag() },
  events: { change: { sets: "on" } },
  describe: ({ on }) => ({ role: "switch", checked: on, value: on }),
};

/** As much of node-gtk as is used here. */
interface NodeGtk {
  require(name: "Gtk", version: "4.0"): { Switch: new () => { active: boolean } };
}

const gtk = gtkPeer<SwitchProps, SwitchEvents>(({ emit, on }) => {
  // Loaded here, so that the plugin also works where node-gtk is not installed.
  const Gtk = (createRequire(import.meta.url)("node-gtk") as NodeGtk).require("Gtk", "4.0");
  const native = new Gtk.Switch();
  on(native, "notify::active", () => emit("change", native.active));
  return { native, set: { on: (active) => (native.active = active) } };
});

function fillPill(painter: Painter, { x, y, width, height }: Rect, color: string): void {
  const radius = height / 2;
  painter.beginPath();
  painter.arc(x + radius, y + radius, radius, Math.PI / 2, (3 * Math.PI) / 2);
  painter.arc(x + width - radius, y + radius, radius, -Math.PI / 2, Math.PI / 2);
  painter.fill(parseColor(color));
}

const headless = headlessPeer<SwitchProps, SwitchEvents>(({ emit }) => {
  let isOn = false;
  return {
    set: { on: (on) => (isOn = on) },
    size: () => ({ width: 50, height: 26 }),
    activate: () => emit("change", (isOn = !isOn)),
    read: () => ({ checked: isOn, value: isOn }),
    paint(painter, { width, height }, { enabled, dark }) {
      fillPill(painter, { x: 0, y: 0, width, height }, isOn && enabled ? "#3584e4" : dark ? "#282828" : "#e1dedb");
      const knob = { x: isOn ? width - height + 1 : 1, y: 1, width: height - 2, height: height - 2 };
      fillPill(painter, knob, dark ? "#5e5e5e" : "#ffffff");
    },
  };
});

const fallback: Fallback<SwitchProps, SwitchEvents> = ({ emit }) => {
  const box = addWidget(primitives.toggle);
  box.on("change", (on) => emit("change", on));
  return { set: { on: (on) => box.set("checked", on) } };
};

/** A switch that shows and changes `value`. */
export const onOff = defineWord("onOff", (value: DynVar<boolean>, options: CommonOptions = {}): Handle => {
  const props = { on: value };
  const widget = addWidget(primitive, {
    props,
    options: { halign: "start", valign: "center", ...options },
    expand: false,
  });
  widget.on("change", (on) => (value.value = on));
  return widget.handle;
});

/** Adds the word `onOff`, and the primitive behind it with a peer for two backends and a check box for others. */
export const switchPlugin = definePlugin({
  name: "switch",
  requires: ["binding"],
  words: [onOff],
  primitives: [{ primitive, peers: { gtk, headless }, fallback }],
});
