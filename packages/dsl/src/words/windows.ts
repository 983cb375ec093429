import { writeFile } from "node:fs/promises";
import { isMainThread } from "node:worker_threads";
import {
  ExitToken,
  RuibyError,
  addShortcut,
  checkFunction,
  checkKeys,
  checked,
  currentApp,
  currentScope,
  defineWord,
  findApp,
  messageOf,
  misuse,
  parseChord,
  quote,
  trailing,
  wordPromise,
  type Dispose,
  type Size,
  type Value,
  type WindowWidget,
} from "@ruiby/kernel";
import {
  WINDOW_OPTIONS,
  bodySizes,
  closeGuardsOf,
  createWindow,
  currentOwnWindow,
  currentWindow,
  type WindowHandle,
  type WindowOptions,
} from "../windows/window.js";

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

/**
 * Calls a function when a key is pressed anywhere in the current window. The focused widget does not get that key.
 * @example
 * ```ts
 * shortcut("Control+q", () => ruibyExit());
 * ```
 */
export const shortcut = defineWord("shortcut", (keys: string, callback: () => void): Dispose => {
  const chord = checked("key", () => parseChord(keys));
  checkFunction(callback, "the callback");
  const scope = currentScope();
  return scope.own(addShortcut(currentWindow(), chord, () => scope.guard(callback)));
});

/**
 * Saves a picture of the current window's body as a PNG file.
 * @example
 * ```ts
 * buttoni("Take a picture", () => snapshot("window.png"));
 * ```
 */
export const snapshot = defineWord("snapshot", (file: string): Promise<void> => {
  if (typeof file !== "string" || file === "") throw misuse(`needs a file name, not ${quote(file)}.`);
  const window = currentWindow();
  const { backend } = window.app;
  const save = async (): Promise<void> => {
    // A builder that asks for this has not finished yet.
    await Promise.resolve();
    window.assertAlive("take a snapshot");
    window.app.flush();
    if (!backend.capture) throw new RuibyError(`snapshot(): the "${backend.name}" backend cannot take pictures.`);
    const picture = await backend.capture(window.peer!);
    await writeFile(file, picture.png()).catch((error: unknown) => {
      throw new RuibyError(`snapshot(): cannot write "${file}": ${messageOf(error)}`, { cause: error });
    });
  };
  return wordPromise(save());
});

/**
 * Saves stock, closes the windows and ends the process. Under `mount` it sets `ui.exitCode` instead.
 * @example
 * ```ts
 * buttoni("Quit", () => ruibyExit(0));
 * ```
 */
export const ruibyExit = defineWord("ruibyExit", (code: number = 0): void => {
  if (!Number.isInteger(code) || code < 0 || code > 255)
    throw misuse(`the code must be a whole number from 0 to 255, not ${quote(code)}.`);
  // In a worker, process.exit would end the worker alone.
  const app = isMainThread ? findApp() : currentApp();
  if (!app) process.exit(code);
  app.close();
  app.get(ExitToken)(code);
});

/**
 * A signal that aborts when the current scope ends. Hand it to servers, sockets and `fetch`.
 * @example
 * ```ts
 * const timer = setInterval(() => {}, 1000).unref();
 * scopeSignal().addEventListener("abort", () => clearInterval(timer));
 * ```
 */
export const scopeSignal = defineWord("scopeSignal", (): AbortSignal => currentScope().signal);

/**
 * Puts text on the clipboard.
 * @example
 * ```ts
 * buttoni("Copy the time", () => copyText(new Date().toISOString()));
 * ```
 */
export const copyText = defineWord("copyText", (text: string): void => {
  const { backend } = currentApp();
  if (!backend.clipboard) throw misuse(`the "${backend.name}" backend has no clipboard.`);
  backend.clipboard.write(String(text));
});
