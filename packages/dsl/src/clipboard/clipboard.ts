import { currentApp, defineWord, misuse, toText, wordPromise, type Backend } from "@ruiby/kernel";

function currentClipboard(): NonNullable<Backend["clipboard"]> {
  const { backend } = currentApp();
  if (!backend.clipboard) throw misuse(`the "${backend.name}" backend has no clipboard.`);
  return backend.clipboard;
}

/**
 * Puts text on the clipboard.
 * @example
 * ```ts
 * buttoni("Copy the time", () => copyText(new Date().toISOString()));
 * ```
 */
export const copyText = defineWord("copyText", (text: string): void => currentClipboard().write(toText(String(text))));

/**
 * Resolves to the text on the clipboard, whichever program put it there, or to `""` if there is none.
 * @example
 * ```ts
 * const pasted = new DynVar("Nothing yet");
 * buttoni("Paste", async () => (pasted.value = await pasteText()));
 * label(pasted);
 * ```
 */
export const pasteText = defineWord("pasteText", (): Promise<string> => wordPromise(currentClipboard().read()), {
  functions: "none",
});
