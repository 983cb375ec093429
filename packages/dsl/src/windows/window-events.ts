import { checkFunction, currentScope, defineWord, type Dispose, type Size, type WindowWidget } from "@ruiby/kernel";
import { bodySizes, closeGuardsOf, currentOwnWindow, currentWindow } from "./create-window.js";

/**
 * Calls a function with the size of the current window's body: at first, and whenever it changes.
 * @example
 * ```ts
 * const size = label("");
 * onResize(({ width, height }) => (size.text = `${width} × ${height}`));
 * ```
 */
export const onResize = defineWord("onResize", (callback: (size: Size) => void): Dispose => {
  checkFunction(callback, "the callback");
  const scope = currentScope();
  const window = currentWindow() as WindowWidget;
  let isWaiting = true;
  const tell = (size: Size): void => {
    isWaiting = false;
    scope.guard(() => callback(size));
  };
  const stop = window.on("resize", tell);
  // A window that shows already has reported its first size.
  const known = bodySizes.get(window);
  if (known) queueMicrotask(() => isWaiting && tell(known));
  return scope.own(() => {
    isWaiting = false;
    stop();
  });
});

/**
 * Calls a function when the user tries to close the current window. If it returns `false`, or a promise of `false`,
 * the window stays open.
 * @example
 * ```ts
 * onDelete(() => ask("Quit without saving?"));
 * ```
 */
export const onDelete = defineWord("onDelete", (callback: () => unknown): Dispose => {
  checkFunction(callback, "the callback");
  const scope = currentScope();
  const guards = closeGuardsOf(currentOwnWindow('Handle its "close-request" signal there.'));
  // A guard that fails is reported, and does not trap the user in the window.
  const guard = (): Promise<unknown> => Promise.resolve(scope.guard(callback)).catch(() => undefined);
  guards.add(guard);
  return scope.own(() => void guards.delete(guard));
});

/**
 * Calls a function once the current window has closed, however that came about.
 * @example
 * ```ts
 * onDestroy(() => console.log("Goodbye"));
 * ```
 */
export const onDestroy = defineWord("onDestroy", (callback: () => void): Dispose => {
  checkFunction(callback, "the callback");
  const [scope, window] = [currentScope(), currentWindow()];
  return scope.own(() => window.destroyed && scope.guard(callback));
});
