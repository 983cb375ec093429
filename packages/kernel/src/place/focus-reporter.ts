import type { Application } from "../application.js";
import { ownerOf } from "../tree/walk.js";
import type { Widget } from "../tree/widget.js";

type FocusHandler = (focused: boolean) => unknown;

interface Listener {
  handler: FocusHandler | undefined;
  /** What it was last told, or the one that it was rebuilt from. */
  hasFocus: boolean;
}

/**
 * Calls `onFocus`. It compares where the focus has come to rest with what each handler last heard, so the steps that a
 * toolkit takes on the way there make no calls.
 */
export class FocusReporter {
  readonly #listeners = new WeakMap<Widget, Listener>();
  readonly #watched = new WeakSet<Widget>();
  /** The widget that had the keyboard at the last look, and then each node around it. */
  #path: readonly Widget[] = [];
  /** The widgets whose listeners have `hasFocus`. */
  readonly #told = new Set<Widget>();
  #isLooking = false;

  constructor(private readonly app: Application) {}

  /** Gives a widget or a group its `onFocus`, or takes that away. */
  setHandler(widget: Widget, handler: FocusHandler | undefined): void {
    const listener = this.#listeners.get(widget) ?? this.#addListener(widget);
    listener.handler = handler;
    if (!handler) listener.hasFocus = false;
    // It may have the focus already, and the backend asks for a look after each update.
    widget.defer(() => {});
  }

  /** Call it in each update, once the peers are made. */
  watchWindows(): void {
    const { backend, roots, sync } = this.app;
    if (!backend.liveFocus?.watch) return sync.onLack('"onFocus"');
    for (const window of roots) {
      if (!window.peer || this.#watched.has(window)) continue;
      this.#watched.add(window);
      backend.liveFocus.watch(window.peer, () => sync.isPending || this.#look());
    }
  }

  /** A widget hears that it has the focus before it hears of the click, and of its last edit before the focus goes. */
  beforeEventOf(widget: Widget): void {
    // A page turns first, because the focus goes into it. A destroyed holder has yet to get its heir.
    if (widget.kind !== "tabs" && !this.#path.includes(widget) && !this.#holder()?.destroyed) this.#look();
  }

  #addListener(widget: Widget): Listener {
    const listener: Listener = { handler: undefined, hasFocus: false };
    this.#listeners.set(widget, listener);
    widget.keep("onFocus", listener, (old) => {
      if ((listener.hasFocus = old.hasFocus)) this.#told.add(widget);
    });
    return listener;
  }

  #holder(): Widget | undefined {
    const { roots, backend } = this.app;
    const active = roots.find(({ peer, props }) => peer && props.visible && backend.liveFocus?.isActive?.(peer));
    const window = active && (roots.findLast((root) => root.peer && ownerOf(root)) ?? active);
    return window && ((backend.liveFocus!.holder(window.peer!) as Widget | undefined)?.latest ?? window);
  }

  #look(): void {
    if (this.#isLooking || this.app.isClosed) return;
    const path: Widget[] = [];
    for (let node = this.#holder(); node; node = node.parent) path.push(node);
    this.#path = path;
    const left = [...this.#told].filter((widget) => !path.includes(widget)).sort(innermostFirst);
    this.#isLooking = true;
    for (const widget of left) this.#tell(widget, false);
    for (const widget of path.toReversed()) this.#tell(widget, true);
    this.#isLooking = false;
  }

  #tell(widget: Widget, hasFocus: boolean): void {
    const listener = this.#listeners.get(widget);
    if (!hasFocus) this.#told.delete(widget);
    if (!listener?.handler || listener.hasFocus === hasFocus || widget.destroyed) return;
    if ((listener.hasFocus = hasFocus)) this.#told.add(widget);
    widget.scope.guard(() => listener.handler!(hasFocus));
  }
}

const depthOf = ({ parent }: Widget): number => (parent ? depthOf(parent) + 1 : 0);
const innermostFirst = (a: Widget, b: Widget): number => depthOf(b) - depthOf(a);
