import { existsSync } from "node:fs";
import { SetupError, programIdentity, quote, suggest, type BackendFactory } from "@ruiby/kernel";

/** One of our backends by name, or the factory of another. */
export type BackendChoice = "gtk" | "headless" | "web" | BackendFactory;

// The only place that names a backend: an app loads Skia, node-gtk or a web server only if it runs on that.
const LOADERS = new Map<string, () => Promise<{ createBackend: BackendFactory }>>([
  ["gtk", () => import("@ruiby/backend-gtk")],
  ["headless", () => import("@ruiby/backend-headless")],
  ["web", () => import("@ruiby/backend-web")],
]);

/** The systems where GTK is rarely installed. */
const RARELY_GTK: readonly NodeJS.Platform[] = ["darwin", "win32"];

/** A packed program has it beside this package. Node would also find one in a folder above, with a kernel of its own. */
const hasWeb = (): boolean =>
  !programIdentity().isPacked || existsSync(new URL("../../backend-web/package.json", import.meta.url));

function refuseIfNotPacked(name: string): void {
  if (name === "web" && !hasWeb())
    throw new SetupError(
      'This program was packed without the "web" backend, so it needs GTK and a display. "ruiby pack --web" includes it.',
    );
  if (name === "headless" && programIdentity().isPacked)
    throw new SetupError(
      'This program is packed, and so has no "headless" backend. ' +
        `It needs GTK and a display${hasWeb() ? ", or RUIBY_BACKEND=web" : ""}.`,
    );
}

const lacksGtk = (error: unknown): error is SetupError =>
  error instanceof SetupError && "code" in error && error.code === "RUIBY_NO_GTK";

/** The option wins over the variable, so the remedy depends on which of them chose GTK. */
function offeringWeb(error: SetupError, isOption: boolean): SetupError {
  const command = programIdentity().isPacked ? "" : "use ruiby --web, or ";
  const how = isOption ? 'give the option backend: "web"' : `${command}set RUIBY_BACKEND=web`;
  return new SetupError(`${error.message}\nTo run in a browser, which needs no GTK and no display, ${how}.`, {
    cause: error.cause,
  });
}

async function outsideBackend(name: string, isOption: boolean): Promise<BackendFactory> {
  const factory = !isOption && (await (await import("./backend-module.js")).importBackend(name));
  if (factory) return factory;
  const [origin, others] = isOption
    ? ['The option "backend"', "any other is given as its factory"]
    : ["RUIBY_BACKEND", `no such file or package is found from ${process.cwd()}`];
  throw new SetupError(
    `${origin} is ${quote(name)}, but the backends are "gtk", "headless" and "web", and ${others}. ` +
      suggest(String(name), [...LOADERS.keys()]),
  );
}

/**
 * The backend that the code chose, or else the one that `RUIBY_BACKEND` names, or else `fallback`. On macOS and Windows,
 * a fallback of "gtk" that cannot start gives way to "web".
 */
export function chooseBackend(choice: BackendChoice | undefined, fallback: "gtk" | "headless"): BackendFactory {
  if (typeof choice === "function") return choice;
  return async (options) => {
    const isOption = choice !== undefined;
    const chosen = choice ?? (process.env.RUIBY_BACKEND?.trim() || undefined);
    const name = choice ?? chosen?.toLowerCase() ?? fallback;
    const load = LOADERS.get(name);
    if (!load) return (await outsideBackend(chosen!, isOption))(options);
    refuseIfNotPacked(name);
    try {
      return await (await load()).createBackend(options);
    } catch (error) {
      if (!lacksGtk(error) || options.testing || !hasWeb()) throw error;
      if (chosen === undefined && RARELY_GTK.includes(process.platform)) return chooseBackend("web", fallback)(options);
      throw offeringWeb(error, isOption);
    }
  };
}
