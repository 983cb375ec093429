import { inspect } from "node:util";
import { ErrorSinkToken, definePlugin, type Plugin } from "@ruiby/kernel";
import { AppLogToken, provideLog } from "../log/app-log.js";
import * as words from "../words.js";

/** The built-in words, and the log window that errors go to. */
export const wordsPlugin: Plugin = definePlugin({
  name: "words",
  isDefault: true,
  requires: ["binding"],
  words: Object.values(words),
  setup(container) {
    provideLog(container);
    const previous = container.resolve(ErrorSinkToken);
    container.register(ErrorSinkToken, {
      useValue(error) {
        previous(error);
        container.resolve(AppLogToken).write(inspect(error));
      },
    });
  },
});
