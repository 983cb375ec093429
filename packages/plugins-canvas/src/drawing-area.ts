import { writeFileSync } from "node:fs";
import {
  BinderToken,
  Component,
  RuibyError,
  addWidget,
  isThenable,
  messageOf,
  primitives,
  quote,
  type CommonOptions,
  type Dispose,
  type DrawingEvents,
  type DrawingProps,
  type OptionTable,
  type Painter,
  type Size,
  type Widget,
} from "@ruiby/kernel";
import { Graphics } from "./drawing/graphics.js";
import { Images } from "./drawing/images.js";
import { LineCache } from "./drawing/line-cache.js";
import { Surface } from "./drawing/surface.js";

/** What the handles of a canvas and a plot both have. */
export interface Drawn {
  /** Asks for one more frame. Any number of calls before it count as one. */
  redraw(): void;
  /** Saves it as the window shows it, in a PNG file. */
  savePng(file: string | URL): Promise<void>;
}

/** The component behind `canvas` and `plot`: a drawing that follows the variables which it reads. */
export abstract class DrawingArea extends Component {
  widget!: Widget<DrawingProps, DrawingEvents>;
  #images!: Images;
  readonly #lines = new LineCache();
  #stopTracking: Dispose | undefined;
  #isFailing = false;
  #lastFailure: string | undefined;

  constructor(
    private readonly size: Size,
    private readonly options: CommonOptions,
  ) {
    super();
  }

  protected abstract draw(g: Graphics): unknown;
  /** The word's own options. */
  protected abstract accepts(): OptionTable;
  /** Runs once the widget exists, before its options are applied. */
  protected abstract connect(): void;

  component(): void {
    addWidget(primitives.drawing, {
      props: { paint: (painter: Painter, size: Size) => this.#paint(painter, size) },
      accepts: this.accepts(),
      options: this.options,
      init: (widget) => {
        this.widget = widget;
        this.#images = new Images((message) => widget.app.warn(message));
        widget.bind("width", this.size.width);
        widget.bind("height", this.size.height);
        this.connect();
      },
    });
  }

  override destroy(): void {
    this.#stopTracking?.();
  }

  redraw(): void {
    if (!this.widget.destroyed) this.widget.set("revision", this.widget.props.revision + 1);
  }

  /** The members of `Drawn`, for a handle. */
  protected drawn(): Drawn {
    return { redraw: () => this.redraw(), savePng: (file) => this.#savePng(file) };
  }

  #paint(painter: Painter, size: Size): void {
    const { app, scope, props, destroyed } = this.widget;
    if (destroyed) return;
    const surface = new Surface(painter, size, this.#lines);
    // The failure is caught inside the tracking, so that a change to what it read can mend the picture.
    const attempt = (): void => {
      try {
        const result = this.draw(new Graphics(surface, size, this.#images, props.font ?? {}));
        if (isThenable(result)) result.then(undefined, (error: unknown) => this.#fail(error));
        else this.#isFailing = false;
      } catch (error) {
        this.#fail(error);
      } finally {
        surface.close();
      }
    };
    this.#stopTracking?.();
    this.#images.startFrame();
    this.#lines.startFrame();
    scope.guard(() => {
      if (!app.container.isRegistered(BinderToken)) attempt();
      else this.#stopTracking = app.get(BinderToken).track(attempt, () => this.redraw());
    });
  }

  /** Reports the first of a run of failing frames, unless that is what was reported last. */
  #fail(error: unknown): void {
    const isNews = !this.#isFailing && messageOf(error) !== this.#lastFailure;
    this.#isFailing = true;
    if (!isNews) return;
    this.#lastFailure = messageOf(error);
    // The sink may open a window, which cannot be done in the middle of a frame.
    queueMicrotask(() => this.widget.app.report(error));
  }

  async #savePng(file: string | URL): Promise<void> {
    if (!(file instanceof URL) && (typeof file !== "string" || file === "")) {
      throw new RuibyError(`savePng(): needs a file name, not ${quote(file)}.`);
    }
    // A builder that asks for this has not finished yet.
    await Promise.resolve();
    const { widget } = this;
    const { backend } = widget.app;
    widget.assertAlive("save it");
    if (!backend.capture || !backend.bounds)
      throw new RuibyError(`savePng(): the "${backend.name}" backend cannot take pictures.`);
    widget.app.flush();
    const area = await backend.bounds(widget.peer!);
    widget.assertAlive("save it");
    if (area.width === 0 || area.height === 0)
      throw new RuibyError(`savePng(): this ${widget.word}() is not visible. Show it first.`);
    const picture = await backend.capture(widget.root.peer!, area);
    try {
      writeFileSync(file, picture.png());
    } catch (error) {
      throw new RuibyError(`savePng(): cannot write "${String(file)}": ${messageOf(error)}`, { cause: error });
    }
  }
}
