import { RuibyError, quote, suggest, type Bindable, type Variable } from "@ruiby/kernel";
import type { DynVar, ReadonlyDynVar } from "../binding/dynvar.js";
import { connect } from "./connection.js";
import type { ThreadOptions } from "./thread.js";

// oxlint-disable-next-line typescript/no-explicit-any -- only the window knows these types; Gui<Options> restores them
type Untyped = any;

/** The window, as a worker sees it. */
export interface UntypedGui {
  /** The variables given to `thread()`. They are DynVars here too. */
  readonly vars: Untyped;
  /** A copy of the `data` given to `thread()`. */
  readonly data: Untyped;
  /** Runs one of the `calls` in the window's scope, and resolves to its result. Calls run in the order made. */
  call(name: string, ...args: unknown[]): Promise<Untyped>;
}

type Remote<V> = V extends Variable<infer T> ? DynVar<T> : V extends Bindable<infer T> ? ReadonlyDynVar<T> : never;
type CallsOf<O extends ThreadOptions> = NonNullable<O["calls"]>;

/** `gui` with the types of the options that the window gives to `thread()`: `const { vars }: Gui<Options> = gui`. */
export interface Gui<O extends ThreadOptions> {
  readonly vars: { readonly [K in keyof O["vars"]]: Remote<O["vars"][K]> };
  readonly data: O["data"];
  call<K extends keyof CallsOf<O> & string>(
    name: K,
    ...args: Parameters<CallsOf<O>[K]>
  ): Promise<Awaited<ReturnType<CallsOf<O>[K]>>>;
}

function makeVars(): object {
  const { setup, variables } = connect();
  const { names } = setup.inbound;
  // As the prototype, it sees only the names that are missing, and so slows nothing down.
  const missing = new Proxy(
    {},
    {
      get(target, name, receiver): unknown {
        if (typeof name === "symbol" || name in target || ["then", "toJSON", "href"].includes(name))
          return Reflect.get(target, name, receiver);
        throw new RuibyError(`gui.vars: thread() was given no variable ${quote(name)}. ${suggest(name, names)}`);
      },
    },
  );
  const members = names.map((name, index) => [name, { value: variables[index], enumerable: true }] as const);
  return Object.create(missing, Object.fromEntries(members)) as object;
}

let vars: object | undefined;

/** The window, for a module that `thread()` runs. */
export const gui: UntypedGui = {
  get vars() {
    return (vars ??= makeVars());
  },
  get data() {
    return connect().setup.data;
  },
  call: (name, ...args) => connect().call(name, args),
};
