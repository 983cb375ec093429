import type { Rect, Size, WindowProps, WindowState } from "@ruiby/kernel";
import { MAX_SIDE } from "@ruiby/kernel/input";
import { clamp, fitDialog, type Extent } from "@ruiby/kernel/layout";
import type { ActionsOf } from "../../protocol/actions.js";
import type { ShownPicture } from "../../protocol/props.js";
import { describe } from "../dom.js";
import { Focus } from "../input/focus.js";
import type { Context } from "../view/node.js";
import { View, type Contents } from "../view/view.js";
import type { Popover } from "./popover.js";
import { WindowFrame } from "./window-frame.js";

interface Props extends Omit<WindowProps, "owner" | "icon"> {
  owner: number;
  icon: ShownPicture | null;
  focus?: { readonly id: number; readonly cause: "code" | "window" };
}

const EMPTY_SIDE = 200;

/** A window's body. */
export class WindowView extends View<Props, ActionsOf<"window">> {
  readonly focus: Focus = new Focus(this);
  readonly frame: WindowFrame = new WindowFrame(this);
  readonly menuBars: Set<View> = new Set();
  /** Those that are open, the topmost last. */
  popovers: readonly Popover[] = [];
  /** A move of the focus, to a view that may be further on in the same update. */
  #move: Props["focus"];

  constructor(context: Context) {
    super(context, "window");
    this.setLook("c-background", true);
    this.desk.windows.add(this);
  }

  override destroy(): void {
    super.destroy();
    this.frame.element.remove();
    this.desk.windows.delete(this);
  }

  get isBlocked(): boolean {
    return (this.desk.dialog ?? this) !== this;
  }

  get fillsScreen(): boolean {
    const { resizable, maximized, fullscreen } = this.props;
    return Boolean(fullscreen || (maximized && resizable));
  }

  protected override show(changes: Partial<Props>): void {
    const { element, props } = this;
    this.#move = changes.focus ?? this.#move;
    element.role = props.owner ? "dialog" : "region";
    describe(element, "aria-modal", props.owner > 0 || undefined);
    describe(element, "aria-label", props.name || props.title);
    this.frame.show();
  }

  override read(): Contents {
    return { text: this.frame.title };
  }

  /** Where an element really shows in the body, from its left edge. */
  shownAt(element: Element): Rect {
    const [body, { x, y, width, height }] = [this.element.getBoundingClientRect(), element.getBoundingClientRect()];
    return {
      x: Math.round(x - body.x),
      y: Math.round(y - body.y),
      width: Math.round(width),
      height: Math.round(height),
    };
  }

  resize({ width, height }: Size): void {
    this.update({ size: { width: Math.max(1, width), height: Math.max(1, height) } });
  }

  setFilling(state: WindowState, isOn: boolean): void {
    if (this.isBlocked || (state === "maximized" && !this.props.resizable)) return;
    this.update({ [state]: isOn });
    this.act("state", { state, isOn }, state);
  }

  askToClose(): void {
    if (!this.isBlocked) this.desk.decisive = this.act("close", null);
  }

  closePopovers(): void {
    this.popovers[0]?.close();
  }

  layOut(): void {
    if (!this.props.visible || this.isBlocked) this.closePopovers();
    if (!this.props.visible || !this.needsArranging) return;
    const { desk, props, rect: old } = this;
    const wanted = this.#fit(props.owner && old.width === 0 ? fitDialog(props.size, desk.screen) : props.size);
    const size = this.#fit(this.frame.allow(wanted));
    if (desk.typesetter.isWaiting) return;
    // Once it shows, a window grows when it must and never shrinks by itself.
    if (props.resizable && !this.fillsScreen) props.size = wanted;
    this.allocate({ x: 0, y: 0, ...size });
    this.popovers.find((popover) => !popover.visible || !popover.enabled)?.close();
    for (const popover of this.popovers) popover.layOut();
    if (size.width === old.width && size.height === old.height) return;
    const isWanted = props.size === wanted && size.width === wanted.width && size.height === wanted.height;
    this.act("resize", { ...size, isWanted });
  }

  override place(): void {
    super.place();
    this.frame.place();
  }

  /** Call it after each layout. */
  settle(): void {
    const move = this.#move;
    this.frame.showState();
    if (!this.props.visible) return;
    this.#move = undefined;
    const view = move && this.desk.views.get(move.id);
    if (move?.cause === "window") this.focus.follow(view);
    else if (view) this.focus.request(view, false);
    this.focus.settle();
  }

  #fit(wanted: Size): Size {
    const fit = (asked: number, { minimum, natural }: Extent): number =>
      clamp(Math.max(asked || natural || EMPTY_SIDE, minimum), 1, MAX_SIDE);
    const width = fit(wanted.width, this.measure("horizontal", -1));
    const size = { width, height: fit(wanted.height, this.measure("vertical", width)) };
    const grown = this.trades ? this.desk.layouts.fitWindow(this, size) : size;
    return { width: Math.min(grown.width, MAX_SIDE), height: Math.min(grown.height, MAX_SIDE) };
  }
}
