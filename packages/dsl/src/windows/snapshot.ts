import { writeFile } from "node:fs/promises";
import { RuibyError, defineWord, messageOf, misuse, quote, wordPromise } from "@ruiby/kernel";
import { currentWindow } from "./create-window.js";

/**
 * Saves a picture of the current window's body as a PNG file.
 * @example
 * ```ts
 * buttoni("Take a picture", () => snapshot("window.png"));
 * ```
 */
export const snapshot = defineWord("snapshot", (file: string): Promise<void> => {
  if (typeof file !== "string" || file === "") throw misuse(`needs a file name, not ${quote(file)}.`);
  const window = currentWindow();
  const { backend } = window.app;
  const save = async (): Promise<void> => {
    // A builder that asks for this has not finished yet.
    await Promise.resolve();
    window.assertAlive("take a snapshot");
    window.app.flush();
    if (!backend.capture) throw new RuibyError(`snapshot(): the "${backend.name}" backend cannot take pictures.`);
    const picture = await backend.capture(window.peer!);
    await writeFile(file, picture.png()).catch((error: unknown) => {
      throw new RuibyError(`snapshot(): cannot write "${file}": ${messageOf(error)}`, { cause: error });
    });
  };
  return wordPromise(save());
});
