import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { RuibyError, messageOf, quote, type Appearance, type Look } from "@ruiby/kernel";
import { rivalNamed, type Rival } from "./rivals.js";

export const USAGE: string =
  "Usage: npm run fidelity -- [--backend gtk|web] [--seed FIRST] [--layouts COUNT] [--only TEXT] [--dark] [--rtl]\n" +
  "  [--look LOOK] [--font FONT] [--fonts FILE]... [--out FOLDER]";

export interface Settings {
  readonly rival: Rival;
  readonly seed: number;
  readonly layouts: number;
  readonly only: string;
  readonly out: string;
  readonly appearance: Appearance;
}

function whole(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new Error(`${quote(text)} is not a whole number.`);
}

/** What the command line asks for. The look is the one that matches the backend, unless it names another. */
export function readSettings(): Settings {
  try {
    const { backend, seed, layouts, only, out, dark, rtl, look, font, fonts } = parseArgs({
      options: {
        backend: { type: "string", default: "gtk" },
        seed: { type: "string", default: "1" },
        layouts: { type: "string", default: "60" },
        only: { type: "string", default: "" },
        dark: { type: "boolean", default: false },
        rtl: { type: "boolean", default: false },
        look: { type: "string" },
        font: { type: "string" },
        fonts: { type: "string", multiple: true },
        out: { type: "string" },
      },
    }).values;
    const rival = rivalNamed(backend);
    const appearance: Appearance = {
      theme: dark ? "dark" : "light",
      direction: rtl ? "rtl" : "ltr",
      look: (look as Look | undefined) ?? rival.look(),
      font,
      fonts,
    };
    const folder = out ?? fileURLToPath(new URL(`../../../out/fidelity/${rival.name}`, import.meta.url));
    return { rival, seed: whole(seed), layouts: whole(layouts), only, out: folder, appearance };
  } catch (error) {
    throw new RuibyError(`${messageOf(error)}\n${USAGE}`);
  }
}
