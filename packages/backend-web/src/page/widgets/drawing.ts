import type { KeyChord, Point, PointerInput } from "@ruiby/kernel";
import type { ActionsOf } from "../../protocol/actions.js";
import type { Painting } from "../../protocol/props.js";
import { make } from "../dom.js";
import type { Aim, Press, Wheel } from "../input/pointer.js";
import { Player } from "../paint/player.js";
import type { Context } from "../view/node.js";
import { View } from "../view/view.js";
import { inkOf } from "./image.js";

interface Props {
  focusable: boolean;
  keyReleases: boolean;
  painting?: Painting;
}

export class Drawing extends View<Props, ActionsOf<"drawing">> {
  readonly #canvas = make("canvas", "surface", this.element);
  readonly #player = new Player(this.desk, this.#canvas);
  /** The size and the colour that the app has been told. */
  #told = "";
  /** The keys that are down, by their names in lower case: Shift may go up first. */
  readonly #keys = new Map<string, KeyChord>();

  constructor(context: Context) {
    super(context, "widget");
    this.element.classList.add("drags");
    this.#canvas.role = "img";
    this.desk.watchers.add(this.#watch);
  }

  override destroy(): void {
    super.destroy();
    this.desk.watchers.delete(this.#watch);
  }

  override get control(): HTMLElement {
    return this.#canvas;
  }

  override get focusable(): boolean {
    return this.props.focusable;
  }

  override onPress(press: Press): boolean {
    if (this.focusable) this.window.focus.set(this, "pointer");
    this.act("press", this.#inside(press));
    return true;
  }

  override onDrag(press: Press): void {
    this.onMove(press);
  }

  override onMove(press: Press): void {
    this.act("motion", this.#inside(press));
  }

  override onRelease(press: Press): void {
    this.act("release", this.#inside(press));
  }

  override onCancel(press: Press): void {
    this.onRelease(press);
  }

  override onLeave(): void {
    this.act("leave", null);
  }

  override onWheel(wheel: Wheel): boolean {
    const { dx, dy, control, shift, alt, meta } = wheel;
    this.act("wheel", { ...this.#pointOf(wheel), dx, dy, control, shift, alt, meta });
    // A drawing that only shows something, or lacks the focus, lets the page under it scroll.
    return this.focusable && !this.isWheelForPage;
  }

  override onKey(chord: KeyChord, isLate: boolean): boolean {
    if (chord.key === "Tab") return false;
    this.act("key", chord);
    if (this.props.keyReleases) this.#keys.set(chord.key.toLowerCase(), chord);
    if (isLate) this.onKeyUp(chord);
    // Arrows would move the focus away. Other keys go on, as Escape does to a dialog.
    return chord.key.startsWith("Arrow");
  }

  override onKeyUp({ key }: KeyChord): void {
    const chord = this.#keys.get(key.toLowerCase());
    if (this.#keys.delete(key.toLowerCase())) this.act("keyRelease", chord!);
  }

  override onBlur(): void {
    for (const chord of this.#keys.values()) this.onKeyUp(chord);
  }

  readonly #watch = (): void => {
    // The release of a key goes to whatever has the keyboard by then.
    if (this.desk.active !== this.window || !document.hasFocus()) this.onBlur();
    if (!this.visible) return;
    const { width, height } = this.content;
    const room = { width, height, ink: inkOf(this.element) };
    const told = JSON.stringify(room);
    if (told !== this.#told) this.act("resize", room);
    this.#told = told;
    if (this.props.painting) this.#player.play(this.props.painting);
  };

  override place(): void {
    super.place();
    this.putInside(this.#canvas, this.content);
  }

  /** It keeps its left and right in a mirrored window. */
  #pointOf({ at }: Aim): Point {
    const { x, y } = this.#canvas.getBoundingClientRect();
    return { x: at.x - x, y: at.y - y };
  }

  #inside(press: Press): PointerInput {
    const { button, control, shift, alt, meta } = press;
    return { ...this.#pointOf(press), button, control, shift, alt, meta };
  }
}
