import { token, type Token } from "./container.js";
import { RuibyError, quote } from "./errors.js";
import { defineWord, type Word } from "./plugins/word.js";
import { builderApp } from "./running.js";
import { addGroup, buildInside } from "./tree/builder.js";
import { standFor } from "./tree/handle.js";

const installed = new WeakSet<Component>();

/** A reusable piece of interface with state of its own. */
export abstract class Component {
  /** Builds the widgets. It runs once the subclass's fields are set. */
  abstract component(): unknown;

  /** Called once, when the component's widgets go. */
  destroy?(): void;
}

/** Builds a component in the current container, and returns it. */
export type ComponentInstaller = <C extends Component>(instance: C) => C;

/** What installs an app's components. The `components` plugin provides it. */
export const ComponentInstallerToken: Token<ComponentInstaller> = token("component installer");

/** Builds a component in the current container through the app's installer, and returns it. */
export function installComponent<C extends Component>(instance: C): C {
  const app = builderApp();
  // The bare kernel never had the plugin, and builds components itself.
  const hasPlugin =
    app?.container.isRegistered(ComponentInstallerToken) ||
    app?.plugins.dropped.some(({ name }) => name === "components");
  return hasPlugin ? app!.get(ComponentInstallerToken)(instance) : buildComponent(instance);
}

/** What an installer ends with: it gives a component its place and its scope, and runs its `component()`. */
export function buildComponent<C extends Component>(instance: C): C {
  if (!(instance instanceof Component) || typeof instance.component !== "function") {
    throw new RuibyError(`installComponent() needs a Component with a component() method, not ${quote(instance)}.`);
  }
  if (installed.has(instance)) {
    throw new RuibyError(`This ${instance.constructor.name} is installed already. Make a new one for each place.`);
  }
  const group = addGroup();
  installed.add(instance);
  standFor(instance, group);
  group.own(() => instance.destroy?.());
  buildInside(group, () => instance.component());
  group.endsWhenEmpty = true;
  return instance;
}

/** Makes a word that constructs a component from its arguments, installs it and returns it. */
export function componentWord<A extends unknown[], C extends Component>(
  name: string,
  Class: new (...args: A) => C,
): Word<(...args: A) => C> {
  return defineWord(name, (...args: A): C => installComponent(new Class(...args)));
}
