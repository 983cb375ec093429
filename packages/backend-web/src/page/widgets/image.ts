import type { Axis, Color, Size } from "@ruiby/kernel";
import { centered, exactly, type Extent } from "@ruiby/kernel/layout";
import type { ActionsOf } from "../../protocol/actions.js";
import type { ShownPicture } from "../../protocol/props.js";
import { make } from "../dom.js";
import type { Context } from "../view/node.js";
import { View, type Contents } from "../view/view.js";

interface Props {
  source: ShownPicture | null;
  size: Size | null;
}

/** The colour of an element's text. */
export function inkOf(element: Element): Color {
  const [r = 0, g = 0, b = 0, a = 1] =
    getComputedStyle(element)
      .color.match(/[\d.]+/g)
      ?.map(Number) ?? [];
  return { r: Math.round(r), g: Math.round(g), b: Math.round(b), a };
}

/** A picture's URL. One that has the colour of text takes that of `element`. */
export function urlOf({ url, isInked }: ShownPicture, element: Element): string {
  if (!isInked) return url;
  const { r, g, b } = inkOf(element);
  return `${url}?ink=${((r << 16) | (g << 8) | b).toString(16).padStart(6, "0")}`;
}

/** Resolves to whether it could be shown. */
export function loadInto(image: HTMLImageElement, url: string): Promise<boolean> {
  image.src = url;
  // A later picture ends this one's loading too.
  const isReplaced = (): boolean => image.getAttribute("src") !== url;
  return image.decode().then(() => true, isReplaced);
}

/** A browser says nothing of a JPEG that it fails to decode, but draws none of it. */
function leavesInk(image: HTMLImageElement): boolean {
  const g = new OffscreenCanvas(1, 1).getContext("2d")!;
  g.drawImage(image, 0, 0);
  return g.getImageData(0, 0, 1, 1).data[3] !== 0;
}

export class ImageView extends View<Props, ActionsOf<"image">> {
  readonly #image = Object.assign(make("img", "", this.element), { alt: "" });

  constructor(context: Context) {
    super(context, "image", "span");
    if (this.id > 0) this.element.role = "img";
  }

  override destroy(): void {
    super.destroy();
    this.desk.watchers.delete(this.#load);
  }

  protected override show(): void {
    this.#image.hidden = !this.props.source;
    this.desk.watchers.add(this.#load);
  }

  protected override measureContent(axis: Axis): Extent {
    return exactly(axis === "horizontal" ? this.#size.width : this.#size.height);
  }

  override place(): void {
    super.place();
    this.putInside(this.#image, centered(this.content, this.#size.width, this.#size.height));
  }

  override read(): Contents {
    return { value: this.props.source?.name };
  }

  get #size(): Size {
    return this.props.size ?? this.props.source ?? { width: 0, height: 0 };
  }

  /** The colour of text can change without a word to this view, so an inked picture goes on watching. */
  readonly #load = (): void => {
    const { source } = this.props;
    if (!source?.isInked) this.desk.watchers.delete(this.#load);
    const url = source && urlOf(source, this.element);
    if (!url || url === this.#image.getAttribute("src")) return;
    const report = (isLoaded: boolean): void => {
      if (this.props.source !== source || this.id === 0) return;
      if (!isLoaded || (source.isOpaque && !leavesInk(this.#image))) this.act("broken", source.url);
    };
    this.desk.waitFor(loadInto(this.#image, url).then(report));
  };
}
