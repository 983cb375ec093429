import { Application, type ApplicationOptions } from "../application.js";
import { appearanceOf, type Appearance } from "../backend/appearance.js";
import type { BackendFactory } from "../backend/contract.js";
import { RuibyError } from "../errors.js";
import type { Plugin } from "../plugins/plugin.js";
import { buildInside, type Builder } from "../tree/builder.js";
import { addWindow } from "../tree/window.js";
import { createDriver, type Driver } from "./driver.js";
import { Session } from "./session.js";

/** How to start an app under test. */
export interface DriveOptions extends ApplicationOptions, Appearance {
  backend: BackendFactory;
  /** "fake" by default. */
  clock?: "fake" | "real";
  /** Loaded before the test's own clock, sinks and choosers, which in turn `plugins` may replace. */
  basePlugins?: readonly Plugin[];
}

/** Starts an app with test services, lets `open` make its first window, and returns it settled. */
export async function drive(options: DriveOptions, open: (app: Application) => void): Promise<Driver> {
  const { backend, basePlugins = [], plugins = [], without, onError, clock = "fake" } = options;
  const session = new Session();
  const app = (session.app = new Application({
    plugins: [...basePlugins, session.plugin(clock), ...plugins],
    without,
    onError,
  }));
  await app.connect(backend, { testing: true, ...appearanceOf(options) });
  try {
    if (!app.backend.probe)
      throw new RuibyError(`The "${app.backend.name}" backend has no probe(), so tests cannot drive it.`);
    session.probe = await app.backend.probe();
    app.scope.enter(() => open(app));
    await session.settle();
  } catch (error) {
    app.close();
    await app.closed;
    throw error;
  }
  return createDriver(session);
}

/** Mounts a window on the bare kernel, with no words and no spacing. It is 800×600 by default. */
export function mountBare(
  options: DriveOptions & { width?: number; height?: number },
  build: Builder,
): Promise<Driver> {
  const { width = 800, height = 600 } = options;
  return drive(options, (app) => {
    const window = addWindow(app, { width, height });
    window.on("closeRequest", () => window.destroy());
    buildInside(window.body, build);
  });
}
