import { centered, clamp, contains } from "../layout/geometry.js";
import type { Point, Rect } from "../values/geometry.js";
import type { SliderProps } from "../widgets/slider.js";
import { shareOfRange } from "./slider.js";

const TRACK = 4;
const KNOB = 20;

/** Where the parts of a slider are in its content, and what the pointer means there. */
export class SliderTrack {
  readonly track: Rect;
  /** The part of the track from the minimum to the value. */
  readonly filled: Rect;
  readonly knob: Rect;
  readonly #isRow: boolean;
  /** How far the knob can move. */
  readonly #travel: number;

  constructor(
    private readonly props: SliderProps,
    content: Rect,
  ) {
    const isRow = (this.#isRow = props.axis === "horizontal");
    const track = isRow ? centered(content, content.width, TRACK) : centered(content, TRACK, content.height);
    const { x, y, width, height } = (this.track = track);
    const travel = (this.#travel = Math.max(1, (isRow ? width : height) - TRACK));
    const share = shareOfRange(props);
    const length = Math.round(share * travel) + TRACK / 2;
    const offset = Math.floor((isRow ? share : 1 - share) * travel);
    const corner = isRow ? { x: x + offset, y } : { x, y: y + offset };
    this.filled = isRow ? { ...track, width: length } : { ...track, y: y + height - length, height: length };
    this.knob = centered({ ...corner, width: TRACK, height: TRACK }, KNOB);
  }

  /** How far from its middle a press grips the knob, if it is on the knob. */
  gripAt(point: Point): number | undefined {
    return contains(this.knob, point) ? this.#along(point) - shareOfRange(this.props) * this.#travel : undefined;
  }

  /** The value that a drag to this point asks for, before that is fitted to the range. */
  valueAt(point: Point, grip: number = 0): number {
    const { min, max } = this.props.range;
    const share = clamp((this.#along(point) - grip) / this.#travel, 0, 1);
    return min * (1 - share) + max * share;
  }

  /** How far a point is from where the knob's middle is at the minimum. */
  #along({ x, y }: Point): number {
    const { track } = this;
    return (this.#isRow ? x - track.x : track.y + track.height - y) - TRACK / 2;
  }
}
