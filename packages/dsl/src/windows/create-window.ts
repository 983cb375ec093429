import { basename } from "node:path";
import {
  activeScope,
  addShortcut,
  addWindow,
  asWord,
  buildInside,
  currentApp,
  currentWord,
  extendHandle,
  misuse,
  parseChord,
  programIdentity,
  shownChildren,
  token,
  type Application,
  type BoxProps,
  type CommonOptions,
  type Handle,
  type Size,
  type Text,
  type Token,
  type Value,
  type Widget,
  type WindowWidget,
} from "@ruiby/kernel";
import { GAP } from "../boxes/box.js";
import { hidesToTray, keepInReach } from "../desktop/reach.js";
import { pictureOrIcon } from "../pictures/icons.js";
import { WINDOW_STATE_OPTIONS, WindowState, type WindowStateMembers, type WindowStateOptions } from "./window-state.js";

/** The options of a window. */
export interface WindowOptions extends WindowStateOptions, Pick<CommonOptions, "onDrop" | "onFocus"> {
  /** By default the name in the app's identity, or else the program's file name. */
  title?: Value<Text>;
  /** The width of the body. It is never less than its widgets need, which is also the default. */
  width?: number;
  height?: number;
  /** `false` leaves out the title bar and the border. */
  chrome?: Value<boolean>;
  /** An icon's name, or a picture's path or URL. By default the one in the app's identity. */
  icon?: string;
  /** Room around the body's widgets. By default 8, or 0 when one canvas, video or coloured widget is all there is. */
  padding?: number;
}

export const WINDOW_OPTIONS: readonly string[] = [
  "title",
  "width",
  "height",
  "chrome",
  "icon",
  "padding",
  "onDrop",
  "onFocus",
  ...WINDOW_STATE_OPTIONS,
];

/** An open window. `appendTo` and `clear` work on its body. */
export interface WindowHandle extends Handle {
  title: string;
  /** Resolves once it has closed. */
  readonly closed: Promise<void>;
  /** Closes it without asking `onDelete`. */
  close(): void;
}

/** An open window, with its size and state. */
export interface SizedWindowHandle extends WindowHandle, WindowStateMembers {
  options(options: CommonOptions & WindowStateOptions & Pick<WindowOptions, "title" | "chrome">): this;
}

/** Fills a window's body, which is a stack. */
export type WindowBuilder = (window: SizedWindowHandle) => void;

/** Opens the app's terminal. Only an app that wants the shortcut has this service. */
const TerminalShortcutToken: Token<() => unknown> = token("terminal shortcut");
const TERMINAL_CHORD = parseChord("Control+Shift+h");
const PADDING = 8;

/** The size that each window last reported. */
export const bodySizes: WeakMap<Widget, Size> = new WeakMap();

const closeGuards = new WeakMap<Widget, Set<() => unknown>>();

/** The functions that may refuse a user's request to close a window. */
export function closeGuardsOf(window: Widget): Set<() => unknown> {
  if (!closeGuards.has(window)) closeGuards.set(window, new Set());
  return closeGuards.get(window)!;
}

const ownWindows = new WeakSet<Widget>();

/** The current window, for a word that has no say over that of a `ruibyComponent`. */
export function currentOwnWindow(remedy: string): WindowWidget {
  const window = currentWindow();
  if (!ownWindows.has(window)) throw misuse(`this window belongs to the host program. ${remedy}`);
  return window as WindowWidget;
}

function closeOnRequest(window: WindowWidget): void {
  let asking = false;
  window.on("closeRequest", async () => {
    if (asking || hidesToTray(window)) return;
    asking = true;
    try {
      for (const guard of closeGuardsOf(window)) if ((await guard()) === false) return;
      window.destroy();
    } finally {
      asking = false;
    }
  });
}

function paintsItsOwnGround(widget: Widget): boolean {
  if (widget.kind === "drawing" || widget.kind === "video" || widget.props.bg) return true;
  const children = shownChildren(widget);
  return widget.kind === "box" && children.length === 1 && paintsItsOwnGround(children[0]!);
}

/** The window of the running builder, handler or timer, or else the main window. */
export function currentWindow(): Widget {
  const own = activeScope()?.window;
  const window = own && !own.destroyed ? own : currentApp().mainWindow;
  if (!window)
    throw misuse(
      "there is no open window. Call it from a builder, or from a handler while the app runs.",
      currentWord(),
    );
  return window;
}

/** Opens a window or, with an owner, a modal dialog. `word` is the name that errors give. */
export function createWindow(
  app: Application,
  options: WindowOptions & { owner?: Widget; terminal?: boolean },
  build: WindowBuilder,
  word: string,
): SizedWindowHandle {
  const identity = programIdentity();
  const { title = identity.name ?? basename(process.argv[1] ?? "Ruiby"), icon = identity.icon } = options;
  const { width, height, owner, chrome = true, padding } = options;
  const canHaveTerminal = app.plugins.words.has("terminal") && "shortcuts" in app.backend.common;
  if (!app.mainWindow && options.terminal !== false && canHaveTerminal) {
    app.container.register(TerminalShortcutToken, { useValue: () => app.plugins.word("terminal")() });
  }
  return asWord(word, () => {
    const window = addWindow(app, { width, height, owner });
    const body = window.body as Widget<BoxProps>;
    const handle = extendHandle<WindowHandle>(window, {
      get title() {
        return window.props.title;
      },
      set title(text) {
        window.set("title", text);
      },
      closed: new Promise((resolve) => window.own(resolve)),
      close: () => window.destroy(),
    }) as SizedWindowHandle;
    try {
      extendHandle(window, new WindowState(window, options, () => keepInReach(app)).members);
      window.bind("title", title);
      window.bind("chrome", chrome);
      if (icon !== undefined) window.set("icon", pictureOrIcon(app, icon));
      body.set("spacing", GAP);
      body.set("padding", padding ?? PADDING);
      handle.options({ onDrop: options.onDrop, onFocus: options.onFocus });
      ownWindows.add(window);
      closeOnRequest(window);
      window.on("resize", (size) => bodySizes.set(window, size));
      if (app.container.isRegistered(TerminalShortcutToken))
        addShortcut(window, TERMINAL_CHORD, () => window.contents.guard(app.get(TerminalShortcutToken)));
      buildInside(body, () => build(handle));
      if (padding === undefined && !body.destroyed && paintsItsOwnGround(body)) body.set("padding", 0);
    } catch (error) {
      window.destroy();
      throw error;
    }
    return handle;
  });
}
