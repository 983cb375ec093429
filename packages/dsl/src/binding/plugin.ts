import { effect, untracked } from "@preact/signals-core";
import {
  ApplicationToken,
  BinderToken,
  VariableFactoryToken,
  definePlugin,
  type Application,
  type Binder,
  type Bindable,
  type Plugin,
} from "@ruiby/kernel";
import { DynVar, watch } from "./dynvar.js";

/** The value of a variable, or a plain value as it is, without following it. */
export function peek<T>(source: Bindable<T>): T {
  return untracked(() => source.value);
}

function createBinder(app: Application): Binder {
  const report = (error: unknown): void => app.report(error);
  return {
    peek,
    follow: (source, onChange) => watch(source, onChange, report, false),
    track(read, onStale) {
      let hasRead = false;
      let failure: { error: unknown } | undefined;
      // The second run reads nothing, which ends the subscriptions.
      const stop = effect(() => {
        if (hasRead) return untracked(onStale);
        hasRead = true;
        try {
          read();
        } catch (error) {
          failure = { error };
        }
      });
      if (!failure) return stop;
      stop();
      throw failure.error;
    },
  };
}

/** Lets widgets follow DynVars, and lets other plugins make them. */
export const bindingPlugin: Plugin = definePlugin({
  name: "binding",
  setup(container) {
    container.register(BinderToken, { useFactory: (services) => createBinder(services.resolve(ApplicationToken)) });
    container.register(VariableFactoryToken, { useValue: (initial) => new DynVar(initial) });
  },
});
