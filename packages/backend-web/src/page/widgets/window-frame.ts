import type { Point, Rect, Size } from "@ruiby/kernel";
import { NO_RECT, centered, clamp } from "@ruiby/kernel/layout";
import { describe, make } from "../dom.js";
import type { WindowView } from "./window.js";

const TITLE_BAR = 38;
/** How much of a window stays on the screen, however it is moved. */
const IN_REACH = 100;
const CASCADE = 32;

/** Calls `start` when an element is pressed, and what that returns with the distance of each drag. */
function onDrag(element: HTMLElement, start: () => (by: Point) => void, end?: () => void): void {
  element.onpointerdown = ({ target, button, pointerId, pageX, pageY }) => {
    if (target !== element || button !== 0) return;
    const drag = start();
    element.setPointerCapture(pointerId);
    element.onpointermove = (move) => drag({ x: Math.round(move.pageX - pageX), y: Math.round(move.pageY - pageY) });
    element.onlostpointercapture = () => {
      element.onpointermove = null;
      end?.();
    };
  };
}

/** What a desktop would do for a window: its place, its title bar and its edges. Under test it has none of those. */
export class WindowFrame {
  readonly element: HTMLElement;
  /** Lies over the body, for popovers. */
  readonly layer: HTMLElement;
  readonly #bar: HTMLElement;
  readonly #title: HTMLElement;
  readonly #maximize: HTMLElement;
  /** Where the user has put it. Until then it keeps to the middle. */
  #moved: Point | undefined;
  #area: Rect = NO_RECT;

  constructor(private readonly window: WindowView) {
    const { desk, props } = window;
    this.element = make("div", "frame", desk.element);
    this.#bar = make("div", "title-bar", this.element);
    this.#title = make("span", "title", this.#bar);
    this.#maximize = this.#addButton("Maximize", "maximize", () => window.setFilling("maximized", !props.maximized));
    this.#addButton("Close window", "cross", () => window.askToClose());
    const body = make("div", "body", this.element);
    body.append(window.element);
    this.layer = make("div", "layer", body);
    this.element.onpointerdown = () => desk.raise(window);
    this.#bar.ondblclick = ({ target }) => target === this.#bar && window.setFilling("maximized", !props.maximized);
    this.#letMove();
    for (const edge of ["right", "bottom", "right bottom"]) this.#letResize(edge);
    if (props.kept) this.#moved = { x: props.kept[0] ?? 0, y: props.kept[1] ?? 0 };
  }

  get title(): string {
    return this.#title.textContent;
  }

  /** The size that the body gets, of the one that it wants. */
  allow(wanted: Size): Size {
    const { desk, fillsScreen } = this.window;
    const room = { width: desk.screen.width, height: desk.screen.height - this.#barHeight };
    if (fillsScreen) return room;
    if (desk.settings.isTesting) return wanted;
    return { width: Math.min(wanted.width, room.width), height: Math.min(wanted.height, room.height) };
  }

  /** Where popovers may lie, in the coordinates of the body. */
  get room(): Rect {
    const { desk, box } = this.window;
    const { x, y, width } = this.#area;
    if (desk.settings.isTesting) return box;
    return { ...desk.screen, x: desk.isMirrored ? x + width - desk.screen.width : -x, y: -y - this.#barHeight };
  }

  show(): void {
    const { props, desk, fillsScreen } = this.window;
    this.element.hidden = !props.visible;
    this.element.classList.toggle("fills", fillsScreen);
    this.element.classList.toggle("resizes", props.resizable === true && !fillsScreen);
    this.#title.textContent = props.title;
    this.#bar.hidden = this.#barHeight === 0;
    this.#maximize.hidden = !props.resizable || props.owner > 0;
    if ((desk.windows.values().next().value ?? this.window) !== this.window) return;
    document.title = props.title || "Ruiby";
    describe(document.querySelector("link[rel=icon]")!, "href", props.icon?.url ?? "data:,");
  }

  showState(): void {
    const { isBlocked, desk } = this.window;
    if (this.element.inert !== isBlocked) this.element.inert = isBlocked;
    this.element.classList.toggle("is-active", desk.active === this.window);
  }

  setLevel(level: number): void {
    this.element.style.zIndex = String(level);
  }

  place(): void {
    const { desk, rect, fillsScreen } = this.window;
    const size = { width: rect.width, height: rect.height + this.#barHeight };
    const { x, y } = desk.settings.isTesting || fillsScreen ? NO_RECT : this.#placeFor(size);
    this.#put((this.#area = { x, y, ...size }));
  }

  /** For a test's picture: stands at a place, or out of sight, until it is told neither. */
  pose(area: Rect | "away" | undefined, isDimmed: boolean = false): void {
    this.element.classList.toggle("is-away", area === "away");
    this.element.classList.toggle("is-dimmed", isDimmed);
    this.#put(typeof area === "object" ? area : this.#area);
  }

  get #barHeight(): number {
    const { props, desk } = this.window;
    return props.chrome && !props.fullscreen && !desk.settings.isTesting ? TITLE_BAR : 0;
  }

  #put({ x, y, width, height }: Rect): void {
    Object.assign(this.element.style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
  }

  #placeFor({ width, height }: Size): Point {
    const { desk, props } = this.window;
    const { screen } = desk;
    if (this.#moved) {
      const { x, y } = this.#moved;
      return { x: clamp(x, IN_REACH - width, screen.width - IN_REACH), y: clamp(y, 0, screen.height - TITLE_BAR) };
    }
    const owner = desk.views.get(props.owner)?.window.frame;
    const step = CASCADE * [...desk.windows].indexOf(this.window);
    const own = { x: (screen.width - width) / 2 + step, y: (screen.height - height) / 3 + step };
    const { x, y } = owner ? centered(owner.#area, width, height) : own;
    return { x: clamp(Math.floor(x), 0, screen.width - width), y: clamp(Math.floor(y), 0, screen.height - height) };
  }

  #addButton(name: string, symbol: string, action: () => void): HTMLElement {
    const button = Object.assign(make("button", "", this.#bar), { ariaLabel: name, tabIndex: -1, onclick: action });
    make("i", `symbol ${symbol}`, button);
    return button;
  }

  readonly #keep = (): void => {
    if (this.#moved) this.window.act("keep", [this.#moved.x, this.#moved.y]);
  };

  #letMove(): void {
    const start = (): ((by: Point) => void) => {
      const { x, y } = this.#area;
      return (by) => {
        if (this.window.fillsScreen) return;
        this.#moved = { x: x + by.x, y: y + by.y };
        this.place();
      };
    };
    onDrag(this.#bar, start, this.#keep);
  }

  #letResize(edge: string): void {
    const start = (): ((by: Point) => void) => {
      const { width, height } = this.window.rect;
      this.#moved = this.#area;
      const [across, down] = [Number(edge.includes("right")), Number(edge.includes("bottom"))];
      return ({ x, y }) => this.window.resize({ width: width + across * x, height: height + down * y });
    };
    onDrag(make("div", `edge at-${edge.replace(" ", "-")}`, this.element), start, this.#keep);
  }
}
