// The widgets that only show something, and hold no text.
import type { Axis, ProgressProps, SeparatorProps, SpinnerProps } from "@ruiby/kernel";
import { centered, exactly, type Extent } from "@ruiby/kernel/layout";
import { describe, make } from "../dom.js";
import type { Context } from "../view/node.js";
import { View, type Contents } from "../view/view.js";

const BAR = { width: 152, height: 4 };
const LEVEL = { width: 2, height: 11 };
const SPINNER = 16;

export class Separator extends View<SeparatorProps> {
  constructor(context: Context) {
    super(context, "separator", "hr");
  }

  protected override show(): void {
    describe(this.element, "aria-orientation", this.props.axis);
  }
}

export class Progress extends View<ProgressProps> {
  readonly #bar = make("progress", "", this.element);

  constructor(context: Context) {
    super(context, (context.props as ProgressProps).look === "level" ? "levelbar" : "progressbar");
  }

  override get control(): HTMLElement {
    return this.#bar;
  }

  protected override show(): void {
    this.#bar.value = this.props.fraction;
  }

  protected override measureContent(axis: Axis): Extent {
    const { width, height } = this.node === "levelbar" ? LEVEL : BAR;
    return exactly(axis === "horizontal" ? width : height);
  }

  // A level bar fills its room. A progress bar keeps its thickness, at the bottom.
  override place(): void {
    const { content } = this;
    const height = this.node === "levelbar" ? content.height : BAR.height;
    super.place();
    this.putInside(this.#bar, { ...content, y: content.y + content.height - height, height });
  }

  override read(): Contents {
    return { value: this.#bar.value };
  }
}

export class Spinner extends View<SpinnerProps> {
  readonly #ring = make("i", "", this.element);

  constructor(context: Context) {
    super(context, "spinner");
    this.element.role = "progressbar";
  }

  protected override show(): void {
    const { active, still } = this.props;
    this.setState("checked", active);
    describe(this.element, "aria-busy", active);
    this.#ring.className = active && !still ? "ring turns" : "ring";
  }

  protected override measureContent(): Extent {
    return exactly(SPINNER);
  }

  override place(): void {
    const { content } = this;
    super.place();
    this.putInside(this.#ring, centered(content, Math.min(content.width, content.height)));
  }

  override read(): Contents {
    return { value: this.element.ariaBusy === "true" };
  }
}
