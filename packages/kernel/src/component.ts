import { RuibyError, quote } from "./errors.js";
import { defineWord, type Word } from "./plugins/word.js";
import { addGroup, buildInside } from "./tree/builder.js";
import { standFor, type Handle } from "./tree/handle.js";
import { shownChildren } from "./tree/walk.js";
import type { Widget } from "./tree/widget.js";

const groups = new WeakMap<Component, Widget>();

/** A reusable piece of interface with state of its own. */
export abstract class Component {
  /** Builds the widgets. It runs once the subclass's fields are set. */
  abstract component(): unknown;

  /** Called once, when the component's widgets go. */
  destroy?(): void;
}

/** The outermost widgets that a component built. */
export function widgetsOf(instance: Component): Handle[] {
  const group = groups.get(instance);
  return group ? shownChildren(group).map((child) => child.handle) : [];
}

/** The node that holds what a component built, if it is installed. */
export function groupOf(instance: Component): Widget | undefined {
  return groups.get(instance);
}

/** Builds a component in the current container, and returns it. */
export function installComponent<C extends Component>(instance: C): C {
  if (!(instance instanceof Component) || typeof instance.component !== "function") {
    throw new RuibyError(`installComponent() needs a Component with a component() method, not ${quote(instance)}.`);
  }
  if (groups.has(instance)) {
    throw new RuibyError(`This ${instance.constructor.name} is installed already. Make a new one for each place.`);
  }
  const group = addGroup();
  groups.set(instance, group);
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
