import type { Application } from "../application.js";
import type { Peer } from "../backend/contract.js";
import type { DependencyContainer } from "../container.js";
import { thisCopy } from "../copies.js";
import { RuibyError, quote } from "../errors.js";
import { checkKeys } from "../tree/check.js";
import type { Word, WordOverride } from "./word.js";

/** A new kind of widget, with a peer factory for each backend, by the backend's name. */
export interface PluginPrimitive {
  readonly primitive: { readonly kind: string };
  readonly peers: Readonly<Record<string, (context: never) => Peer>>;
  /** Shows it on each backend that has no peer for it. Write it as a `Fallback`. */
  readonly fallback?: (context: never) => { readonly set: object };
}

/** The only way into an app, for built-in and outside code alike. */
export interface Plugin {
  readonly name: string;
  /** The plugins that must be set up before this one. */
  readonly requires?: readonly string[];
  readonly words?: readonly (Word | WordOverride)[];
  readonly primitives?: readonly PluginPrimitive[];
  /**
   * Makes it a default, which gives way: to a later plugin of its name, to `without`, and word by word to the words of
   * other plugins.
   */
  readonly isDefault?: boolean;
  /** Registers or replaces services. It runs once for each app, before the backend loads. */
  setup?(container: DependencyContainer): void;
  /** Runs in the app's scope once the backend is there, before the first window. `app.scope.own` ends things. */
  start?(app: Application): void;
}

/** Checks a plugin and returns it. */
export function definePlugin(plugin: Plugin): Plugin {
  if (typeof plugin?.name !== "string" || plugin.name === "") {
    throw new RuibyError(`A plugin needs a name, as in definePlugin({ name: "badges" }); got ${quote(plugin)}.`);
  }
  checkKeys(plugin, ["name", "requires", "words", "primitives", "isDefault", "setup", "start"], "definePlugin");
  for (const key of ["requires", "words", "primitives"] as const) {
    if (plugin[key] !== undefined && !Array.isArray(plugin[key])) {
      throw new RuibyError(`Plugin "${plugin.name}": "${key}" must be an array, not ${quote(plugin[key])}.`);
    }
  }
  thisCopy.plugins.add(plugin);
  return plugin;
}

let standard: readonly Plugin[] = [];

/**
 * The plugins that the imported word library wants in every app. A backend that starts an app itself, inside a
 * hand-written program, cannot import that library, and asks here.
 */
export function standardPlugins(): readonly Plugin[] {
  return standard;
}

/** Called by a word library when it loads. */
export function setStandardPlugins(plugins: readonly Plugin[]): void {
  standard = plugins;
}
