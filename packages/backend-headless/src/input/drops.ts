import { dropTaker, droppedFrom, type DragOffer, type Point, type ProbedDrag } from "@ruiby/kernel";
import { mirrorPoint } from "../mirror.js";
import type { View } from "../view/view.js";
import type { WindowView } from "../widgets/window.js";

/** A drag from another program, held over a point of a window. */
export class Drag implements ProbedDrag {
  constructor(
    private readonly window: WindowView,
    private readonly seen: Point,
    private readonly offer: DragOffer,
  ) {
    for (const { mouse } of window.toolkit.windows) mouse.leave();
    const { taker, field } = this.#aim();
    window.toolkit.dropTaker = taker ?? (offer.text ? field : undefined);
  }

  async drop(): Promise<void> {
    const { taker, field, at } = this.#aim();
    const dropped = droppedFrom(this.offer);
    if (taker && dropped) taker.emit("droppedOn", dropped);
    else if (this.offer.text) field?.onDropText!(this.offer.text, field.toLocal(at));
  }

  async end(): Promise<void> {
    this.window.toolkit.dropTaker = undefined;
  }

  #aim(): { taker: View | undefined; field: View | undefined; at: Point } {
    const { window, seen } = this;
    window.toolkit.layOut();
    const at = window.toolkit.isMirrored ? mirrorPoint(seen, window.box) : seen;
    const under = (window.blocked ? undefined : window.pick(at))?.lineage.filter((view) => view.enabled) ?? [];
    const field = under.find((view) => view.takesTextAt?.(view.toLocal(at)));
    const around = under.filter((view) => view.props.takesDrops);
    return { taker: dropTaker(around, field, this.offer.uris.length > 0), field, at };
  }
}
