// A list model that is only a length. GTK's own would hold an object for each row: 180 MB for a million.
import { cCallback, cFunctions, koffi, type Pointer } from "../../native/ffi.js";
import { GObject, addressOf } from "../../native/gi.js";
import type { GioModule } from "../../native/types.js";

const c = cFunctions([
  "void* g_type_from_name(str)",
  "void* g_list_model_get_type()",
  "void* g_type_register_static_simple(void*, str, uint, void*, uint, void*, int)",
  "void g_type_add_interface_static(void*, void*, void*)",
  "void* g_object_new_with_properties(void*, uint, void*, void*)",
]);

// Room enough for a GObjectClass and a GObject.
const CLASS_BYTES = 256;
const INSTANCE_BYTES = 32;

const lengths = new Map<number, number>();
let types: { readonly item: Pointer; readonly list: Pointer } | undefined;

const METHODS = [
  cCallback("void*", ["void*"], () => types!.item),
  cCallback("uint", ["void*"], (list: Pointer) => lengths.get(Number(list)) ?? 0),
  cCallback("void*", ["void*", "uint"], (list: Pointer, position: number) =>
    position < (lengths.get(Number(list)) ?? 0) ? c.g_object_new_with_properties(types!.item, 0, null, null) : null,
  ),
];

const fillInterface = cCallback("void", ["void*", "void*"], (table: Pointer) => {
  // The methods follow the two words of GTypeInterface.
  METHODS.forEach((method, index) => koffi().encode(table, (2 + index) * koffi().sizeof("void*"), "void*", method()));
});

function registerTypes(): NonNullable<typeof types> {
  for (const method of METHODS) method();
  const item = c.g_type_from_name("GObject");
  // A test runner may load this module twice in one process, and a name can be registered once.
  const name = `RuibyCountedList${fillInterface()}`;
  const list = c.g_type_register_static_simple(item, name, CLASS_BYTES, null, INSTANCE_BYTES, null, 0);
  c.g_type_add_interface_static(list, c.g_list_model_get_type(), BigUint64Array.of(fillInterface(), 0n, 0n));
  return { item, list };
}

/** A GListModel of blank items. Views tell the rows apart by their positions. */
export class CountedList {
  readonly model = GObject.Object.newv(BigInt((types ??= registerTypes()).list), []) as unknown as GioModule.ListModel;
  readonly #address = addressOf(this.model);

  get length(): number {
    return lengths.get(this.#address) ?? 0;
  }

  /**
   * Adds `shift` rows at the start, or removes them, and the rest at the end. A view keeps to the rows that stay.
   * `firstShown` gives the first row from a position on that has a widget.
   */
  resize(length: number, shift: number, firstShown: (position: number) => number): void {
    this.#splice(0, Math.max(0, -shift), Math.max(0, shift));
    if (length >= this.length) return this.#splice(this.length, 0, length - this.length);
    // GTK 4.8 removes the wrong rows if a range starts among rows with no widgets, and goes on past them.
    this.#splice(length, Math.min(this.length, firstShown(length)) - length, 0);
    this.#splice(length, this.length - length, 0);
  }

  destroy(): void {
    this.#splice(0, this.length, 0);
    lengths.delete(this.#address);
  }

  #splice(position: number, removed: number, added: number): void {
    if (removed === 0 && added === 0) return;
    lengths.set(this.#address, this.length - removed + added);
    this.model.itemsChanged(position, removed, added);
  }
}
