import { matchingLook } from "@ruiby/backend-gtk";
import { quote, type Look } from "@ruiby/kernel";

/** A real backend, which headless is compared with. */
export interface Rival {
  readonly name: "gtk" | "web";
  /** What a report calls it. */
  readonly title: string;
  /** How far a position or a size may be off, in pixels. */
  readonly tolerance: number;
  /** The look in which headless predicts it. */
  look(): Look;
}

export const GTK: Rival = { name: "gtk", title: "GTK", tolerance: 2, look: matchingLook };
/** A page is laid out by the rules of the default look, whichever GTK the machine has. */
export const WEB: Rival = { name: "web", title: "web", tolerance: 4, look: () => "gtk-4.8" };

export function rivalNamed(name: string): Rival {
  const rival = [GTK, WEB].find((one) => one.name === name);
  if (rival) return rival;
  throw new Error(`--backend is ${quote(name)}, but headless can be compared with "gtk" or "web".`);
}
