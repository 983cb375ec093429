import { setMaxListeners } from "node:events";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import * as dsl from "@ruiby/dsl";

/** A whole program waits at its `await app(…)` for as long as its preview shows. */
const forever = (): Promise<void> => new Promise(() => {});

/** Node's own timers, made to end with the preview that starts them. */
function scoped(start: typeof setTimeout): (...args: Parameters<typeof setTimeout>) => NodeJS.Timeout {
  return (...args) => {
    const timer = start(...args);
    const signal = dsl.scopeSignal();
    if (signal.aborted) clearTimeout(timer);
    else {
      setMaxListeners(0, signal);
      signal.addEventListener("abort", () => clearTimeout(timer));
    }
    return timer;
  };
}

/**
 * The names that a sketch sees: every word, with or without an import. Those that would open or end an app fill the
 * preview instead.
 */
export function sketchScope(path: string): object {
  const words = {
    ...dsl,
    ...Object.fromEntries(dsl.currentApp().plugins.words),
    app(...args: dsl.AppArguments<dsl.AppOptions>) {
      (args.at(-1) as dsl.Builder)();
      return forever();
    },
    start(create: () => dsl.RuibyWindow) {
      create().component();
      return forever();
    },
    ruibyExit: (code: number = 0) => dsl.log(`The sketch exited with status ${code}.`),
    stockReset: () => dsl.log("stockReset() does nothing in sketchi, whose stock holds your draft."),
  };
  const load = createRequire(path);
  return {
    ...words,
    setTimeout: scoped(setTimeout),
    setInterval: scoped(setInterval as typeof setTimeout),
    require: (name: string): unknown => (name === "@ruiby/dsl" ? words : load(name)),
    exports: {},
    $importMeta: { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) },
  };
}
