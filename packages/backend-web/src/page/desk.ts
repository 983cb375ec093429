import type { Kind, Size } from "@ruiby/kernel";
import { LAYOUTS, NOMINAL_SCREEN, type Layouts } from "@ruiby/kernel/layout";
import { INITIAL_PROPS } from "@ruiby/kernel/style";
import type { Patch, Settings, Update } from "../protocol/messages.js";
import { make } from "./dom.js";
import { Pointer } from "./input/pointer.js";
import type { Link } from "./link.js";
import { Styles } from "./style/styles.js";
import { Typesetter } from "./text/typesetter.js";
import type { Context } from "./view/node.js";
import type { View } from "./view/view.js";
import type { WindowView } from "./widgets/window.js";

/** What follows a layout may call for another, but never for many. */
const MOST_PASSES = 8;

/** All that the page shows: the windows, the views in them, and the frames in which they are laid out. */
export class Desk {
  readonly element: HTMLElement = make("div", "desk", document.body);
  readonly views: Map<number, View> = new Map();
  /** Oldest first. */
  readonly windows: Set<WindowView> = new Set();
  readonly layouts: Layouts = LAYOUTS["gtk-4.8"];
  readonly pointer: Pointer = new Pointer(this);
  readonly styles: Styles;
  readonly typesetter: Typesetter;
  readonly isMirrored: boolean;
  /** The views whose elements are not yet where the layout has put them. */
  readonly moved: Set<View> = new Set();
  /** Called after each frame. */
  readonly watchers: Set<() => void> = new Set();
  /** Fonts, pictures and answers that are on their way. */
  readonly errands: Set<Promise<unknown>> = new Set();
  /** Keys wait for the app's answer to this message, which may move the focus or open a window. */
  decisive: number = 0;
  isReachable: boolean = true;
  /** The windows that show, the one in front last. */
  #stack: WindowView[] = [];
  /**
   * The new views that have yet to be measured. They are not rendered meanwhile, or the first question about a style
   * would make the browser style and lay out them all, only to do so again once they are in their places.
   */
  readonly #unmeasured = new Set<View>();
  #raised = 0;
  #tasks = new Set<() => void>();
  #isDue = false;

  constructor(
    readonly link: Link,
    readonly settings: Settings,
    private readonly create: (kind: Kind, context: Context) => View,
  ) {
    this.isMirrored = settings.direction === "rtl";
    this.typesetter = new Typesetter(this);
    this.styles = new Styles(this);
    if (settings.isTesting) return;
    addEventListener("resize", () => this.windows.forEach((window) => window.invalidate()));
    const tell = (): void => {
      link.say(0, "active", document.hasFocus());
      this.schedule();
    };
    for (const type of ["focus", "blur"]) addEventListener(type, tell);
    tell();
  }

  get screen(): Size {
    return this.settings.isTesting ? NOMINAL_SCREEN : { width: innerWidth, height: innerHeight };
  }

  /** As in GTK, the newest dialog blocks all other windows. */
  get dialog(): WindowView | undefined {
    return [...this.windows].findLast(({ props }) => props.owner);
  }

  /** The window that has the keyboard. */
  get active(): WindowView | undefined {
    return this.dialog ?? this.#stack.at(-1);
  }

  apply({ patches, gone, stack, rules }: Update): void {
    if (rules) this.styles.setRules(rules);
    for (const id of gone) this.views.get(id)?.destroy();
    // A container names children that come after it.
    for (const patch of patches) if (patch.kind) this.#add(patch.kind, patch);
    for (const { id, props } of patches) this.views.get(id)?.receive(props);
    // An element that has moved among its siblings keeps the focus, but not the selection.
    if (patches.some(({ props }) => props.children)) this.active?.focus.view?.onKeyboard?.();
    if (stack) this.#restack(stack.map((id) => this.views.get(id) as WindowView));
    this.frame();
  }

  raise(window: WindowView): void {
    if (window === this.active || (window.isBlocked && window.props.owner)) return;
    this.#restack([...this.#stack.filter((other) => other !== window), window]);
    this.#raised = window.act("raise", null);
    this.frame();
  }

  setReachable(isReachable: boolean): void {
    this.isReachable = isReachable;
    this.element.inert = !isReachable;
    this.schedule();
  }

  /** Tells the app where the caret is, if it has moved. A browser says so only later. */
  notePlace(): void {
    this.active?.focus.view?.notePlace?.();
  }

  waitFor(errand: Promise<unknown>): void {
    this.errands.add(errand);
    void errand.finally(() => this.errands.delete(errand));
  }

  /** Forgets all sizes. */
  invalidate(): void {
    for (const window of this.windows) window.invalidateAll();
  }

  /** Runs a task once, when the elements are in their places. */
  afterLayout(task: () => void): void {
    this.#tasks.add(task);
    this.schedule();
  }

  schedule(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    queueMicrotask(() => this.#isDue && this.frame());
  }

  /** All measuring comes before all moving, so that the browser lays out once. */
  frame(): void {
    this.#isDue = true;
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      for (const window of this.windows) window.layOut();
      // Sizes from a font that has yet to load would be wrong, and a window never shrinks back.
      if (this.typesetter.isWaiting) break;
      for (const { element } of this.#unmeasured) element.removeAttribute("data-unmeasured");
      this.#unmeasured.clear();
      for (const view of this.moved) view.place();
      this.moved.clear();
      const tasks = this.#tasks;
      if (tasks.size === 0 && pass > 0) break;
      this.#tasks = new Set();
      for (const task of tasks) task();
      for (const window of this.windows) window.settle();
    }
    this.#isDue = false;
    if (this.typesetter.isWaiting) return;
    this.pointer.dropLostHolder();
    this.active?.focus.show();
    for (const watch of Array.from(this.watchers)) watch();
  }

  #add(kind: Kind, { id, parent, props }: Patch): void {
    const host = parent === undefined ? undefined : this.views.get(parent)!.host;
    const view = this.create(kind, { desk: this, id, kind, parent: host, props: { ...INITIAL_PROPS, ...props } });
    this.views.set(id, view);
    this.#unmeasured.add(view);
    if (!host || !this.#unmeasured.has(host)) view.element.toggleAttribute("data-unmeasured", true);
  }

  #restack(stack: WindowView[]): void {
    // The app has yet to hear which window the user has brought to the front.
    const front = this.#raised > this.link.heard ? this.#stack.at(-1) : undefined;
    const rank = (window: WindowView): number => (window.props.owner ? 2 : window === front ? 1 : 0);
    this.#stack = stack.toSorted((a, b) => rank(a) - rank(b));
    this.#stack.forEach((window, index) => window.frame.setLevel(index));
  }
}
