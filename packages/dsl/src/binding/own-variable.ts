import { VariableFactoryToken, findApp, type Variable, type Widget } from "@ruiby/kernel";
import { DynVar, type ReadonlyDynVar } from "./dynvar.js";

/** A variable that a word keeps for itself, made by the app's `VariableFactoryToken`. */
export function ownVariable<T>(initial: T): Variable<T> {
  const app = findApp();
  // The bare kernel has no factory.
  return app?.container.isRegistered(VariableFactoryToken)
    ? app.get(VariableFactoryToken)(initial)
    : new DynVar(initial);
}

/** A view of `variable` that the app can read and derive from, and not write. */
export function readonlyView<T>(variable: Variable<T>, owner: Widget): ReadonlyDynVar<T> {
  if (variable instanceof DynVar) return variable.map((value: T) => value);
  const copy = new DynVar(variable.value);
  owner.own(variable.observe((value) => (copy.value = value)));
  return copy.map((value) => value);
}
