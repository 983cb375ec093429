import type {
  Axis,
  KeyChord,
  Painter,
  Peer,
  PeerContext,
  PointerInput,
  Reading,
  Rect,
  Setters,
  Size,
} from "@ruiby/kernel";
import { activates } from "@ruiby/kernel/input";
import type { Extent } from "@ruiby/kernel/layout";
import { contains, exactly, relative } from "./geometry.js";
import type { Press } from "./input/pointer.js";
import { SkiaPainter } from "./paint/painter.js";
import { clipped } from "./paint/shapes.js";
import type { Context } from "./paint/skia.js";
import type { ViewContext } from "./view/context.js";
import type { Contents } from "./view/node.js";
import { View } from "./view/view.js";

/** What a plugin's control has to show, beside its properties. */
export interface ControlState {
  readonly enabled: boolean;
  readonly hovered: boolean;
  readonly pressed: boolean;
  readonly focused: boolean;
  readonly dark: boolean;
}

/** The peer of a plugin's primitive. The common options, bounds and the focus ring work without more ado. */
export interface HeadlessPeerParts<P extends object> {
  /** After each setter, the widget is measured and painted again. */
  readonly set: Setters<P>;
  /** Its minimum and natural size. */
  size(): Size;
  /** Paints it, clipped to its room. It must leave the painter's saves and groups balanced. */
  paint(painter: Painter, size: Size, state: ControlState): void;
  /** Whether Tab and a click give it the keyboard. By default they do if it has `activate` or `key`. */
  readonly focusable?: boolean;
  /** A click, Enter or the space bar. */
  activate?(): void;
  /** A button goes down on it, the pointer moves while that is held, or it comes up. */
  pointer?(phase: "press" | "drag" | "release", input: PointerInput, size: Size): void;
  /** A key while it has the focus. It returns whether it used the key. */
  key?(chord: KeyChord): boolean;
  /** What tests read from it. */
  read?(): Pick<Reading, "text" | "value" | "checked">;
  destroy?(): void;
}

class OutsideView<P extends object, E extends object> extends View<P, E> {
  readonly node = "widget";
  readonly set: Setters<P>;

  constructor(
    context: ViewContext<P, E>,
    private readonly parts: HeadlessPeerParts<P>,
  ) {
    super(context);
    const setters = Object.keys(parts.set).map((name) => [
      name,
      (value: never) => {
        parts.set[name as keyof P](value);
        this.invalidate();
      },
    ]);
    this.set = Object.fromEntries(setters) as Setters<P>;
  }

  override destroy(): void {
    super.destroy();
    this.parts.destroy?.();
  }

  override get focusable(): boolean {
    return this.parts.focusable ?? ("activate" in this.parts || "key" in this.parts);
  }

  protected override get staysUpright(): boolean {
    return true;
  }

  protected override measureContent(axis: Axis): Extent {
    const { width, height } = this.parts.size();
    return exactly(Math.max(0, Math.ceil(axis === "horizontal" ? width : height) || 0));
  }

  protected override paintContent(g: Context, content: Rect): void {
    const { toolkit, enabled, focused } = this;
    const state = { enabled, focused, hovered: this.is("hover"), pressed: this.is("active"), dark: toolkit.dark };
    clipped(g, content, () => {
      g.translate(content.x, content.y);
      g.beginPath();
      this.parts.paint(new SkiaPainter(g, toolkit, this.style.color), this.#size, state);
    });
  }

  override onPress(press: Press): boolean {
    if (this.focusable) this.window.focus.set(this, "pointer");
    this.#point("press", press);
    return "pointer" in this.parts || "activate" in this.parts;
  }

  override onDrag(press: Press): void {
    this.#point("drag", press);
  }

  override onRelease(press: Press): void {
    this.#point("release", press);
    if (press.button === 1 && contains(this.box, press)) this.parts.activate?.();
    this.invalidate();
  }

  override onKey(chord: KeyChord): boolean {
    this.invalidate();
    if (this.parts.key?.(chord)) return true;
    if (!this.parts.activate || !activates(chord)) return false;
    this.parts.activate();
    return true;
  }

  override read(): Contents {
    return this.parts.read?.() ?? {};
  }

  get #size(): Size {
    const { width, height } = this.content;
    return { width, height };
  }

  #point(phase: "press" | "drag" | "release", press: Press): void {
    this.parts.pointer?.(phase, relative(press, this.content), this.#size);
    this.invalidate();
  }
}

/** Makes the factory that a plugin lists under `peers.headless`, for a primitive that has no children. */
export function headlessPeer<P extends object, E extends object>(
  define: (tools: Pick<PeerContext<P, E>, "widget" | "emit">) => HeadlessPeerParts<P>,
): (context: PeerContext<P, E>) => Peer {
  return ({ widget, emit, parent }) => {
    const { host, toolkit } = parent as View;
    return new OutsideView({ toolkit, parent: host, widget, props: widget.props, emit }, define({ widget, emit }));
  };
}
