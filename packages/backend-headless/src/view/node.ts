import type {
  AllSetters,
  Child,
  CommonEvents,
  CommonProps,
  Peer,
  Placement,
  Point,
  Reading,
  WidgetView,
} from "@ruiby/kernel";
import type { Look, Palette, State, Style } from "@ruiby/kernel/style";
import type { Toolkit } from "../toolkit.js";
import type { WindowView } from "../widgets/window.js";
import { NONE, type ViewContext } from "./context.js";
import type { View } from "./view.js";

/** What a test can read from a view, beyond what all views have. */
export type Contents = Pick<Reading, "text" | "value" | "checked" | "caret">;

const EXPANDING: Placement = { expand: true };

/** The first layer of a `View`: its place in the tree, its properties, its state and its style. */
export abstract class ViewNode<P extends object = object, E extends object = object> implements Peer {
  /** Its name in style sheets. */
  abstract readonly node: string;
  readonly toolkit: Toolkit;
  readonly parent: View | undefined;
  readonly window: WindowView;
  readonly widget: WidgetView | undefined;
  /** What the setters have delivered. */
  readonly props: P & CommonProps;
  children: readonly View[] = NONE;
  placement: Placement = EXPANDING;
  destroyed: boolean = false;

  readonly #emit: (event: string, payload: unknown) => void;
  #style: Style | undefined;
  #styleEpoch = -1;

  constructor({ toolkit, parent, props, widget, emit }: ViewContext<P, E>) {
    this.toolkit = toolkit;
    this.parent = parent;
    this.window = parent?.window ?? (this.self as WindowView);
    this.widget = widget;
    this.props = widget ? { ...props } : props;
    this.#emit = emit as (event: string, payload: unknown) => void;
  }

  /** Only `View` extends the layers, so every node is one. */
  protected get self(): View {
    return this as unknown as View;
  }

  /** Forgets its sizes, and those of the views around it. */
  abstract invalidate(): void;

  read(): Contents {
    return {};
  }

  /** The view that holds the widget's children. */
  get host(): View {
    return this.self;
  }

  /** Itself, then each view around it. */
  get lineage(): View[] {
    const views: View[] = [this.self];
    for (let view = this.parent; view; view = view.parent) views.push(view);
    return views;
  }

  setChildren(children: readonly Child[]): void {
    const { host } = this;
    for (const { peer, placement } of children) (peer as View).placement = placement;
    host.children = children.map(({ peer }) => peer as View);
    host.invalidate();
  }

  destroy(): void {
    this.destroyed = true;
  }

  emit<K extends keyof (E & CommonEvents) & string>(event: K, payload: (E & CommonEvents)[K]): void {
    this.#emit(event, payload);
  }

  /** Setters that store their value, which is all that most properties need. */
  protected storing<K extends keyof P>(...names: K[]): AllSetters<Pick<P, K>> {
    const setters: Partial<Record<K, unknown>> = {};
    for (const name of names) setters[name] = (value: P[K]): void => this.store(name, value);
    return setters as AllSetters<Pick<P, K>>;
  }

  protected store<K extends keyof P>(name: K, value: P[K]): void {
    // A new view is sent the values that it was made with.
    if (this.props[name] === value) return;
    (this.props as P)[name] = value;
    this.invalidate();
  }

  /** Whether it shows a child that is itself visible. */
  protected shows(_child: View): boolean {
    return true;
  }

  /** The children that are not hidden, whether or not they show now. */
  protected get visibleChildren(): View[] {
    return this.children.filter((child) => child.props.visible);
  }

  /** The children and pieces that show now, back to front. */
  get contents(): readonly View[] {
    return this.children.filter((child) => child.props.visible && this.shows(child));
  }

  get visible(): boolean {
    const { parent } = this;
    return this.props.visible && !this.destroyed && (!parent || (parent.shows(this.self) && parent.visible));
  }

  get enabled(): boolean {
    return this.props.enabled && (this.parent?.enabled ?? true);
  }

  get focused(): boolean {
    return this.window.focus.view === this.self;
  }

  /** Where the pointer is, if it is over this view. */
  get pointer(): Point | undefined {
    return this.window.mouse.over(this.self);
  }

  is(state: State): boolean {
    if (state === "hover") return this.pointer !== undefined;
    if (state === "active") return this.window.mouse.holder === this.self && this.is("hover");
    if (state === "disabled") return !this.enabled;
    if (state === "checked") return this.read().checked === true;
    if (state === "focus-within") return this.window.focus.view?.lineage.includes(this.self) ?? false;
    return this.focused && (state === "focus" || this.window.focus.showsRing);
  }

  hasClass(name: string): boolean {
    return this.props.cssClass.includes(name);
  }

  protected get palette(): Palette {
    return this.toolkit.palette;
  }

  /** What the theme says about it in its present state, the focus apart: that shows as a `ring`. */
  get look(): Look {
    return {};
  }

  get style(): Style {
    if (this.#styleEpoch !== this.toolkit.epoch) {
      this.#style = this.toolkit.cascade.compute(this.self);
      this.#styleEpoch = this.toolkit.epoch;
    }
    return this.#style!;
  }
}
