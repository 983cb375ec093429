// tsyringe refuses to load without the Reflect polyfill.
import "reflect-metadata";
import { container as root, type DependencyContainer, type InjectionToken } from "tsyringe";
import { RuibyError } from "./errors.js";

export { inject, injectable, instanceCachingFactory, type DependencyContainer } from "tsyringe";

/** The typed key of a service in an app's container. */
export type Token<T> = InjectionToken<T>;

/** Makes the key of a service. Tokens are explicit because not every TypeScript runner emits type metadata. */
export function token<T>(name: string): Token<T> {
  return Symbol(name);
}

export function createContainer(): DependencyContainer {
  return root.createChildContainer();
}

export function resolveService<T>(container: DependencyContainer, key: Token<T>): T {
  if (typeof key === "symbol" && !container.isRegistered(key, true)) {
    throw new RuibyError(`This app has no "${key.description}" service. Add the plugin that provides it.`);
  }
  return container.resolve(key);
}
