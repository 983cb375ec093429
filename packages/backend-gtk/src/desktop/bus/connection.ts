// GDBus, called in C: node-gtk cannot pass the closures that serving an object needs.
import { RuibyError, messageOf } from "@ruiby/kernel";
import { callAsync } from "../../native/async-call.js";
import { cCallback, cFunctions, connectInC, memory, messageIn, type Pointer } from "../../native/ffi.js";
import { afterGtk } from "../../native/loop.js";
import { sessionBusAddress } from "./address.js";
import { boxed, consume, dictionary, tuple, unpack, type Makers, type Variant } from "./variants.js";

const c = cFunctions([
  "void g_dbus_connection_new_for_address(str, int, void*, void*, void*, uintptr_t)",
  "void* g_dbus_connection_new_for_address_finish(void*, _Out_ void**)",
  "str g_dbus_connection_get_unique_name(void*)",
  "void g_dbus_connection_call(void*, str, str, str, str, void*, str, int, int, void*, void*, uintptr_t)",
  "void* g_dbus_connection_call_finish(void*, void*, _Out_ void**)",
  "uint g_dbus_connection_signal_subscribe(void*, str, str, str, str, str, int, void*, uintptr_t, void*)",
  "void g_dbus_connection_signal_unsubscribe(void*, uint)",
  "uint g_dbus_connection_register_object(void*, str, void*, void**, uintptr_t, void*, void*)",
  "int g_dbus_connection_unregister_object(void*, uint)",
  "int g_dbus_connection_emit_signal(void*, str, str, str, str, void*, void*)",
  "void g_dbus_connection_close(void*, void*, void*, void*)",
  "void g_dbus_method_invocation_return_value(void*, void*)",
  "void g_dbus_method_invocation_return_dbus_error(void*, str, str)",
  "void* g_dbus_node_info_new_for_xml(str, void*)",
  "void* g_dbus_node_info_lookup_interface(void*, str)",
  "void g_dbus_node_info_unref(void*)",
  "void g_error_free(void*)",
]);

/** An interface of an object. */
export interface Endpoint {
  readonly path: string;
  readonly interface: string;
}

/** The same, in another program. */
export interface Remote extends Endpoint {
  readonly name: string;
}

/** A method that is served: the types of its arguments and of its results, and what gives those. */
export type Method = readonly [
  takes: readonly string[],
  gives: readonly string[],
  run: (...args: never[]) => Variant[] | void,
];

/** An interface to serve. GDBus refuses a call that does not have the types which are declared here. */
export interface Service extends Endpoint {
  readonly properties: Readonly<Record<string, readonly [type: string, read: () => Variant]>>;
  readonly methods: Readonly<Record<string, Method>>;
  readonly signals: Readonly<Record<string, readonly string[]>>;
}

export const PROPERTIES = "org.freedesktop.DBus.Properties";

const AS_CLIENT_OF_A_BUS = 1 | 8;
const PATIENCE_MS = 10_000;
/** With no functions for properties in its table, GDBus passes on their calls as it does methods. */
const VTABLE_SLOTS = 11;

/** What C calls back, by the number that it was given. */
const handlers = new Map<number, (...args: never[]) => void>();
let handlerCount = 0;

function keep(handler: (...args: never[]) => void): number {
  handlers.set(++handlerCount, handler);
  return handlerCount;
}

const relay = (...parameters: string[]): (() => bigint) =>
  cCallback("void", [...parameters, "uintptr_t"], (...args) => handlers.get(Number(args.pop()))?.(...args));

const onSignal = relay("void*", "str", "str", "str", "str", "void*");
const onCall = relay("void*", "str", "str", "str", "str", "void*", "void*");

const closeListeners = new Map<number, () => void>();
const onClosed = cCallback("void", ["void*", "int", "void*", "void*"], (connection: Pointer) =>
  afterGtk(() => closeListeners.get(Number(connection))?.()),
);

/** As `callAsync`, where `finish` gives a pointer, or else fills in an error. */
async function whenDone(
  start: (callback: Pointer, data: number) => void,
  finish: (source: Pointer, result: Pointer, error: unknown[]) => Pointer | null,
): Promise<Pointer> {
  const error: (Pointer | null)[] = [null];
  const value = await callAsync(start, (result, source) => finish(source, result, error));
  if (value) return value;
  const message = messageIn(error[0]!);
  c.g_error_free(error[0]);
  throw new RuibyError(message);
}

function declarationOf({ interface: name, properties, methods, signals }: Service): string {
  const args = (types: readonly string[], more: string = ""): string =>
    types.map((type) => `<arg type="${type}"${more}/>`).join("");
  return [
    `<node><interface name="${name}">`,
    ...Object.entries(properties).map(([key, [type]]) => `<property name="${key}" type="${type}" access="read"/>`),
    ...Object.entries(methods).map(
      ([key, [takes, gives]]) => `<method name="${key}">${args(takes)}${args(gives, ' direction="out"')}</method>`,
    ),
    ...Object.entries(signals).map(([key, types]) => `<signal name="${key}">${args(types)}</signal>`),
    "</interface></node>",
  ].join("");
}

function answer({ properties, methods }: Service, face: string, method: string, args: unknown[]): Variant[] | void {
  if (face !== PROPERTIES) return methods[method]![2](...(args as never[]));
  const readers: Makers = Object.fromEntries(Object.entries(properties).map(([key, [, read]]) => [key, read]));
  return [method === "GetAll" ? dictionary(readers) : boxed(readers[args[1] as string]!())];
}

/** A connection of its own to the session bus. When it closes, the desktop forgets all that it served. */
export class Connection {
  readonly #stops: (() => void)[] = [];

  private constructor(private readonly address: Pointer) {}

  static async open(): Promise<Connection> {
    const address = sessionBusAddress();
    if (!address) throw new RuibyError("There is no session bus.");
    return new Connection(
      await whenDone(
        (callback, id) => c.g_dbus_connection_new_for_address(address, AS_CLIENT_OF_A_BUS, null, null, callback, id),
        (_source, result, error) => c.g_dbus_connection_new_for_address_finish(result, error),
      ),
    );
  }

  get uniqueName(): string {
    return c.g_dbus_connection_get_unique_name<string>(this.address);
  }

  /** Calls a method, and gives its results, which must have the type `gives`. */
  async call(to: Remote, method: string, args: Variant[], gives: string): Promise<unknown[]> {
    const { name, path, interface: face } = to;
    const reply = await whenDone(
      (callback, id) =>
        c.g_dbus_connection_call(
          this.address,
          name,
          path,
          face,
          method,
          tuple(...args),
          gives,
          0,
          PATIENCE_MS,
          null,
          callback,
          id,
        ),
      (source, result, error) => c.g_dbus_connection_call_finish(source, result, error),
    );
    return consume(reply) as unknown[];
  }

  /** Listens to every signal of an interface, or to those whose first argument is `first`. */
  listen(to: Remote, first: string | null, listener: (signal: string, args: unknown[]) => void): void {
    const id = keep((_bus: Pointer, _from: string, _path: string, _face: string, signal: string, body: Variant) => {
      const args = unpack(body) as unknown[];
      afterGtk(() => handlers.has(id) && listener(signal, args));
    });
    const { address } = this;
    const number = c.g_dbus_connection_signal_subscribe(
      address,
      to.name,
      to.interface,
      null,
      to.path,
      first,
      0,
      onSignal(),
      id,
      null,
    );
    this.#stops.push(() => handlers.delete(id) && c.g_dbus_connection_signal_unsubscribe(address, number));
  }

  /** Called if the bus goes away. */
  onLost(listener: () => void): void {
    closeListeners.set(Number(this.address), listener);
    connectInC(this.address, "closed", onClosed());
  }

  serve(service: Service): void {
    const id = keep(
      (_bus: Pointer, _from: string, _path: string, face: string, method: string, body: Variant, call: Pointer) => {
        const args = unpack(body) as unknown[];
        afterGtk(() => {
          try {
            c.g_dbus_method_invocation_return_value(call, tuple(...(answer(service, face, method, args) ?? [])));
          } catch (error) {
            c.g_dbus_method_invocation_return_dbus_error(
              call,
              "org.freedesktop.DBus.Error.InvalidArgs",
              messageOf(error),
            );
          }
        });
      },
    );
    const node = c.g_dbus_node_info_new_for_xml(declarationOf(service), null);
    const declared = c.g_dbus_node_info_lookup_interface(node, service.interface);
    const table = Array.from({ length: VTABLE_SLOTS }, (_, slot) => (slot === 0 ? onCall() : null));
    const number = c.g_dbus_connection_register_object(this.address, service.path, declared, table, id, null, null);
    c.g_dbus_node_info_unref(node);
    this.#stops.push(() => handlers.delete(id) && c.g_dbus_connection_unregister_object(this.address, number));
  }

  emit({ path, interface: face }: Endpoint, signal: string, ...args: Variant[]): void {
    c.g_dbus_connection_emit_signal(this.address, null, path, face, signal, tuple(...args), null);
  }

  /** Call it once. A call that is under way fails. */
  close(): void {
    closeListeners.delete(Number(this.address));
    for (const stop of this.#stops) stop();
    c.g_dbus_connection_close(this.address, null, null, null);
    memory.g_object_unref(this.address);
  }
}
