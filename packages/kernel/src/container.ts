// tsyringe refuses to load without the Reflect polyfill.
import "reflect-metadata";
import {
  Lifecycle,
  container as root,
  instanceCachingFactory,
  isFactoryProvider,
  type DependencyContainer,
  type InjectionToken,
  type Provider,
  type RegistrationOptions,
} from "tsyringe";
import { RuibyError } from "./errors.js";

export { inject, injectable, instanceCachingFactory, type DependencyContainer } from "tsyringe";

/** The typed key of a service in an app's container. */
export type Token<T> = InjectionToken<T>;

/** Makes the key of a service. Tokens are explicit because not every TypeScript runner emits type metadata. */
export function token<T>(name: string): Token<T> {
  return Symbol(name);
}

/** tsyringe exports its container's class only through an instance. */
const Container = root.constructor as new (parent: DependencyContainer) => {
  register(key: Token<unknown>, provider: unknown, options?: RegistrationOptions): DependencyContainer;
};

/** Each registration stands for one instance, whoever asks for it. tsyringe would make a new one each time. */
class AppContainer extends Container {
  override register(key: Token<unknown>, provider: Provider, options?: RegistrationOptions): DependencyContainer {
    if (isFactoryProvider(provider)) {
      return super.register(key, { useFactory: instanceCachingFactory(provider.useFactory) }, options);
    }
    const isClass = typeof provider === "function" || "useClass" in provider;
    return super.register(key, provider, options ?? (isClass ? { lifecycle: Lifecycle.Singleton } : undefined));
  }
}

export function createContainer(): DependencyContainer {
  return new AppContainer(root) as DependencyContainer;
}

export function resolveService<T>(container: DependencyContainer, key: Token<T>): T {
  if (!container.isRegistered(key, true)) {
    if (typeof key === "function") container.register(key, { useClass: key });
    if (typeof key === "symbol") {
      throw new RuibyError(`This app has no "${key.description}" service. Add the plugin that provides it.`);
    }
  }
  return container.resolve(key);
}
