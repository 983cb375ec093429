// The bytes are read as they are. GTK's own list of files would take one on another host for a local one.
// It goes through C, because node-gtk would free the MIME type that `gdk_drop_read_finish` only lends.
import { isUtf8 } from "node:buffer";
import type { DragOffer } from "@ruiby/kernel";
import { callAsync } from "../native/async-call.js";
import { cFunctions, copyBytes, memory, type Pointer } from "../native/ffi.js";
import { addressOf } from "../native/gi.js";
import type { GdkModule } from "../native/types.js";

type Drop = GdkModule.Drop;

const c = cFunctions([
  "void* gdk_drop_get_formats(void*)",
  "int gdk_content_formats_contain_mime_type(void*, str)",
  "void gdk_drop_read_async(void*, str*, int, void*, void*, uintptr_t)",
  "void* gdk_drop_read_finish(void*, void*, void*, void*)",
  "void* g_memory_output_stream_new_resizable()",
  "void g_output_stream_splice_async(void*, void*, int, int, void*, void*, uintptr_t)",
  "intptr_t g_output_stream_splice_finish(void*, void*, void*)",
  "void* g_memory_output_stream_get_data(void*)",
]);

const CLOSE_BOTH = 3;
const URI_LIST = "text/uri-list";
// X's name comes first, because GTK 3 gives the others with CR LF for each line break.
const TEXT_TYPES = ["UTF8_STRING", "text/plain;charset=utf-8", "text/plain;charset=UTF-8", "text/plain"];

const offers = (drop: Drop, type: string): boolean =>
  c.gdk_content_formats_contain_mime_type<number>(c.gdk_drop_get_formats(addressOf(drop)), type) !== 0;

export const hasUris = (drop: Drop): boolean => offers(drop, URI_LIST);
export const hasText = (drop: Drop): boolean => TEXT_TYPES.some((type) => offers(drop, type));

/** It gives `undefined` if the source fails to send it. */
async function readAs(drop: Pointer, type: string): Promise<string | undefined> {
  const stream = await callAsync(
    (callback, id) => c.gdk_drop_read_async(drop, [type, null], 0, null, callback, id),
    (result) => c.gdk_drop_read_finish<Pointer | null>(drop, result, null, null),
  );
  if (!stream) return undefined;
  const sink = c.g_memory_output_stream_new_resizable();
  const length = await callAsync(
    (callback, id) => c.g_output_stream_splice_async(sink, stream, CLOSE_BOTH, 0, null, callback, id),
    (result) => Number(c.g_output_stream_splice_finish(sink, result, null)),
  );
  const bytes = length < 0 ? undefined : copyBytes(c.g_memory_output_stream_get_data(sink), length);
  for (const object of [stream, sink]) memory.g_object_unref(object);
  // Some programs send the NUL that ends a C string.
  return bytes?.toString(isUtf8(bytes) ? "utf8" : "latin1").replace(/\0$/, "");
}

/** Fetches the URIs and the text of a drop from its source. It gives `undefined` if neither arrives. */
export async function readOffer(drop: Drop): Promise<DragOffer | undefined> {
  const textType = TEXT_TYPES.find((type) => offers(drop, type));
  const list = hasUris(drop) ? await readAs(addressOf(drop), URI_LIST) : undefined;
  const text = textType && (await readAs(addressOf(drop), textType));
  return (list ?? text) === undefined ? undefined : { uris: list?.split(/\r?\n/) ?? [], text: text ?? "" };
}
