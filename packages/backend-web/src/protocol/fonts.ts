import { bundledFamily } from "@ruiby/kernel/style";

/** The name by which a page knows one of the fonts that it is served. It is never that of a font of the system. */
export const servedName = (family: string): string => `ruiby ${family.toLowerCase()}`;

/** The served family for a name, as headless would choose it. `own` has the families of the app's files. */
export function servedFamily(names: string, own: readonly string[]): string {
  for (const name of names.toLowerCase().split(",")) {
    const family = own.includes(name.trim()) ? name.trim() : bundledFamily(name);
    if (family) return family;
  }
  return "Sans";
}
