import {
  Application,
  LOOKS,
  SetupError,
  appearanceOf,
  checkKeys,
  checked,
  misuse,
  parseFont,
  programIdentity,
  quote,
  type Appearance,
  type Builder,
  type ErrorSink,
  type Plugin,
} from "@ruiby/kernel";
import { serveModuleVariables } from "../stock/variable.js";
import { WINDOW_OPTIONS, createWindow, type WindowBuilder, type WindowOptions } from "../windows/create-window.js";
import { chooseBackend, type BackendChoice } from "./backends.js";
import { defaultPlugins } from "./default-plugins.js";
import { interception, type Interceptor } from "./intercept.js";

/** The options of `app`, beside those of its window. */
export interface AppOptions extends WindowOptions, Appearance {
  /** By default what `RUIBY_BACKEND` names, or else "gtk". On macOS and Windows with no GTK, it is "web". */
  backend?: BackendChoice;
  /** Loaded after the default ones. One with the name of a default takes its place. */
  plugins?: readonly Plugin[];
  /** The names of default plugins to leave out. */
  without?: readonly string[];
  /** Receives errors from handlers, timers, observers and draw functions, in place of stderr and the log window. */
  onError?: ErrorSink;
  /** `false` turns off Ctrl+Shift+H, which opens the terminal in any window. */
  terminal?: boolean;
}

export const APP_OPTIONS: readonly string[] = [
  ...WINDOW_OPTIONS,
  "backend",
  "plugins",
  "without",
  "onError",
  "terminal",
  ...Object.keys(appearanceOf({})),
];

const CHOICES = { theme: ["light", "dark"], scale: [1, 2, 3, 4], direction: ["ltr", "rtl"], look: LOOKS };

/** The arguments of `app` and `mount`. */
export type AppArguments<O> = [build: Builder] | [options: O | undefined, build: Builder];

/** The same, with a builder that takes the window's handle. */
export type WindowArguments<O> = [build: WindowBuilder] | [options: O | undefined, build: WindowBuilder];

export function splitArguments<O extends object>(args: WindowArguments<O>, word: string): [Partial<O>, WindowBuilder] {
  const [options = {}, build] = args.length === 1 ? [undefined, args[0]] : args;
  if (typeof build !== "function")
    throw misuse(`the last argument must be a function that builds the window, not ${quote(build)}.`, word);
  return [options, build];
}

export function checkAppOptions(options: AppOptions, known: readonly string[], word: string): void {
  checkKeys(options, known, word);
  const { plugins = [], without = [], onError, fonts = [], font } = options;
  if (!Array.isArray(plugins)) throw misuse(`"plugins" must be an array, not ${quote(plugins)}.`, word);
  if (!Array.isArray(without)) throw misuse(`"without" must be an array of names, not ${quote(without)}.`, word);
  if (!Array.isArray(fonts)) throw misuse(`"fonts" must be an array of files, not ${quote(fonts)}.`, word);
  if (onError !== undefined && typeof onError !== "function")
    throw misuse(`"onError" must be a function, not ${quote(onError)}.`, word);
  if (font !== undefined) checked('"font"', () => parseFont(font), word);
  for (const [name, choices] of Object.entries(CHOICES)) {
    const value = options[name as keyof typeof CHOICES];
    if (value === undefined || (choices as readonly unknown[]).includes(value)) continue;
    const listed = `${choices.slice(0, -1).map(quote).join(", ")} or ${quote(choices.at(-1))}`;
    throw misuse(`"${name}" must be ${listed}, not ${quote(value)}.`, word);
  }
}

/** The program may still catch the error. If it does not, its user reads the remedy and no stack trace. */
function printPlainlyIfUncaught(error: SetupError): void {
  process.once("uncaughtExceptionMonitor", (uncaught) => {
    if (uncaught !== error || process.listenerCount("uncaughtException") > 0) return;
    console.error(`${error.name}: ${error.message}`);
    process.exit(1);
  });
}

export async function run(options: AppOptions, open: Parameters<Interceptor>[1], word: string): Promise<void> {
  checkAppOptions(options, APP_OPTIONS, word);
  const intercept = interception.next;
  interception.next = undefined;
  if (intercept) return intercept(options, open);

  const { plugins = [], without, onError } = options;
  const application = new Application({ plugins: [...defaultPlugins, ...plugins], without, onError });
  const close = (): void => application.close();
  try {
    const { shortName, id = shortName, name = shortName } = programIdentity();
    const identity = { id, name };
    await application.connect(chooseBackend(options.backend, "gtk"), { ...appearanceOf(options), identity });
    serveModuleVariables(application);
    application.scope.enter(() => open(application, options));
    // Nobody can close a window that is not on a screen, so it closes when nothing is left that could change it.
    if (!application.backend.interactive) process.once("beforeExit", close);
    await application.closed;
  } catch (error) {
    if (error instanceof SetupError) printPlainlyIfUncaught(error);
    close();
    await application.closed;
    throw error;
  } finally {
    process.off("beforeExit", close);
  }
}

/** Opens the main window, whose body is a stack. Resolves once that window has closed and stock is saved. */
export async function app(...args: WindowArguments<AppOptions>): Promise<void> {
  const [given, build] = splitArguments(args, "app");
  await run(given, (application, options) => createWindow(application, options, build, "app"), "app");
}
