import { fitToRange, formatDay } from "@ruiby/kernel";
import { addMonths } from "@ruiby/kernel/input";
import type { Definition } from "../mirror/peer.js";
import { Malformed } from "../protocol/reader.js";

const always = (): boolean => true;

export const separator: Definition<"separator"> = (peer) => ({ set: peer.mirroring("axis"), on: {} });

export const progress: Definition<"progress"> = (peer) => ({ set: peer.mirroring("look", "fraction"), on: {} });

export const spinner: Definition<"spinner"> = (peer) => ({ set: peer.mirroring("active", "still"), on: {} });

export const button: Definition<"button"> = (peer) => ({
  set: { ...peer.mirroring("text", "iconAbove", "flat"), icon: (icon) => peer.showPicture("icon", icon) },
  takesFocus: always,
  on: { click: () => peer.emit("click", undefined) },
});

export const pressable: Definition<"pressable"> = (peer) => ({
  set: {},
  takesFocus: always,
  on: { click: () => peer.emit("click", undefined) },
});

export const toggle: Definition<"toggle"> = (peer) => ({
  set: peer.mirroring("look", "text", "wrap", "checked"),
  shared: ["checked"],
  takesFocus: always,
  on: { change: (checked) => peer.emit("change", (peer.shown.checked = checked || peer.props.look === "radio")) },
});

export const switchButton: Definition<"switchButton"> = (peer) => ({
  set: peer.mirroring("text", "wrap", "checked"),
  shared: ["checked"],
  takesFocus: always,
  on: { change: (checked) => peer.emit("change", (peer.shown.checked = checked)) },
});

export const slider: Definition<"slider"> = (peer) => ({
  set: peer.mirroring("axis", "range", "value"),
  shared: ["value"],
  takesFocus: always,
  on: { change: (value) => peer.emit("change", (peer.shown.value = fitToRange(value, peer.props.range))) },
});

export const calendar: Definition<"calendar"> = (peer) => ({
  set: peer.mirroring("today", "value"),
  shared: ["value"],
  takesFocus: always,
  on: {
    change(day) {
      if (formatDay(addMonths(day, 0)) !== formatDay(day)) throw new Malformed("no such day");
      peer.emit("change", (peer.shown.value = day));
    },
  },
});
