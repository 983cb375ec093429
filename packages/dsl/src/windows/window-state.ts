import { checked, toPixels, type OptionTable, type Value, type WindowWidget } from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";

/** How a window shows. A variable for `maximized` or `fullscreen` follows the user too, so `stockVar` remembers them. */
export interface WindowStateOptions {
  /** `false` fixes its size: the user can neither resize nor maximize it. */
  resizable?: Value<boolean>;
  maximized?: Value<boolean>;
  fullscreen?: Value<boolean>;
  /** `false` hides it, and the app runs on. A `tray` writes this when it hides the window or brings it back. */
  visible?: Value<boolean>;
}

/** What a window's handle can do about its size and state. Setting one writes the bound variable. */
export interface WindowStateMembers {
  maximized: boolean;
  fullscreen: boolean;
  visible: boolean;
  /** Sizes the body, as far as its widgets allow. A side of 0 fits them. A maximized window gets it when restored. */
  resize(width: number, height: number): void;
}

const TWO_WAY = ["maximized", "fullscreen", "visible"] as const;
type Name = (typeof TWO_WAY)[number];

export const WINDOW_STATE_OPTIONS: readonly string[] = ["resizable", ...TWO_WAY];

const states = new WeakMap<WindowWidget, WindowState>();

/** The state of a window that the app made. That of a `ruibyComponent` belongs to its host. */
export const stateOf = (window: WindowWidget): WindowState | undefined => states.get(window);

/** Keeps a window and the app's variables for it in step. */
export class WindowState {
  readonly #values = {} as Record<Name, TwoWay<boolean>>;

  /** `onHidden` is called whenever it hides or closes. */
  constructor(
    private readonly window: WindowWidget,
    { resizable = true, maximized = false, fullscreen = false, visible = true }: WindowStateOptions,
    private readonly onHidden: () => void,
  ) {
    states.set(window, this);
    const bind = { applyAll: (given: WindowStateOptions) => this.#bind(given) };
    window.optionTable = {
      title: "prop",
      chrome: "prop",
      resizable: "prop",
      maximized: bind,
      fullscreen: bind,
      visible: bind,
    } satisfies OptionTable;
    window.bind("resizable", resizable);
    this.#bind({ maximized, fullscreen, visible });
    for (const name of ["maximized", "fullscreen"] as const) window.on(name, (isOn) => this.#values[name].edit(isOn!));
    window.own(onHidden);
  }

  /** Shows it and brings it to the front, even if its `visible` is computed and says otherwise. */
  present(): void {
    this.#values.visible.edit(true);
    if (this.window.destroyed) return;
    this.window.set("visible", true);
    this.window.resend("visible" as never);
  }

  /** Hides it on the user's behalf, and says whether that held. */
  hide(): boolean {
    this.#values.visible.edit(false);
    return !this.window.props.visible;
  }

  resize(width: number, height: number): void {
    const side = (name: string, value: number): number => checked(name, () => toPixels(value), "resize");
    this.window.set("size", { width: side("width", width), height: side("height", height) });
  }

  get members(): WindowStateMembers {
    const members = { resize: (width: number, height: number) => this.resize(width, height) };
    for (const name of TWO_WAY) {
      Object.defineProperty(members, name, {
        get: () => Boolean(this.#values[name].get()),
        set: (isOn: boolean) => {
          this.#values[name].set(isOn);
        },
      });
    }
    return members as WindowStateMembers;
  }

  #bind(given: WindowStateOptions): void {
    for (const name of TWO_WAY) {
      if (given[name] === undefined) continue;
      const show = (isOn: boolean): void => {
        this.window.set(name, isOn);
        if (name === "visible" && !isOn) this.onHidden();
      };
      this.#values[name] = new TwoWay(this.window, given[name], show, name);
    }
  }
}
