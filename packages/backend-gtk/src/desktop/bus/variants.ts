// GVariants are made and read in C, since that is how a method call arrives. One that is made here belongs to the
// container, call or reply that it is given to, so each is used exactly once.
import { cFunctions, type Pointer } from "../../native/ffi.js";

const c = cFunctions([
  "void* g_variant_new_boolean(int)",
  "void* g_variant_new_int32(int32_t)",
  "void* g_variant_new_uint32(uint32_t)",
  "void* g_variant_new_string(str)",
  "void* g_variant_new_object_path(str)",
  "void* g_variant_new_variant(void*)",
  "void* g_variant_new_tuple(void**, size_t)",
  "void* g_variant_new_dict_entry(void*, void*)",
  "void* g_variant_new_array(str, void**, size_t)",
  "void* g_variant_new_fixed_array(str, void*, size_t, size_t)",
  "int g_variant_classify(void*)",
  "int g_variant_get_boolean(void*)",
  "int32_t g_variant_get_int32(void*)",
  "uint32_t g_variant_get_uint32(void*)",
  "str g_variant_get_string(void*, void*)",
  "size_t g_variant_n_children(void*)",
  "void* g_variant_get_child_value(void*, size_t)",
  "void g_variant_unref(void*)",
]);

export type Variant = Pointer;

/** Makes the values of a dictionary, so that only those in use are made. */
export type Makers = Readonly<Record<string, (() => Variant) | undefined>>;

export const flag = (isOn: boolean): Variant => c.g_variant_new_boolean(Number(isOn));
export const int = (value: number): Variant => c.g_variant_new_int32(value);
export const uint = (value: number): Variant => c.g_variant_new_uint32(value);
export const string = (text: string): Variant => c.g_variant_new_string(text);
export const objectPath = (path: string): Variant => c.g_variant_new_object_path(path);
export const boxed = (value: Variant): Variant => c.g_variant_new_variant(value);
export const tuple = (...members: Variant[]): Variant => c.g_variant_new_tuple(members, members.length);
export const bytes = (data: Uint8Array): Variant => c.g_variant_new_fixed_array("y", data, data.length, 1);

/** `type` is that of a member, as D-Bus spells it. */
export const array = (type: string, members: readonly Variant[] = []): Variant =>
  c.g_variant_new_array(type, members, members.length);

/** An `a{sv}`. */
export function dictionary(makers: Makers): Variant {
  const entries = Object.entries(makers).flatMap(([key, make]) =>
    make ? [c.g_variant_new_dict_entry(string(key), boxed(make()))] : [],
  );
  return array("{sv}", entries);
}

/** Reads a variant and frees it. */
export function consume(value: Variant): unknown {
  try {
    return unpack(value);
  } finally {
    c.g_variant_unref(value);
  }
}

/** Containers become arrays, and a type that nothing here needs becomes `undefined`. */
export function unpack(value: Variant): unknown {
  const child = (index: number): unknown => consume(c.g_variant_get_child_value(value, index));
  switch (String.fromCharCode(c.g_variant_classify<number>(value))) {
    case "b":
      return c.g_variant_get_boolean<number>(value) !== 0;
    case "i":
      return c.g_variant_get_int32(value);
    case "u":
      return c.g_variant_get_uint32(value);
    case "s":
      return c.g_variant_get_string(value, null);
    case "v":
      return child(0);
    case "a":
    case "(":
      return Array.from({ length: Number(c.g_variant_n_children(value)) }, (_, index) => child(index));
    default:
      return undefined;
  }
}
