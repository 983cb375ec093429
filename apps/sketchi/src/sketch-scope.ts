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

function refuseExit(code?: unknown): never {
  throw new Error(`process.exit(${Number(code ?? 0)}) would end sketchi, so the sketch stops here.`);
}

const sketchProcess = new Proxy(process, {
  get: (real, name): unknown => (name === "exit" ? refuseExit : Reflect.get(real, name)),
});

/**
 * The names that a sketch sees: every word, with or without an import. Those that would open or end an app fill the
 * preview instead.
 */
export function sketchScope(path: string, preview: dsl.BoxHandle): object {
  // A program may await something first, and by then no container is being built.
  const fill = (build: () => unknown): Promise<void> => {
    if (!preview.destroyed) dsl.appendTo(preview, build);
    return forever();
  };
  const ended = dsl.scopeSignal();
  setMaxListeners(0, ended);
  const words = {
    ...dsl,
    ...Object.fromEntries(dsl.currentApp().plugins.words),
    app: (...args: dsl.AppArguments<dsl.AppOptions>) => fill(args.at(-1) as dsl.Builder),
    start: (create: () => dsl.RuibyWindow) => fill(() => create().component()),
    openWindow(...args: Parameters<typeof dsl.openWindow>) {
      const window = dsl.openWindow(...args);
      if (ended.aborted) window.close();
      else ended.addEventListener("abort", () => window.close());
      return window;
    },
    chrome() {},
    ruibyExit: (code: number = 0) => dsl.log(`The sketch exited with status ${code}.`),
    stockReset: () => dsl.log("stockReset() does nothing in sketchi, whose stock holds your draft."),
  };
  const load = createRequire(path);
  const modules = new Map<string, object>([
    ["@ruiby/dsl", words],
    ["process", sketchProcess],
  ]);
  return {
    ...words,
    setTimeout: scoped(setTimeout),
    setInterval: scoped(setInterval as typeof setTimeout),
    require: (name: string): unknown => modules.get(name.replace(/^node:/, "")) ?? load(name),
    process: sketchProcess,
    exports: {},
    $importMeta: { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) },
  };
}
