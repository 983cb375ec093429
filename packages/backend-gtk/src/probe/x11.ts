// Input goes over GDK's own connection, so after one round trip to the server its events are in GDK's queue.
import type { Modifiers, Point, Size } from "@ruiby/kernel";
import { keyvalOf } from "../common/keys.js";
import { cFunctions, type Pointer } from "../native/ffi.js";
import { Gdk, addressOf } from "../native/gi.js";
import type { Window } from "../native/types.js";

const x = cFunctions([
  "void* gdk_x11_display_get_xdisplay(void*)",
  "ulong gdk_x11_surface_get_xid(void*)",
  "int XSync(void*, int)",
  "int XRaiseWindow(void*, ulong)",
  "int XMoveWindow(void*, ulong, int, int)",
  "int XResizeWindow(void*, ulong, uint, uint)",
  "ulong XInternAtom(void*, str, int)",
  "int XChangeProperty(void*, ulong, ulong, ulong, int, int, ulong*, int)",
  "int XSetInputFocus(void*, ulong, int, ulong)",
  "int XGetGeometry(void*, ulong, void*, void*, void*, void*, void*, void*, void*)",
  "uint8_t XKeysymToKeycode(void*, ulong)",
  "ulong XkbKeycodeToKeysym(void*, uint8_t, int, int)",
  "int XChangeKeyboardMapping(void*, int, int, void*, int)",
]);
const xtest = cFunctions(
  [
    "int XTestFakeMotionEvent(void*, int, int, int, ulong)",
    "int XTestFakeButtonEvent(void*, uint, int, ulong)",
    "int XTestFakeKeyEvent(void*, uint, int, ulong)",
  ],
  "libXtst.so.6",
);

const REVERT_TO_PARENT = 2;
const MODIFIER_KEYS = { control: "Control_L", shift: "Shift_L", alt: "Alt_L", meta: "Super_L" };
// No key has this code in Xvfb's keyboard map.
const SPARE_KEYCODE = 248;

const display = (): Pointer => x.gdk_x11_display_get_xdisplay(addressOf(Gdk.Display.getDefault()!));
export const idOf = (window: Window): Pointer => x.gdk_x11_surface_get_xid(addressOf(window.getSurface()!));

/** Returns once the server has done all that was asked of it. */
export const roundTrip = (): void => x.XSync(display(), 0);

export const raise = (window: Window): void => x.XRaiseWindow(display(), idOf(window));

export const giveKeyboard = (window: Window): void => x.XSetInputFocus(display(), idOf(window), REVERT_TO_PARENT, 0);

export const moveWindow = (window: Window, to: Point): void => x.XMoveWindow(display(), idOf(window), to.x, to.y);

export const resizeWindow = (window: Window, { width, height }: Size): void =>
  x.XResizeWindow(display(), idOf(window), width, height);

/** Tells a window which states it has, as a window manager does. */
export function setStates(window: Window, names: readonly string[]): void {
  const atom = (name: string): Pointer => x.XInternAtom(display(), name, 0);
  const [bits, replace] = [32, 0];
  x.XChangeProperty(
    display(),
    idOf(window),
    atom("_NET_WM_STATE"),
    atom("ATOM"),
    bits,
    replace,
    names.map(atom),
    names.length,
  );
}

/** Where a window is on the screen. */
export function positionOf(window: Window): Point {
  const [left, top, unused] = [new Int32Array(1), new Int32Array(1), new BigUint64Array(1)];
  x.XGetGeometry(display(), idOf(window), unused, left, top, unused, unused, unused, unused);
  return { x: left[0]!, y: top[0]! };
}

export function movePointer(to: Point): void {
  xtest.XTestFakeMotionEvent(display(), -1, Math.round(to.x), Math.round(to.y), 0);
}

export function setButton(button: number, down: boolean): void {
  xtest.XTestFakeButtonEvent(display(), button, Number(down), 0);
}

const setKey = (keycode: number, down: boolean): void => xtest.XTestFakeKeyEvent(display(), keycode, Number(down), 0);

export function setModifiers(modifiers: Modifiers, down: boolean): void {
  for (const [name, key] of Object.entries(MODIFIER_KEYS)) {
    if (modifiers[name as keyof Modifiers]) setKey(x.XKeysymToKeycode<number>(display(), keyvalOf(key)), down);
  }
}

/** The key that gives a character or a named key. If the keyboard has none, a spare key is made to give it. */
export function findKey(key: string): { keycode: number; shift: boolean; remapped: boolean } {
  const keysym = keyvalOf(key);
  const keycode = x.XKeysymToKeycode<number>(display(), keysym);
  const level = [0, 1].find((one) => keycode && Number(x.XkbKeycodeToKeysym(display(), keycode, 0, one)) === keysym);
  if (level !== undefined && keycode !== SPARE_KEYCODE) return { keycode, shift: level === 1, remapped: false };
  // The server takes on the map of its test keyboard at that keyboard's first key, which would undo the change.
  for (const down of [true, false]) setModifiers({ control: false, shift: true, alt: false, meta: false }, down);
  x.XChangeKeyboardMapping(display(), SPARE_KEYCODE, 2, BigUint64Array.of(BigInt(keysym), BigInt(keysym)), 1);
  return { keycode: SPARE_KEYCODE, shift: false, remapped: true };
}

export function tapKey(keycode: number, modifiers: Modifiers): void {
  setModifiers(modifiers, true);
  setKey(keycode, true);
  setKey(keycode, false);
  setModifiers(modifiers, false);
}
