import { definePlugin, type Plugin } from "@ruiby/kernel";
import { persistPlugin } from "@ruiby/plugins-persist";
import { serveModuleVariables } from "./variable.js";
import * as words from "./stock.js";

/** The `persist` plugin with its words, which need DynVars and so cannot live in its own package. */
export const persistWithWords: Plugin = definePlugin({
  ...persistPlugin,
  words: Object.values(words),
  start(app) {
    persistPlugin.start?.(app);
    serveModuleVariables(app);
  },
});
