import { parseFont, type BackendOptions, type Dispose, type Look } from "@ruiby/kernel";
import { LAYOUTS, type Layouts } from "@ruiby/kernel/layout";
import { DARK, DEFAULT_FONT, LIGHT, withFont, type Palette, type TextFont } from "@ruiby/kernel/style";
import { rendererVersion } from "./paint/skia.js";
import { Cascade } from "./style/cascade.js";
import { LOOK_RULES, chooseLook, type LookRules } from "./style/looks.js";
import { FontSet } from "./text/font-set.js";
import { Typesetter } from "./text/typesetter.js";
import type { View } from "./view/view.js";
import type { WindowView } from "./widgets/window.js";

/** What the widgets of one app share. */
export class Toolkit {
  readonly dark: boolean;
  readonly palette: Palette;
  readonly look: Look;
  readonly rules: LookRules;
  readonly layouts: Layouts;
  /** What text has where nothing says otherwise. */
  readonly font: TextFont;
  /** Whether its windows run from right to left. */
  readonly isMirrored: boolean;
  readonly scale: number;
  readonly typesetter: Typesetter;
  readonly cascade: Cascade;
  readonly renderer: string = rendererVersion();
  readonly warn: (message: string) => void;
  /** Oldest first. */
  readonly windows: WindowView[] = [];
  /** The drawings that have to be painted again before they are next shown. */
  readonly staleDrawings: Set<{ repaint(): void }> = new Set();
  clipboard: string = "";
  /** The view that would take the drag that a test is holding. */
  dropTaker: View | undefined;
  /** Styles that were computed in an earlier epoch are stale. */
  epoch: number = 0;

  #afterLayout: (() => void)[] = [];
  /** The windows that have had the keyboard, the latest last. */
  #activated: WindowView[] = [];
  #frame: NodeJS.Immediate | undefined;

  constructor({ theme, scale = 1, fonts = [], font, look, direction, warn }: BackendOptions) {
    this.dark = theme === "dark";
    this.palette = this.dark ? DARK : LIGHT;
    this.look = chooseLook(look);
    this.rules = LOOK_RULES[this.look];
    this.layouts = LAYOUTS[this.look];
    this.font = font ? withFont(DEFAULT_FONT, parseFont(font)) : DEFAULT_FONT;
    this.isMirrored = direction === "rtl";
    this.scale = scale;
    this.warn = warn;
    this.typesetter = new Typesetter(new FontSet(fonts, warn), this.look);
    if (font) this.typesetter.fonts.checkFamily(this.font);
    this.cascade = new Cascade(warn);
  }

  /** The window that gets the keys. As on a desktop, a new one takes them, and passes them back when it goes. */
  get activeWindow(): WindowView | undefined {
    const shown = this.windows.filter(({ props }) => props.visible);
    const known = this.#activated.filter((window) => shown.includes(window));
    this.#activated = [...known, ...shown.filter((window) => !known.includes(window))];
    // An open menu or list holds on to them.
    return shown.find(({ popovers }) => popovers.length > 0) ?? this.#activated.at(-1);
  }

  /** Gives a window the keys, and says whether another had them. */
  activate(window: WindowView): boolean {
    const before = this.activeWindow;
    this.#activated = [...this.#activated.filter((other) => other !== window), window];
    return this.activeWindow !== before;
  }

  addStyle(css: string): Dispose {
    const remove = this.cascade.add(css);
    this.#restyle();
    return () => {
      remove();
      this.#restyle();
    };
  }

  /** Notes that a widget may have gained or lost the pointer or a check mark. */
  stateChanged(): void {
    this.epoch++;
    if (this.cascade.statesMayResize) this.#restyle();
  }

  /** Only an app's style sheets restyle a widget for the focus. */
  focusChanged(): void {
    if (this.cascade.hasRules) this.stateChanged();
  }

  /** Holds back an event that layout causes, so that its handler sees every widget in place. */
  afterLayout(report: () => void): void {
    this.#afterLayout.push(report);
  }

  layOut(): void {
    for (const window of this.windows) window.layOut();
    for (const report of this.#afterLayout.splice(0)) report();
  }

  /** Brings layout and drawings up to date. Nothing else is painted until a capture asks for it. */
  runFrame(): void {
    this.layOut();
    for (const window of this.windows) window.mouse.refresh();
    for (const drawing of Array.from(this.staleDrawings)) drawing.repaint();
    for (const window of Array.from(this.windows)) window.focus.onRest?.();
  }

  requestFrame(): void {
    this.#frame ??= setImmediate(() => {
      this.#frame = undefined;
      this.runFrame();
    });
  }

  dispose(): void {
    clearImmediate(this.#frame);
  }

  #restyle(): void {
    for (const window of this.windows) window.invalidateAll();
  }
}
