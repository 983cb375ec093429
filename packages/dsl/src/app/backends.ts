import { SetupError, programIdentity, quote, suggest, type BackendFactory } from "@ruiby/kernel";

/** One of our backends by name, or the factory of another. */
export type BackendChoice = "gtk" | "headless" | BackendFactory;

// The only place that names a backend: a GTK app never loads Skia, and a headless one never loads node-gtk.
const LOADERS = new Map<string, () => Promise<{ createBackend: BackendFactory }>>([
  ["gtk", () => import("@ruiby/backend-gtk")],
  ["headless", () => import("@ruiby/backend-headless")],
]);

/** The backend that the code chose, or else the one that `RUIBY_BACKEND` names, or else `fallback`. */
export function chooseBackend(choice: BackendChoice | undefined, fallback: "gtk" | "headless"): BackendFactory {
  if (typeof choice === "function") return choice;
  return async (options) => {
    const name = choice ?? (process.env.RUIBY_BACKEND?.trim() || fallback);
    const load = LOADERS.get(choice ?? name.toLowerCase());
    if (load === LOADERS.get("headless") && programIdentity().isPacked)
      throw new SetupError('This program is packed, and so has no "headless" backend. It needs GTK and a display.');
    if (load) return (await load()).createBackend(options);
    const outside = choice === undefined && (await (await import("./backend-module.js")).importBackend(name));
    if (outside) return outside(options);
    const [origin, others] =
      choice === undefined
        ? ["RUIBY_BACKEND", `no such file or package is found from ${process.cwd()}`]
        : ['The option "backend"', "any other is given as its factory"];
    throw new SetupError(
      `${origin} is ${quote(name)}, but the backends are "gtk" and "headless", and ${others}. ` +
        suggest(String(name), [...LOADERS.keys()]),
    );
  };
}
