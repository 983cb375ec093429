import type { AllSetters, Rect, SpinnerProps } from "@ruiby/kernel";
import type { Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { exactly, middle } from "../geometry.js";
import type { Context } from "../paint/skia.js";
import type { Contents } from "../view/node.js";
import { View } from "../view/view.js";

const SIZE = 16;
const TURN_MS = 1000;
/** The ring is arcs that all end at its head, so that it fades toward its tail. */
const ARCS = 16;
const LONGEST_ARC = 1.7 * Math.PI;
const TOP = -Math.PI / 2;

export class Spinner extends View<SpinnerProps> {
  readonly node = "spinner";
  readonly set: AllSetters<SpinnerProps> = {
    ...this.storing("still"),
    active: (active) => {
      this.props.active = active;
      this.toolkit.stateChanged();
    },
  };

  override get look(): Look {
    return { opacity: !this.props.active ? 0 : this.enabled ? 1 : 0.5 };
  }

  override is(...[state]: Parameters<View["is"]>): boolean {
    return state === "checked" ? this.props.active : super.is(state);
  }

  protected override get staysUpright(): boolean {
    return true;
  }

  protected override measureContent(): Extent {
    return exactly(SIZE);
  }

  protected override paintContent(g: Context, content: Rect): void {
    const { x, y } = middle(content);
    const scale = Math.min(content.width, content.height) / SIZE;
    // Nothing is painted until a capture asks for it, so it needs no timer.
    const head = TOP + (this.props.still ? 0 : (2 * Math.PI * (performance.now() % TURN_MS)) / TURN_MS);
    const alpha = g.globalAlpha;
    g.save();
    Object.assign(g, { strokeStyle: this.style.color, lineWidth: 2.5 * scale, lineCap: "round" });
    for (let left = ARCS; left > 0; left--) {
      g.globalAlpha = alpha / left;
      g.beginPath();
      g.arc(x, y, 5.75 * scale, head - (LONGEST_ARC * left) / ARCS, head);
      g.stroke();
    }
    g.restore();
  }

  override read(): Contents {
    return { value: this.props.active };
  }
}
