import type { CommonProps, Kind, Placement } from "@ruiby/kernel";
import { INITIAL_PROPS, cssColor } from "@ruiby/kernel/style";
import type { CommonActions } from "../../protocol/actions.js";
import type { ShownChild, ShownShortcut } from "../../protocol/props.js";
import type { Desk } from "../desk.js";
import { describe, make, order } from "../dom.js";
import type { WindowView } from "../widgets/window.js";
import type { View } from "./view.js";

/** What the app may say of any widget. */
export type Common = Omit<Required<CommonProps>, "shortcuts"> & {
  shortcuts: readonly ShownShortcut[];
  children?: readonly ShownChild[];
  /** What an earlier page has asked the app to keep. */
  kept?: readonly number[];
};

export interface Context {
  readonly desk: Desk;
  /** 0 for a piece of a widget, which the app knows nothing of. */
  readonly id: number;
  readonly kind?: Kind;
  readonly parent: View | undefined;
  readonly props: object;
}

export const pieceOf = (parent: View, props: object): Context => ({
  desk: parent.desk,
  id: 0,
  parent,
  props: { ...INITIAL_PROPS, ...props },
});

const EXPANDING: Placement = { expand: true };
/** The properties that change no size. */
const QUIET = new Set("name tooltip shortcuts takesDrops bg fg kept focus offer value checked painting".split(" "));

const views = new WeakMap<EventTarget, View>();

/** The innermost view that holds a node. */
export function viewAt(target: EventTarget | null): View | undefined {
  for (let node = target instanceof Node ? target : null; node; node = node.parentNode)
    if (views.has(node)) return views.get(node);
  return undefined;
}

/** The first layer of a `View`: its place in the tree, its properties and its element. `A` has its actions. */
export abstract class ViewNode<P extends object = object, A extends object = object> {
  readonly desk: Desk;
  readonly id: number;
  readonly kind: Kind | undefined;
  readonly parent: View | undefined;
  readonly window: WindowView;
  readonly props: P & Common;
  readonly element: HTMLElement;
  children: readonly View[] = [];
  /** The views that it is made of or that float over it, other than the widget's children. */
  pieces: readonly View[] = [];
  placement: Placement = EXPANDING;
  destroyed: boolean = false;
  /** For each property that the user has changed, the message that says so. */
  #changedIn: Map<string, number> | undefined;
  #classes: readonly string[] = [];

  /** `node` is its name in style sheets. */
  constructor(
    { desk, id, kind, parent, props }: Context,
    readonly node: string,
    tag: keyof HTMLElementTagNameMap = "div",
    holder: Element | undefined = id > 0 ? parent?.slot : parent?.element,
  ) {
    [this.desk, this.id, this.kind, this.parent] = [desk, id, kind, parent];
    this.window = parent?.window ?? (this.self as WindowView);
    this.props = props as P & Common;
    this.element = make(tag, this.enabled ? `v n-${node}` : `v n-${node} is-disabled`, holder);
    views.set(this.element, this.self);
    if (parent && id === 0) parent.pieces = [...parent.pieces, this.self];
  }

  /** Only `View` extends the layers, so every node is one. */
  protected get self(): View {
    return this as unknown as View;
  }

  /** Forgets its sizes, and those of the views around it. */
  abstract invalidate(): void;

  /** Forgets its style, and the styles and sizes of all that is inside it. */
  abstract invalidateAll(): void;

  /** Makes its elements show its properties, of which these are new. */
  protected show(_changes: Partial<P>): void {}

  /** The view that holds the widget's children. */
  get host(): View {
    return this.self;
  }

  /** The element that holds theirs. */
  get slot(): HTMLElement {
    return this.element;
  }

  /** The element that takes the keyboard, and that a screen reader names. */
  get control(): HTMLElement {
    return this.element;
  }

  /** Itself, then each view around it. */
  get lineage(): View[] {
    return [this.self, ...(this.parent?.lineage ?? [])];
  }

  /** Takes properties from the app, but for those that the user has changed since the app sent them. */
  receive(changes: Readonly<Record<string, unknown>>): void {
    const [changedIn, { heard }] = [this.#changedIn, this.desk.link];
    const holds = ([name]: [string, unknown]): boolean => (changedIn!.get(name) ?? 0) <= heard;
    this.update(
      (changedIn ? Object.fromEntries(Object.entries(changes).filter(holds)) : changes) as Partial<P & Common>,
    );
  }

  update(changes: Partial<P & Common>): void {
    Object.assign(this.props, changes);
    this.#showCommon(changes);
    this.show(changes);
    if (Object.keys(changes).some((name) => !QUIET.has(name))) this.invalidate();
  }

  /** Tells the app, and gives the number of the message. `changed` is the property that the action changes. */
  act<Name extends keyof (A & CommonActions) & string>(
    action: Name,
    payload: (A & CommonActions)[Name],
    changed?: keyof P & string,
  ): number {
    const number = this.destroyed ? 0 : this.desk.link.say(this.id, action, payload);
    if (changed) (this.#changedIn ??= new Map<string, number>()).set(changed, number);
    return number;
  }

  destroy(): void {
    this.destroyed = true;
    this.desk.views.delete(this.id);
    this.desk.moved.delete(this.self);
    this.element.remove();
    for (const piece of this.pieces) if (piece.id === 0) piece.destroy();
    const { parent } = this;
    if (parent?.destroyed === false && parent.pieces.includes(this.self))
      parent.pieces = parent.pieces.filter((piece) => piece !== this.self);
  }

  /** Sets a class that the theme's sizes depend on. */
  setLook(name: string, isOn: boolean): void {
    if (this.element.classList.contains(name) === isOn) return;
    this.element.classList.toggle(name, isOn);
    this.invalidateAll();
  }

  setState(name: "checked" | "focused" | "held" | "disabled", isOn: boolean): void {
    if (this.element.classList.contains(`is-${name}`) === isOn) return;
    this.element.classList.toggle(`is-${name}`, isOn);
    this.desk.styles.stateChanged();
  }

  /** Whether it shows a child that is itself visible. */
  protected shows(_child: View): boolean {
    return true;
  }

  /** The children that are not hidden, whether or not they show now. */
  protected get visibleChildren(): View[] {
    return this.children.filter(({ props }) => props.visible);
  }

  /** The children that show now. */
  get contents(): readonly View[] {
    return this.children.filter((child) => child.isShown);
  }

  /** Whether it shows when its parent does. */
  get isShown(): boolean {
    return this.props.visible && !this.destroyed && this.parent?.shows(this.self) !== false;
  }

  get visible(): boolean {
    return this.isShown && this.parent?.visible !== false;
  }

  get enabled(): boolean {
    return this.props.enabled && this.parent?.enabled !== false;
  }

  get focused(): boolean {
    return this.window.focus.view === this.self;
  }

  showVisibility(): void {
    if (this.element.hidden === this.isShown) this.element.hidden = !this.isShown;
  }

  /** A child has been hidden or shown. */
  protected childChanged(_child: View): void {}

  protected showEnabled(): void {
    this.setState("disabled", !this.enabled);
    describe(this.control, "aria-disabled", !this.enabled || undefined);
    for (const view of [...this.children, ...this.pieces]) view.showEnabled();
  }

  #showCommon(changes: Partial<Common>): void {
    const { element, props } = this;
    if (changes.children) this.#adopt(changes.children);
    if ("name" in changes) describe(this.control, "aria-label", props.name);
    if ("tooltip" in changes) describe(element, "title", props.tooltip);
    if ("bg" in changes) element.style.background = props.bg ? cssColor(props.bg) : "";
    if ("fg" in changes) element.style.color = props.fg ? cssColor(props.fg) : "";
    if ("enabled" in changes || element.classList.contains("is-disabled")) this.showEnabled();
    if ("font" in changes) this.desk.styles.showFont(element, props.font);
    if ("id" in changes || "cssClass" in changes) {
      element.classList.remove(...this.#classes);
      this.#classes = [
        ...props.cssClass.map((name) => `c-${name}`),
        ...(/^\S+$/.test(props.id) ? [`i-${props.id}`] : []),
      ];
      element.classList.add(...this.#classes);
    }
    if ("font" in changes || "id" in changes || "cssClass" in changes) this.invalidateAll();
    if (!("visible" in changes)) return;
    this.showVisibility();
    this.parent?.childChanged(this.self);
  }

  #adopt(children: readonly ShownChild[]): void {
    const { host } = this;
    host.children = children.map(([id, expand, more]) => {
      const child = this.desk.views.get(id)!;
      child.placement = { expand: expand === 1, ...more };
      return child;
    });
    order(
      host.slot,
      host.children.map(({ element }) => element),
    );
    host.invalidate();
  }
}
