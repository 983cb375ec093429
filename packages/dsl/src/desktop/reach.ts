// An app that lives in the tray must not go on running where the user has no way to reach it.
import type { Application, Widget, WindowWidget } from "@ruiby/kernel";
import { stateOf } from "../windows/window-state.js";

/** What is known of one tray icon. */
export interface Presence {
  readonly icon: Widget;
  /** "awaited" is the time in which a panel may yet answer, or come back. */
  panel: "there" | "awaited" | "missing";
  hidesOnClose: boolean;
}

/** Only an app that has had a tray is in here. Any other may have its own way to show a window again. */
const presences = new WeakMap<Application, Set<Presence>>();

export function presencesOf(app: Application): Set<Presence> {
  if (!presences.has(app)) presences.set(app, new Set());
  return presences.get(app)!;
}

/** Shows the main window, if at the end of this tick there is neither a window nor a tray icon to click on. */
export function keepInReach(app: Application): void {
  const icons = presences.get(app);
  if (!icons) return;
  app.mainWindow?.defer(() => {
    const hasIcon = [...icons].some((one) => one.panel !== "missing" && one.icon.props.visible);
    if (hasIcon || app.roots.some(({ props }) => props.visible)) return;
    stateOf(app.mainWindow as WindowWidget)?.present();
  });
}

/** Hides a window that the user asks to close, if a tray icon stands for it, and says whether it did. */
export function hidesToTray(window: WindowWidget): boolean {
  const icons = [...(presences.get(window.app) ?? [])];
  const isWanted = icons.some(
    ({ icon, panel, hidesOnClose }) => icon.root === window && panel === "there" && hidesOnClose,
  );
  return isWanted && stateOf(window)!.hide();
}
