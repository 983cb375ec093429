import { setTimeout as sleep } from "node:timers/promises";
import { RuibyError, type Application } from "@ruiby/kernel";
import { drive, type Driver } from "@ruiby/kernel/testing";
import { MemoryStock, holdDefaultStock, lendProcessStock, stockPlugin, type StockStore } from "@ruiby/plugins-persist";
import { APP_OPTIONS, checkAppOptions, splitArguments, type AppOptions, type WindowArguments } from "../app/app.js";
import { chooseBackend } from "../app/backends.js";
import { defaultPlugins } from "../app/default-plugins.js";
import { interception } from "../app/intercept.js";
import { serveModuleVariables } from "../stock/variable.js";
import { createWindow } from "../windows/create-window.js";

/** The options of `mount`: those of `app`, and a choice of clock. */
export interface MountOptions extends AppOptions {
  /** "fake" by default: time moves only with `ui.advance`. */
  clock?: "fake" | "real";
  /** An empty `MemoryStock` by default. Give two mounts the same one to test a restart. */
  stock?: StockStore;
}

// Stock that a test touches outside any mount must not reach the user's data folder, nor the next run.
holdDefaultStock();

const LATE_START_MS = 2000;
const MOUNT_OPTIONS = [...APP_OPTIONS, "clock", "stock"];

function driveApp(options: MountOptions, open: (app: Application) => void): Promise<Driver> {
  const { stock, plugins = [], without = [] } = options;
  // An app with no `persist`, or with its own, decides about its store, unless the test names one.
  const hasOwnStock = without.includes("persist") || plugins.some((plugin) => plugin?.name === "persist");
  const testStock = hasOwnStock && !stock ? [] : [stockPlugin(stock ?? new MemoryStock(), "test-stock")];
  const basePlugins = [...defaultPlugins, ...testStock];
  return drive({ ...options, backend: chooseBackend(options.backend, "headless"), basePlugins }, (app) => {
    serveModuleVariables(app);
    open(app);
  });
}

/** Starts an app for a test. By default it is headless and 800×600, with a fake clock and stock in memory. */
export async function mount(...args: WindowArguments<MountOptions>): Promise<Driver> {
  const [options, build] = splitArguments(args, "mount");
  checkAppOptions(options, MOUNT_OPTIONS, "mount");
  const { title = "Test", width = 800, height = 600 } = options;
  return driveApp(options, (app) => createWindow(app, { ...options, title, width, height }, build, "app"));
}

/**
 * Mounts a whole program, unchanged: `load` runs it, as `() => import("./main.js")` does, and its call of `app` or
 * `start` is mounted instead of opening a window. `options` win over the program's own, and plugins add up.
 */
export async function launch(load: () => unknown, options: MountOptions = {}): Promise<Driver> {
  checkAppOptions(options, MOUNT_OPTIONS, "launch");
  if (interception.next) throw new RuibyError("launch(): another launch is still loading. Await it first.");
  const { stock = new MemoryStock() } = options;
  // The program may use stock before its app starts, and after it has closed.
  const takeStockBack = lendProcessStock(stock);
  let mounting: Promise<Driver> | undefined;
  const reachedApp = new Promise<void>((resolve) => {
    interception.next = async (own, open) => {
      const merged = {
        ...own,
        backend: undefined,
        ...options,
        stock: (options.without ?? own.without)?.includes("persist") ? undefined : stock,
        plugins: [...(own.plugins ?? []), ...(options.plugins ?? [])],
      };
      mounting = driveApp(merged, (app) => open(app, merged));
      mounting.catch(takeStockBack);
      resolve();
      // The test gets a failure to mount. The program only stays waiting, and so does not report it a second time.
      await mounting.then(
        (ui) => ui.app.closed,
        () => new Promise(() => {}),
      );
    };
  });
  const runProgram = async (): Promise<void> => {
    await load();
    // A module may end before its app starts, as when it calls an async main() and does not await it.
    for (const deadline = performance.now() + LATE_START_MS; performance.now() < deadline; await sleep(5)) {
      if (mounting) return;
    }
  };
  const program = runProgram().finally(takeStockBack);
  try {
    await Promise.race([reachedApp, program]);
  } finally {
    interception.next = undefined;
  }
  if (!mounting)
    throw new RuibyError(
      "launch(): the program ended without calling app(). A module runs only once: to launch it again, import it with a new query, as in ./main.js?2.",
    );
  const ui = await mounting;
  const close = ui.close;
  // What the program does after `await app(…)` is part of the test.
  return Object.assign(ui, {
    async close() {
      await close();
      await program;
    },
  });
}
