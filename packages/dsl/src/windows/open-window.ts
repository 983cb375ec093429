import { checkFunction, checkKeys, currentApp, defineWord, trailing, type GrownWord, type Value } from "@ruiby/kernel";
import {
  WINDOW_OPTIONS,
  createWindow,
  currentOwnWindow,
  type SizedWindowHandle,
  type WindowBuilder,
  type WindowHandle,
  type WindowOptions,
} from "./create-window.js";
import { stateOf } from "./window-state.js";

/** The type of `openWindow`, where `H` is the window's handle. */
export type OpenWindow<H> = (
  ...args: [options: WindowOptions, build: (window: H) => void] | [build: (window: H) => void]
) => H;

/**
 * Opens another window, which is not modal and closes with the app. Its body is a stack.
 * @example
 * ```ts
 * buttoni("About", () => openWindow({ title: "About" }, (window) => button("Close", () => window.close())));
 * ```
 */
export const openWindow: GrownWord<OpenWindow<SizedWindowHandle>, OpenWindow<WindowHandle>> = defineWord(
  "openWindow",
  (...args: Parameters<OpenWindow<SizedWindowHandle>>): SizedWindowHandle => {
    const [options, build] = trailing<WindowOptions, WindowBuilder>(args);
    checkKeys(options, WINDOW_OPTIONS);
    checkFunction(build, "the builder");
    return createWindow(currentApp(), options, build!, "openWindow");
  },
);

/**
 * Sizes the current window's body, as far as its widgets allow. A side of 0 fits them.
 * @example
 * ```ts
 * buttoni("Wide", () => resize(600, 0));
 * ```
 */
export const resize = defineWord("resize", (width: number, height: number): void =>
  stateOf(currentOwnWindow("Set its size there."))!.resize(width, height),
);

/**
 * Shows or hides the current window's title bar and border.
 * @example
 * ```ts
 * checkButton("Title bar", true, (on) => chrome(on));
 * ```
 */
export const chrome = defineWord("chrome", (on: Value<boolean> = true): void => {
  currentOwnWindow("Set its decoration there.").bind("chrome", on);
});
