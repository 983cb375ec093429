// Direct C calls, for what node-gtk cannot do or does dearly: it makes a new V8 context for each callback, and frees
// native memory only when V8 happens to collect, though V8 cannot see that memory.
// koffi runs C on a stack of its own, where V8 refuses to run. So a call that may emit a signal which has a node-gtk
// handler must go through node-gtk.
import type * as Koffi from "koffi";
import { requireNow } from "./gi.js";

/** A C address. */
export type Pointer = bigint | number;

/** A C function. Its declaration says what it takes, and the caller says what it returns. */
export interface CFunction {
  <Result = Pointer>(...args: unknown[]): Result;
  /** Runs it in the thread pool. The last argument is called when it has returned. */
  async(...args: unknown[]): void;
}

type NameIn<Declaration> = Declaration extends `${string} ${infer Name}(${string}` ? Name : never;

// A library's handle also finds what is in the libraries that it needs: GLib, cairo, Pango and Xlib.
const GTK_LIBRARY = process.platform === "darwin" ? "libgtk-4.1.dylib" : "libgtk-4.so.1";

let loaded: typeof Koffi | undefined;
const libraries = new Map<string, Koffi.LibraryHandle>();

export function koffi(): typeof Koffi {
  return (loaded ??= requireNow("koffi") as typeof Koffi);
}

/** C functions by name, from declarations such as `"int abs(int)"`. Each is looked up on its first use. */
export function cFunctions<const D extends string>(
  declarations: readonly D[],
  file: string = GTK_LIBRARY,
): Readonly<Record<NameIn<D>, CFunction>> {
  const functions = {} as Record<NameIn<D>, CFunction>;
  for (const declaration of declarations) {
    const name = declaration.slice(declaration.indexOf(" ") + 1, declaration.indexOf("("));
    Object.defineProperty(functions, name, {
      configurable: true,
      get() {
        if (!libraries.has(file)) libraries.set(file, koffi().load(file));
        const value = libraries.get(file)!.func(declaration);
        Object.defineProperty(functions, name, { value });
        return value;
      },
    });
  }
  return functions;
}

/**
 * Gives the address of a C function that runs `callback`, and lasts as long as the process. It is made on first use,
 * which must not be inside another callback: koffi would misjudge the extent of its stack.
 */
export function cCallback(result: string, parameters: string[], callback: (...args: never[]) => unknown): () => bigint {
  let address: bigint | undefined;
  return () => (address ??= koffi().register(callback, koffi().pointer(koffi().proto(result, parameters))));
}

export const memory = cFunctions([
  "void g_object_unref(void*)",
  "void* g_bytes_new(void*, size_t)",
  "void* g_bytes_get_data(void*, void*)",
  "size_t g_bytes_get_size(void*)",
  "void g_bytes_unref(void*)",
  "void memcpy(void*, void*, size_t)",
]);

/** A copy of native memory. */
export function copyBytes(source: Pointer, length: number): Buffer {
  const bytes = Buffer.alloc(length);
  memory.memcpy(bytes, source, length);
  return bytes;
}

const signals = cFunctions(["ulong g_signal_connect_data(void*, str, void*, void*, void*, int)"]);
const CONNECT_AFTER = 1;

/** Connects a `cCallback` to a signal, after the object's own handler. */
export function connectInC(object: Pointer, signal: string, callback: Pointer): void {
  signals.g_signal_connect_data(object, signal, callback, null, null, CONNECT_AFTER);
}

/** A GError's message, which follows two integers. */
export const messageIn = (error: Pointer): string => koffi().decode(error, 8, "str") as string;
