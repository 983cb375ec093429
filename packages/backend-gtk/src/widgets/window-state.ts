import type { WindowEvents, WindowProps, WindowState } from "@ruiby/kernel";
import { withoutSelecting } from "../common/focus.js";
import type { Window } from "../native/types.js";
import type { Tools } from "../peer.js";

const STATES: readonly WindowState[] = ["maximized", "fullscreen"];

/** The setters of a window's state. It also reports what the user does to that. */
export function windowState(
  native: Window,
  { widget, emit, on, coalesced }: Tools<Required<WindowProps>, WindowEvents>,
): Record<WindowState | "resizable" | "visible", (isOn: boolean) => void> & { report(): void } {
  const known = { maximized: false, fullscreen: false };
  const request = {
    maximized: (isOn: boolean): void => (isOn ? native.maximize() : native.unmaximize()),
    fullscreen: (isOn: boolean): void => (isOn ? native.fullscreen() : native.unfullscreen()),
  };
  const report = (): void => {
    const now = { maximized: native.isMaximized(), fullscreen: native.isFullscreen() };
    for (const state of STATES) {
      // A window manager takes the states off a window that hides, which is not the user's doing.
      if (now[state] !== known[state] && native.getMapped()) emit(state, now[state]);
    }
    Object.assign(known, now);
  };
  for (const signal of ["notify::maximized", "notify::fullscreened"]) on(native, signal, coalesced(report));
  return {
    // One that does not show yet asks for its states when it does.
    maximized: (isOn) => native.getVisible() && request.maximized(isOn),
    fullscreen: (isOn) => native.getVisible() && request.fullscreen(isOn),
    report,
    resizable: (isOn) => native.setResizable(isOn),
    visible(isOn) {
      if (!isOn) return native.setVisible(false);
      if (!native.getVisible()) for (const state of STATES) request[state](widget.props[state]);
      withoutSelecting(() => native.present());
    },
  };
}
