// The display of a test has no window manager. This does that one's part in maximizing, and GTK does the rest.
import type { Size, WindowProps, WindowState } from "@ruiby/kernel";
import { NOMINAL_SCREEN } from "@ruiby/kernel/layout";
import type { Window } from "../native/types.js";
import type { GtkPeer } from "../peer.js";
import { resizeWindow, setStates } from "./x11.js";

type States = Readonly<Record<WindowState, boolean>>;

const NORMAL: States = { maximized: false, fullscreen: false };
const NAMES: Record<WindowState, string[]> = {
  maximized: ["_NET_WM_STATE_MAXIMIZED_VERT", "_NET_WM_STATE_MAXIMIZED_HORZ"],
  fullscreen: ["_NET_WM_STATE_FULLSCREEN"],
};

const granted = new WeakMap<GtkPeer, States>();

function ownSize(window: Window): Size {
  const [width, height] = window.getDefaultSize();
  return { width: Math.max(1, width), height: Math.max(1, height) };
}

/** Gives a window the states that it has asked for, with the user's `change` over them. */
export async function grantStates(
  peer: GtkPeer,
  handled: () => Promise<void>,
  change?: Partial<States>,
): Promise<void> {
  const window = peer.native as Window;
  if (!window.getMapped()) return void granted.delete(peer);
  const { resizable, ...asked } = { ...(peer.view.props as unknown as Required<WindowProps>), ...change };
  const wanted: States = { maximized: asked.maximized && resizable, fullscreen: asked.fullscreen };
  const had = granted.get(peer) ?? NORMAL;
  if (wanted.maximized === had.maximized && wanted.fullscreen === had.fullscreen) return;
  granted.set(peer, wanted);
  const names = Object.entries(NAMES).flatMap(([state, atoms]) => (wanted[state as WindowState] ? atoms : []));
  const size = names.length > 0 ? NOMINAL_SCREEN : ownSize(window);
  setStates(window, names);
  resizeWindow(window, size);
  await handled();
}
