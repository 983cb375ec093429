import type { Desktop, Notice, TrayIcon, TrayListener, TrayState } from "../backend/desktop.js";
import { RuibyError } from "../errors.js";
import type { TrayPartPeer } from "../tray/peers.js";
import { nameWidget } from "../tree/handle.js";
import type { Widget } from "../tree/widget.js";
import type { WindowState } from "../widgets/window.js";
import { aimAt, type Target } from "./aim.js";
import type { Session } from "./session.js";

/** The desktop of a test. It keeps what it is asked for, and reaches nothing. */
export class TestDesktop implements Desktop {
  readonly notifications: Notice[] = [];
  readonly openedUris: string[] = [];
  readonly #listeners = new Set<TrayListener>();
  #hasPanel = true;

  async notify({ title, body }: Notice): Promise<void> {
    this.notifications.push({ title, body });
  }

  async openUri(uri: string): Promise<void> {
    this.openedUris.push(uri);
  }

  addTrayIcon(_state: TrayState, listener: TrayListener): TrayIcon {
    this.#listeners.add(listener);
    listener.available(this.#hasPanel);
    return { update() {}, remove: () => void this.#listeners.delete(listener) };
  }

  setPanel(isThere: boolean): void {
    if (isThere === this.#hasPanel) return;
    this.#hasPanel = isThere;
    for (const listener of this.#listeners) listener.available(isThere);
  }
}

/** How a test stands in for the desktop around the app. */
export interface DesktopActions {
  /** What `notify` has shown so far. */
  readonly notifications: readonly Notice[];
  /** What `openUri` has opened so far. A file is a `file:` URL. */
  readonly openedUris: readonly string[];
  /** Takes away the panel that shows tray icons, or brings it back. A test starts with one. */
  setTrayHost(isThere: boolean): Promise<void>;
  /** Maximizes the main window or a target's, as the user would, or restores it. */
  maximize(isOn?: boolean, target?: Target): Promise<void>;
  /** The same for full screen. */
  fullscreen(isOn?: boolean, target?: Target): Promise<void>;
}

export function desktopActions(session: Session, mainWindow: () => Widget): DesktopActions {
  const { app, desktop } = session;
  const changing =
    (state: WindowState) =>
    async (isOn: boolean = true, target?: Target): Promise<void> => {
      if (!session.probe.setWindowState)
        throw new RuibyError(`The "${app.backend.name}" backend cannot make a window ${state}.`);
      await session.settle();
      const window = target ? aimAt(target).widget.root : mainWindow();
      if (!window.props.visible) throw new RuibyError(`Cannot make a window ${state} while it is hidden.`);
      await session.probe.setWindowState(window.peer!, state, isOn);
      await session.settle();
    };
  return {
    notifications: desktop.notifications,
    openedUris: desktop.openedUris,
    async setTrayHost(isThere) {
      await session.settle();
      desktop.setPanel(isThere);
      await session.settle();
    },
    maximize: changing("maximized"),
    fullscreen: changing("fullscreen"),
  };
}

/** Does what a panel does for a click on a tray icon or on an item of its menu. Other buttons only open that menu. */
export async function clickInTray(session: Session, widget: Widget, button: number): Promise<void> {
  await session.settle();
  widget.assertAlive("click it");
  const peer = widget.peer as TrayPartPeer | undefined;
  if (!peer?.is("visible"))
    throw new RuibyError(`Cannot click ${nameWidget(widget)}: it is hidden, or no panel shows the tray.`);
  if (button === 1) peer.click();
  await session.settle();
}
