import {
  MAX_SIDE,
  type AllSetters,
  type Rect,
  type Size,
  type WindowEvents,
  type WindowProps,
  type WindowState,
} from "@ruiby/kernel";
import { NOMINAL_SCREEN, fitDialog, type Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { clamp } from "../geometry.js";
import { Focus } from "../input/focus.js";
import { Pointer } from "../input/pointer.js";
import type { ViewContext } from "../view/context.js";
import { View } from "../view/view.js";
import type { Popover } from "./popover.js";

const EMPTY_SIDE = 200;

/** A window's body. It has no title bar, as pictures never show one. */
export class WindowView extends View<WindowProps, WindowEvents> {
  readonly node = "window";
  readonly focus: Focus = new Focus(this);
  readonly mouse: Pointer = new Pointer(this);
  readonly menuBars: Set<View & { openFirst(): void }> = new Set();
  /** Those that are open, the topmost last. */
  popovers: readonly Popover[] = [];
  readonly set: AllSetters<WindowProps> = this.storing(
    "owner",
    "title",
    "size",
    "chrome",
    "icon",
    "resizable",
    "maximized",
    "fullscreen",
  );

  constructor(context: ViewContext<WindowProps, WindowEvents>) {
    super(context);
    this.toolkit.windows.push(this);
  }

  override destroy(): void {
    super.destroy();
    this.toolkit.windows.splice(this.toolkit.windows.indexOf(this), 1);
  }

  get dialogs(): WindowView[] {
    return this.toolkit.windows.filter(({ props }) => props.owner === this.widget);
  }

  /** Whether a modal dialog keeps input from it. As in GTK, the newest does so for all other windows. */
  get blocked(): boolean {
    const { windows } = this.toolkit;
    return (windows.findLast(({ props }) => props.owner) ?? this) !== this;
  }

  override get look(): Look {
    return { background: this.palette.window };
  }

  override hasClass(name: string): boolean {
    return name === "background" || super.hasClass(name);
  }

  resize({ width, height }: Size): void {
    this.store("size", { width: Math.max(1, width), height: Math.max(1, height) });
  }

  setState(state: WindowState, isOn: boolean): void {
    if (this.blocked || (state === "maximized" && !this.props.resizable)) return;
    this.store(state, isOn);
    this.emit(state, isOn);
  }

  closePopovers(): void {
    this.popovers[0]?.close();
  }

  layOut(): void {
    if (!this.props.visible) return this.closePopovers();
    if (!this.needsArranging) return;
    const before: Rect = this.rect;
    const { width, height } = this.#fittingSize();
    // Once it shows, a window grows when it must and never shrinks by itself.
    if (this.props.resizable && !this.#fillsScreen) this.props.size = { width, height };
    this.allocate({ x: 0, y: 0, width, height });
    this.popovers.find((popover) => !popover.visible || !popover.enabled)?.close();
    for (const popover of this.popovers) popover.place();
    this.toolkit.afterLayout(() => this.focus.settle());
    if (width === before.width && height === before.height) return;
    this.toolkit.afterLayout(() => this.emit("resize", { width, height }));
  }

  override read(): { text: string } {
    return { text: this.props.title };
  }

  get #fillsScreen(): boolean {
    const { resizable, maximized, fullscreen } = this.props;
    return Boolean(fullscreen || (maximized && resizable));
  }

  #fittingSize(): Size {
    const fit = (asked: number, { minimum, natural }: Extent): number =>
      clamp(Math.max(asked || natural || EMPTY_SIDE, minimum), 1, MAX_SIDE);
    const own =
      this.props.owner && this.rect.width === 0 ? fitDialog(this.props.size, NOMINAL_SCREEN) : this.props.size;
    const wanted = this.#fillsScreen ? NOMINAL_SCREEN : own;
    const width = fit(wanted.width, this.measure("horizontal", -1));
    const size = { width, height: fit(wanted.height, this.measure("vertical", width)) };
    const grown = this.trades ? this.toolkit.layouts.fitWindow(this, size) : size;
    return { width: Math.min(grown.width, MAX_SIDE), height: Math.min(grown.height, MAX_SIDE) };
  }
}
