import {
  Application,
  RuibyError,
  addWindow,
  asWord,
  buildInside,
  checkKeys,
  extendHandle,
  quote,
  standardPlugins,
  type ApplicationOptions,
  type Builder,
  type Handle,
} from "@ruiby/kernel";
import { gtkBackend } from "../backend.js";
import { Gtk, loadGtk } from "../native/gi.js";
import { expectRawAccess } from "../native/loop.js";
import { embeddedWindow } from "../widgets/embedded-window.js";

/** Words inside a hand-written window. `appendTo` and `clear` work on it. */
export interface ComponentHandle extends Handle {
  /** Resolves once it has been closed, or the window around it has. */
  readonly closed: Promise<void>;
  /** Takes its widgets out of the box, and ends its timers and bindings. */
  close(): void;
}

const SPACING = 6;

/**
 * Builds words at the end of a `Gtk.Box` in a window that you made with node-gtk. They are an app of their own, with
 * a stack for a body. If the program runs no GLib loop, Ruiby keeps GTK's events flowing until they close.
 */
export function ruibyComponent(gtkBox: object, build: Builder, options: ApplicationOptions = {}): ComponentHandle {
  checkKeys(options, ["plugins", "without", "onError"], "ruibyComponent");
  loadGtk();
  if (!(gtkBox instanceof Gtk.Box))
    throw new RuibyError(`ruibyComponent() needs a Gtk.Box to build in, not ${quote(gtkBox)}.`);
  const app = new Application({ ...options, plugins: [...standardPlugins(), ...(options.plugins ?? [])] });
  const close = (): void => app.close();
  app.start(gtkBackend({ warn: (message) => app.warn(message) }, embeddedWindow(gtkBox, close)));
  expectRawAccess();
  try {
    const window = asWord("ruibyComponent", () => {
      const made = addWindow(app);
      made.body.set("spacing" as never, SPACING);
      buildInside(made.body, build);
      return made;
    });
    // The host may show or measure its window next.
    app.flush();
    return extendHandle<ComponentHandle>(window, { closed: app.closed, close });
  } catch (error) {
    close();
    throw error;
  }
}
