import { otherCopy, twoCopies } from "../copies.js";
import { RuibyError, quote } from "../errors.js";
import { suggest } from "../suggest.js";
import { definePlugin, type Plugin } from "./plugin.js";

/** Which of an app's plugins it loads, and which it leaves out. */
export interface Selection {
  /** In dependency order, and otherwise in the order given. */
  readonly loaded: readonly Plugin[];
  readonly leftOut: readonly Plugin[];
}

function checkPlugin(plugin: Plugin): void {
  const other = otherCopy(({ plugins }) => plugins.has(plugin));
  if (other) throw new RuibyError(`Plugin "${plugin.name}" cannot load. ${twoCopies(other)}`);
  definePlugin(plugin);
}

function inDependencyOrder(byName: ReadonlyMap<string, Plugin>): Plugin[] {
  const ordered = new Set<Plugin>();
  const visit = (plugin: Plugin, path: readonly string[]): void => {
    if (ordered.has(plugin)) return;
    const trail = [...path, plugin.name];
    if (path.includes(plugin.name)) {
      throw new RuibyError(`Plugins require each other in a circle: ${trail.join(" → ")}. Remove one requirement.`);
    }
    for (const name of plugin.requires ?? []) {
      const required = byName.get(name);
      if (!required) {
        const others = [...byName.keys()].filter((other) => other !== plugin.name);
        throw new RuibyError(
          `Plugin "${plugin.name}" requires ${quote(name)}, which is missing from "plugins". ${suggest(name, others)}`,
        );
      }
      visit(required, trail);
    }
    ordered.add(plugin);
  };
  for (const plugin of byName.values()) visit(plugin, []);
  return [...ordered];
}

/** A plugin takes the place of the default that has its name. */
export function selectPlugins(plugins: readonly Plugin[], without: readonly string[]): Selection {
  plugins.forEach(checkPlugin);
  const defaults = plugins.filter(({ isDefault }) => isDefault);
  const names = defaults.map(({ name }) => name);
  for (const name of without) {
    if (names.includes(name)) continue;
    throw new RuibyError(`"without" names ${quote(name)}, which is no default plugin. ${suggest(String(name), names)}`);
  }
  const leftOut = defaults.filter(({ name }) => without.includes(name));
  const byName = new Map<string, Plugin>();
  for (const plugin of plugins.filter((one) => !leftOut.includes(one))) {
    const namesake = byName.get(plugin.name);
    if (namesake && !namesake.isDefault) {
      throw new RuibyError(`Plugin "${plugin.name}" is defined twice. Load it once, or rename one of the two.`);
    }
    byName.set(plugin.name, plugin);
  }
  return { loaded: inDependencyOrder(byName), leftOut };
}
