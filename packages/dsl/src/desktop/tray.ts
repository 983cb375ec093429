import {
  ClockToken,
  DesktopToken,
  addWidget,
  buildInside,
  checkCallback,
  currentScope,
  defineWord,
  extendHandle,
  misuse,
  quote,
  refuseOptions,
  trailing,
  trayPrimitive,
  type Builder,
  type CommonOptions,
  type Dispose,
  type Handle,
  type ImageFile,
  type Trailing,
  type TrayEvents,
  type TrayProps,
  type Value,
  type Variable,
  type Widget,
  type WindowWidget,
} from "@ruiby/kernel";
import type { ReadonlyDynVar } from "../binding/dynvar.js";
import { ownVariable, readonlyView } from "../binding/own-variable.js";
import { fillWithItems } from "../menus/fill.js";
import { pictureOrIcon } from "../pictures/icons.js";
import { currentWindow } from "../windows/create-window.js";
import { stateOf } from "../windows/window-state.js";
import { keepInReach, presencesOf, type Presence } from "./reach.js";

/** The options of `tray`. Of the common ones, `tooltip`, `name`, `fg`, `enabled` and `visible` show. */
export interface TrayOptions extends CommonOptions {
  /** Called for a click on the icon. Without it, a click shows the window and brings it to the front. */
  onClick?: () => void;
  /** While a panel shows the icon, the window's close button hides the window, and does not ask `onDelete`. */
  hideOnClose?: Value<boolean>;
  /** Called with whether a panel shows the icon: once that is known, and on each change. */
  onAvailable?: (isAvailable: boolean) => void;
}

/** A tray icon. */
export interface TrayHandle extends Handle<TrayOptions> {
  /** Whether a panel shows it now. */
  readonly available: ReadonlyDynVar<boolean>;
}

type Tray = Widget<TrayProps, TrayEvents>;

/** How long a panel may take to start again before the app stops counting on it. */
const RESTART_MS = 2000;

const NO_PANEL =
  "tray(): no panel on this desktop shows tray icons, so the app's window stays open. The icon appears when one starts.";

const noTrayIn = (backend: string): string =>
  `tray(): the "${backend}" backend has no tray, so the app's window stays open.`;

/** Keeps `presence` and `available` true to what the panel does. */
function watchPanel(
  icon: Tray,
  presence: Presence,
  available: Variable<boolean>,
  onAvailable?: (isAvailable: boolean) => unknown,
): void {
  const { app } = icon;
  let stopWaiting: Dispose | undefined;
  let told: boolean | undefined;
  const note = (panel: Presence["panel"]): void => {
    stopWaiting?.();
    presence.panel = panel;
    keepInReach(app);
  };
  const tell = (isAvailable: boolean): unknown => {
    available.value = isAvailable;
    return told === isAvailable ? undefined : onAvailable?.((told = isAvailable));
  };
  const giveUp = (): void => {
    note("missing");
    app.warn(app.get(DesktopToken).addTrayIcon ? NO_PANEL : noTrayIn(app.backend.name));
  };
  icon.on("available", (isAvailable) => {
    const wasThere = presence.panel === "there";
    if (isAvailable) note("there");
    else if (!wasThere) giveUp();
    else {
      note("awaited");
      stopWaiting = app.get(ClockToken).schedule(RESTART_MS, giveUp);
    }
    return tell(isAvailable);
  });
  icon.on("withdrawn", () => {
    note("awaited");
    return told && tell(false);
  });
  presencesOf(app).add(presence);
  icon.own(() => {
    presencesOf(app).delete(presence);
    note("missing");
  });
}

/**
 * Puts an icon in the desktop's panel, for as long as the current container lasts. The icon is an icon's name or a
 * picture, and the builder makes its menu from the menu words. Where no panel shows it, as in a browser, there is one
 * warning, and an app whose windows are all hidden gets its main window back.
 * @example
 * ```ts
 * const isMuted = new DynVar(false);
 * checkButton("Mute", isMuted);
 * tray(isMuted.map((muted) => (muted ? "bell-off" : "bell")), { tooltip: "Chat", hideOnClose: true }, () => {
 *   menuCheckbutton("Mute", isMuted);
 *   menuButton("Quit", () => ruibyExit());
 * });
 * ```
 */
export const tray = defineWord(
  "tray",
  (picture: Value<ImageFile>, ...args: Trailing<TrayOptions, Builder>): TrayHandle => {
    refuseOptions(picture, "icon");
    if (!picture || typeof picture === "function")
      throw misuse(`needs an icon's name or a picture first, not ${quote(picture)}.`);
    const [options, build] = trailing(args);
    const window = currentWindow() as WindowWidget;
    const onClick = checkCallback(options.onClick, "onClick") ?? ((): unknown => stateOf(window)?.present());
    const onAvailable = checkCallback(options.onAvailable, "onAvailable");
    const available = ownVariable(false);
    let presence: Presence;
    const init = (icon: Tray): void => {
      presence = { icon, panel: "awaited", hidesOnClose: false };
      watchPanel(icon, presence, available, onAvailable);
      icon.follow("icon", picture, (file) => icon.set("icon", pictureOrIcon(icon.app, file)));
      icon.on("click", () => onClick());
    };
    const accepts = {
      onClick: "once",
      onAvailable: "once",
      hideOnClose: (isOn: boolean) => (presence.hidesOnClose = isOn),
    } as const;
    const scope = currentScope();
    const icon = buildInside(window, () => addWidget(trayPrimitive, { accepts, options, init }));
    // It hangs on the window, which may outlive the when() or the component that made it.
    icon.own(scope.own(() => icon.destroy()));
    fillWithItems(icon, build);
    return extendHandle<TrayHandle>(icon, { available: readonlyView(available, icon) });
  },
);
