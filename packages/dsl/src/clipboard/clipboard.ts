import { currentApp, defineWord, misuse } from "@ruiby/kernel";

/**
 * Puts text on the clipboard.
 * @example
 * ```ts
 * buttoni("Copy the time", () => copyText(new Date().toISOString()));
 * ```
 */
export const copyText = defineWord("copyText", (text: string): void => {
  const { backend } = currentApp();
  if (!backend.clipboard) throw misuse(`the "${backend.name}" backend has no clipboard.`);
  backend.clipboard.write(String(text));
});
