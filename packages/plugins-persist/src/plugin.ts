import { ApplicationToken, RuibyError, definePlugin, quote, type Plugin } from "@ruiby/kernel";
import { noteStart, processStock } from "./current.js";
import { saveAll } from "./last-chance.js";
import { StockToken, type StockStore } from "./store.js";

/** Gives an app the process's stock, opens it only if it is used, and saves it when the app closes. */
export const persistPlugin: Plugin = definePlugin({
  name: "persist",
  isDefault: true,
  start: noteStart,
  setup(container) {
    const app = container.resolve(ApplicationToken);
    const used = new Set<StockStore>();
    container.register(StockToken, { useFactory: () => processStock(app) });
    container.afterResolution(StockToken, (_token, store) => used.add(store as StockStore), { frequency: "Always" });
    // Owned before anything else, so it runs after all that may still write.
    app.scope.own(() => {
      saveAll();
      for (const store of used) store.save?.();
    });
  },
});

/** A plugin that makes `store` the stock of the apps that load it. Named "persist", it takes the place of that one. */
export function stockPlugin(store: StockStore, name: string = "stock-store"): Plugin {
  if (![store?.get, store?.put, store?.clear].every((method) => typeof method === "function")) {
    throw new RuibyError(`A stock store needs get(), put() and clear(), as a MemoryStock has; got ${quote(store)}.`);
  }
  const isAlone = name === persistPlugin.name;
  return definePlugin({
    name,
    requires: isAlone ? [] : [persistPlugin.name],
    setup(container) {
      if (isAlone) persistPlugin.setup!(container);
      container.register(StockToken, { useValue: store });
    },
  });
}
