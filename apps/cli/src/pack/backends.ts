import { hasNodeGtk } from "./ruiby.js";
import type { Sources } from "./sources.js";

/** The backends that a packed app can run on. */
export interface Backends {
  readonly gtk: boolean;
  readonly web: boolean;
}

const CHOOSES_WEB = /\bbackend["']?\s*:\s*["'`]web["'`]/;

/** An app whose code names the web backend could not run without it, so it need not be asked for. */
export function backendsFor(
  { modules, ruibyPackages }: Sources,
  isWebAsked: boolean,
  note: (text: string) => void,
): Backends {
  const web =
    isWebAsked ||
    ruibyPackages.has("@ruiby/backend-web") ||
    [...modules.values()].some(({ code }) => CHOOSES_WEB.test(code));
  const gtk = !web || hasNodeGtk();
  if (!gtk) note("node-gtk is not installed for this Node, so the packed app will run only in a browser.");
  return { gtk, web };
}
