// The properties and the actions of every widget.
import {
  droppedFrom,
  findShortcut,
  toText,
  type AllCommonSetters,
  type CommonProps,
  type Dropped,
} from "@ruiby/kernel";
import type { CommonActions } from "../protocol/actions.js";
import type { ShownShortcut } from "../protocol/props.js";
import type { Handlers, PeerOf, WebPeer } from "./peer.js";

const mirrored =
  (name: keyof CommonProps) =>
  (peer: WebPeer, value: unknown): void =>
    peer.show(name, value);

const watched = new WeakSet<WebPeer>();

/** A page has to know at once whether a key is taken, so it is told which shortcuts apply whenever that changes. */
function showShortcuts(peer: WebPeer): void {
  const shown = peer.props.shortcuts
    .filter(({ applies }) => applies?.() !== false)
    .map(({ applies: _applies, ...shortcut }): ShownShortcut => shortcut);
  if (JSON.stringify(shown) !== JSON.stringify(peer.shown.shortcuts)) peer.show("shortcuts", shown);
}

export const common: AllCommonSetters<WebPeer> = {
  id: mirrored("id"),
  // The page gets the name that `announce` gives, which covers this one.
  name() {},
  width: mirrored("width"),
  height: mirrored("height"),
  margins: mirrored("margins"),
  halign: mirrored("halign"),
  valign: mirrored("valign"),
  bg: mirrored("bg"),
  fg: mirrored("fg"),
  font: mirrored("font"),
  tooltip: mirrored("tooltip"),
  enabled(peer, enabled) {
    peer.show("enabled", enabled);
    if (!enabled) peer.mirror.desk.primary.loseIn(peer);
  },
  visible(peer, visible) {
    peer.show("visible", visible);
    if (peer.kind === "window") peer.mirror.desk.raise(peer);
  },
  cssClass: mirrored("cssClass"),
  shortcuts(peer) {
    const { watchers } = peer.mirror;
    if (watched.has(peer)) return;
    watched.add(peer);
    watchers.add(function watch() {
      if (peer.destroyed) watchers.delete(watch);
      else showShortcuts(peer);
    });
  },
  takesDrops: mirrored("takesDrops"),
};

export function announce(peer: WebPeer, name: string): void {
  // Most widgets are named by the text that they show.
  const needed = name === peer.shown.text ? "" : name;
  if (needed !== (peer.shown.name ?? "")) peer.show("name", needed);
}

function dropped({ mirror }: WebPeer, { upload, uris, text }: CommonActions["drop"]): Dropped | undefined {
  // A test and its browser are on one machine. Otherwise a page's file: URL names nothing here, and stays a text.
  if (mirror.options.testing) return droppedFrom({ uris, text });
  const files = upload ? mirror.uploads.take(upload) : [];
  const links = files.length > 0 ? [] : uris.filter((uri) => uri && !uri.startsWith("#") && !text.includes(uri));
  const lines = toText([text, ...links].filter(Boolean).join("\n"));
  return files.length > 0 || lines ? { files, text: lines } : undefined;
}

export function commonHandlers(peer: WebPeer): Handlers<CommonActions> {
  const { emit, props } = peer as PeerOf<"box">;
  return {
    shortcut({ chord, fallback, isNeededByText }) {
      const shortcut = findShortcut(props.shortcuts, chord, fallback, isNeededByText);
      if (shortcut) emit("shortcut", shortcut);
    },
    drop(offer) {
      const contents = dropped(peer, offer);
      if (contents && props.takesDrops) emit("droppedOn", contents);
    },
    keep: (numbers) => void (peer.shown.kept = numbers),
  };
}
