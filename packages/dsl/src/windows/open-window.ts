import { checkFunction, checkKeys, currentApp, defineWord, trailing, type Value } from "@ruiby/kernel";
import {
  WINDOW_OPTIONS,
  createWindow,
  currentOwnWindow,
  type WindowHandle,
  type WindowOptions,
} from "./create-window.js";

/**
 * Opens another window, which is not modal and closes with the app. Its body is a stack.
 * @example
 * ```ts
 * buttoni("About", () => openWindow({ title: "About" }, (window) => button("Close", () => window.close())));
 * ```
 */
export const openWindow = defineWord(
  "openWindow",
  (
    ...args: [options: WindowOptions, build: (window: WindowHandle) => void] | [build: (window: WindowHandle) => void]
  ): WindowHandle => {
    const [options, build] = trailing<WindowOptions, (window: WindowHandle) => void>(args);
    checkKeys(options, WINDOW_OPTIONS);
    checkFunction(build, "the builder");
    return createWindow(currentApp(), options, build!, "openWindow");
  },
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
