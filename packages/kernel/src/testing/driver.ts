import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { Application } from "../application.js";
import type { Picture } from "../backend/contract.js";
import type { Input, Reading } from "../backend/probe.js";
import { RuibyError, quote } from "../errors.js";
import { checkKeys, checked } from "../tree/check.js";
import { widgetOf } from "../tree/handle.js";
import { outline } from "../tree/outline.js";
import { descendants, ownerOf } from "../tree/walk.js";
import type { Widget } from "../tree/widget.js";
import type { WindowWidget } from "../tree/window.js";
import type { Point, Rect } from "../values/geometry.js";
import { NO_MODIFIERS, parseChord, type Modifiers } from "../values/keys.js";
import { toPixels } from "../widgets/props.js";
import { aimAt, locate, pointAt, readAim, send, type Target } from "./aim.js";
import { clickInTray, desktopActions, type DesktopActions } from "./desktop.js";
import { createQueries, type Queries } from "./queries.js";
import type { Session } from "./session.js";
import { transferActions, type TransferActions } from "./transfer.js";

/** Where and how to click. `x` and `y` are relative to the target, and default to its centre. */
export interface ClickOptions extends Partial<Point>, Partial<Modifiers> {
  /** 1 or "left" by default. */
  button?: 1 | 2 | 3 | "left" | "middle" | "right";
  /** 2 is a double click. */
  count?: number;
}

/** A position relative to a target. */
export type Offset = Point | readonly [x: number, y: number];

/** Where a widget is in a screenshot, in its pixels. */
export interface Region {
  readonly widget: Widget;
  readonly bounds: Rect;
}

/** A picture that knows what it shows. */
export interface Screenshot extends Picture {
  /** The backend's `versions`. */
  readonly versions?: Readonly<Record<string, string>>;
  /** The widgets that were visible, parents before children and dialogs last. */
  readonly regions?: readonly Region[];
}

/** Acts on a mounted app as a user would, and looks at it. Every action ends settled. */
export interface Actions {
  readonly app: Application;
  /** The code given to `ruibyExit`, once it has been called. */
  readonly exitCode: number | undefined;
  /** Each distinct warning so far. */
  readonly warnings: readonly string[];

  /** Scrolls the target into view, opens the menu or list that it is in, and clicks it. */
  click(target: Target, options?: ClickOptions): Promise<void>;
  /** Focuses the target if need be, then types one key at a time at the caret. */
  type(target: Target, text: string): Promise<void>;
  /** Presses a key, such as `"Control+a"`, in the top dialog or else in the window that was last acted on. */
  press(chord: string): Promise<void>;
  drag(target: Target, from: Offset, to: Offset): Promise<void>;
  hover(target: Target, at?: Offset): Promise<void>;
  /** Turns the wheel over the target by `dy` notches, downward when positive. */
  scroll(target: Target, dy: number, dx?: number): Promise<void>;
  /** Resizes the main window's body, unless its size is fixed or it fills the screen. */
  resize(width: number, height: number): Promise<void>;
  /** Presses the close button of a widget's window, or of the one that `press` would go to. The app may refuse. */
  requestClose(target?: Target): Promise<void>;
  /** Moves the fake clock on, and runs the timers that fall due. */
  advance(ms: number): Promise<void>;
  /** Supplies the result of the next native chooser. `undefined` cancels it. */
  answer(value: string | undefined): Promise<void>;
  /** Waits until the backend shows all that the app has done. */
  settle(): Promise<void>;
  /** Repeats `attempt` in real time until it stops throwing, and gives its result. */
  waitFor<T>(attempt: () => T, timeout?: number): Promise<T>;

  read(target: Target): Reading;
  /** The windows and their widgets as a text outline. */
  tree(): string;
  /** The main window's body with any dialog or popup over it, or the part of a window that a target covers. */
  screenshot(target?: Target): Promise<Screenshot>;
  /** Closes the app, and throws any error that no action has reported. */
  close(): Promise<void>;
}

/** A mounted app. */
export type Driver = Actions & DesktopActions & TransferActions & Queries;

const BUTTONS = { left: 1, middle: 2, right: 3 };
const TYPED_KEYS: Record<string, string | undefined> = { "\n": "Enter", "\t": "Tab" };
const DRAG_STEPS = 4;

const toPoint = (offset: Offset): Point => ("x" in offset ? offset : { x: offset[0], y: offset[1] });

export function createDriver(session: Session): Driver {
  const { app } = session;
  const settle = (): Promise<void> => session.settle();
  let lastWindow: Widget | undefined;

  function mainWindow(): Widget {
    if (!app.mainWindow) throw new RuibyError("The app has closed, so there is no window to act on.");
    return app.mainWindow;
  }

  function keyWindow(): Widget {
    const shows = (window: Widget | undefined): boolean => window?.destroyed === false && window.props.visible;
    return app.roots.findLast(ownerOf) ?? [lastWindow, ...app.roots].find(shows) ?? mainWindow();
  }

  async function act(window: Widget, input: Input): Promise<void> {
    lastWindow = window;
    await send(session, window, input);
    await settle();
  }

  async function actAt(target: Target, offset: Partial<Point> | undefined, input: Input): Promise<void> {
    const aim = aimAt(target);
    await pointAt(session, aim, offset);
    await act(aim.widget.root, input);
  }

  async function waitFor<T>(attempt: () => T, timeout: number = 3000): Promise<T> {
    for (const deadline = performance.now() + timeout; ; await sleep(10)) {
      await settle();
      try {
        return await attempt();
      } catch (error) {
        if (performance.now() > deadline) throw error;
      }
    }
  }

  /** A dialog is centred over its owner, so its widgets are shifted in a picture of the owner. */
  function regionsIn(window: Widget, origin: Point, scale: number): Region[] {
    const boundsOf = (widget: Widget): Rect => readAim(session, { widget }).bounds;
    const own: Region[] = [];
    for (const widget of descendants(window).filter(({ isInTray }) => !isInTray)) {
      const { visible, bounds } = readAim(session, { widget });
      const x = (bounds.x + origin.x) * scale;
      const y = (bounds.y + origin.y) * scale;
      if (visible) own.push({ widget, bounds: { x, y, width: bounds.width * scale, height: bounds.height * scale } });
    }
    const dialogs = app.roots.filter((root) => ownerOf(root) === window);
    return own.concat(
      dialogs.flatMap((dialog) => {
        const [outer, inner] = [boundsOf(window), boundsOf(dialog)];
        const x = origin.x + Math.floor((outer.width - inner.width) / 2);
        return regionsIn(dialog, { x, y: origin.y + Math.floor((outer.height - inner.height) / 2) }, scale);
      }),
    );
  }

  const actions: Actions = {
    app,
    warnings: session.warnings,
    get exitCode() {
      return session.exitCode;
    },
    settle,
    waitFor,

    async click(target, options = {}) {
      checkKeys(options, ["x", "y", "button", "count", ...Object.keys(NO_MODIFIERS)], "click");
      const { x, y, button = 1, count = 1, ...held } = options;
      const number = typeof button === "string" ? BUTTONS[button] : button;
      const { widget } = aimAt(target);
      if (widget.isInTray) return clickInTray(session, widget, number);
      await actAt(target, { x, y }, { type: "click", button: number, count, modifiers: { ...NO_MODIFIERS, ...held } });
    },

    async type(target, text) {
      const { widget } = aimAt(target);
      await settle();
      const hasFocus = (): boolean =>
        descendants(widget.latest).some((inner) => readAim(session, { widget: inner }).focused);
      widget.assertAlive("type into it");
      if (!hasFocus()) {
        widget.handle.focus();
        await settle();
        // The keys would land in some other widget.
        if (!hasFocus()) return;
      }
      for (const character of text) {
        const key = TYPED_KEYS[character];
        await act(widget.root, key ? { type: "key", chord: parseChord(key) } : { type: "character", character });
      }
    },

    async press(chord) {
      const parsed = checked("key", () => parseChord(chord), "press");
      await settle();
      await act(keyWindow(), { type: "key", chord: parsed });
    },

    async drag(target, from, to) {
      const aim = aimAt(target);
      const window = aim.widget.root;
      const [first, last] = [toPoint(from), toPoint(to)];
      const start = await locate(session, aim, first);
      await send(session, window, { type: "move", to: start });
      try {
        await act(window, { type: "down", button: 1 });
        for (let step = 1; step <= DRAG_STEPS; step++) {
          const along = (axis: "x" | "y"): number =>
            Math.round(start[axis] + ((last[axis] - first[axis]) * step) / DRAG_STEPS);
          await act(window, { type: "move", to: { x: along("x"), y: along("y") } });
        }
      } finally {
        // A window that closed under the pointer must not leave the button down for the others.
        await act(window.destroyed ? (app.mainWindow ?? window) : window, { type: "up", button: 1 });
      }
    },

    async hover(target, at) {
      await pointAt(session, aimAt(target), at && toPoint(at));
      await settle();
    },

    scroll: (target, dy, dx = 0) => actAt(target, undefined, { type: "wheel", dx, dy }),

    async resize(width, height) {
      const size = checked("size", () => ({ width: toPixels(width), height: toPixels(height) }), "resize");
      const { resizable, maximized, fullscreen } = (mainWindow() as WindowWidget).props;
      // Such a window gives the user no edge to drag.
      await (resizable && !maximized && !fullscreen ? act(mainWindow(), { type: "resize", ...size }) : settle());
    },

    requestClose: async (target) => act(target ? aimAt(target).widget.root : keyWindow(), { type: "close" }),

    async advance(ms) {
      if (!(ms >= 0 && ms < Infinity)) throw new RuibyError(`advance(): ${quote(ms)} is not a number of milliseconds.`);
      await settle();
      const clock = session.fakeClock;
      if (!clock) await sleep(ms);
      else {
        const limit = clock.now() + ms;
        for (let still = 0, last = clock.now(); clock.step(limit); last = clock.now()) {
          await nextTurn();
          still = clock.now() === last ? still + 1 : 0;
          // Timers that keep time standing still are for settle to report.
          if (still > 100) await settle();
        }
      }
      await settle();
    },

    async answer(value) {
      session.answers.push(value);
    },

    read: (target) => readAim(session, aimAt(target)),
    tree: () => outline(app.roots),

    async screenshot(target) {
      const { backend } = app;
      if (!backend.capture) throw new RuibyError(`The "${backend.name}" backend cannot take screenshots.`);
      await settle();
      const aim = target ? aimAt(target) : { widget: mainWindow() };
      if (target) await locate(session, aim);
      const window = aim.widget.root;
      if (!window.props.visible) throw new RuibyError("Cannot take a screenshot of a window that is hidden.");
      const area = readAim(session, aim).bounds;
      const picture = await backend.capture(window.peer!, target && area);
      session.throwErrors();
      const regions = regionsIn(window, { x: -area.x, y: -area.y }, picture.width / area.width);
      return Object.assign(picture, { versions: backend.versions, regions });
    },

    async close() {
      try {
        if (!app.isClosed) await settle();
      } finally {
        app.close();
        await app.closed;
      }
      session.throwErrors();
    },
  };
  return Object.assign(
    actions,
    desktopActions(session, mainWindow),
    transferActions(session),
    createQueries(app, widgetOf, waitFor),
  );
}
