import { RuibyError, quote } from "@ruiby/kernel";
import { createWindow, type SizedWindowHandle } from "../windows/create-window.js";
import { run, type AppOptions } from "./app.js";

const handles = new WeakMap<RuibyWindow, SizedWindowHandle>();

/** A main window written as a class. Run it with `start`. */
export abstract class RuibyWindow {
  constructor(
    readonly title?: string,
    readonly width?: number,
    readonly height?: number,
  ) {}

  /** Builds the body, which is a stack. It runs once the subclass's fields are set. */
  abstract component(): unknown;

  /** The open window, from the moment that `component` runs. */
  get window(): SizedWindowHandle {
    const handle = handles.get(this);
    if (!handle)
      throw new RuibyError("The window is not open yet. Use it from component() on, not in the constructor.");
    return handle;
  }
}

/** Like `app`, for a subclass of `RuibyWindow`. `create` runs inside the app, so fields may start timers. */
export async function start(create: () => RuibyWindow, options: AppOptions = {}): Promise<void> {
  if (typeof create !== "function")
    throw new RuibyError(`start() needs a function, as in start(() => new MyWindow("Title")); got ${quote(create)}.`);
  await run(
    options,
    (application, given) => {
      const instance = create();
      if (!(instance instanceof RuibyWindow) || typeof instance.component !== "function") {
        throw new RuibyError(`start() needs a RuibyWindow with a component() method, not ${quote(instance)}.`);
      }
      const { title = instance.title, width = instance.width, height = instance.height } = given;
      const build = (window: SizedWindowHandle): unknown => {
        handles.set(instance, window);
        return instance.component();
      };
      createWindow(application, { ...given, title, width, height }, build, "start");
    },
    "start",
  );
}
