import { effect, untracked } from "@preact/signals-core";
import {
  ApplicationToken,
  BinderToken,
  VariableFactoryToken,
  definePlugin,
  outsideScopes,
  type Application,
  type Bindable,
  type Binder,
  type Dispose,
  type ErrorSink,
  type Plugin,
} from "@ruiby/kernel";
import { DynVar, ReadonlyDynVar, watch } from "./dynvar.js";

/** The value of a variable, or a plain value as it is, without following it. */
export function peek<T>(source: Bindable<T>): T {
  return untracked(() => source.value);
}

/** A variable of another make tells of its changes through `observe`, or by reading DynVars. */
function followOutside<T>(source: Bindable<T>, onChange: (value: T) => void, report: ErrorSink): Dispose {
  let last = peek(source);
  const tell = (): void => {
    const value = peek(source);
    if (!Object.is(value, last)) onChange((last = value));
  };
  const stops = [watch(source, tell, report, false), outsideScopes(() => source.observe?.(tell))];
  return () => stops.forEach((stop) => stop?.());
}

function createBinder(app: Application): Binder {
  const report = (error: unknown): void => app.report(error);
  return {
    peek,
    follow: (source, onChange) =>
      source instanceof ReadonlyDynVar
        ? watch(source, onChange, report, false)
        : followOutside(source, onChange, report),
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
  isDefault: true,
  setup(container) {
    container.register(BinderToken, { useFactory: (services) => createBinder(services.resolve(ApplicationToken)) });
    container.register(VariableFactoryToken, { useValue: (initial) => new DynVar(initial) });
  },
});
